package org.homerounds.intake.plans;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.days.Days;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Weight;
import org.homerounds.model.plan.Familiarity;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.work.Workload;
import org.homerounds.platform.events.DayList;
import org.homerounds.platform.events.SearchOrder;
import org.homerounds.storage.Database;

/** Works out what a plan's searches are told: its day, under its preset, with what published plans teach. */
@Singleton
class Briefing {
    private static final int DAYS_REMEMBERED = 14;

    private final Database database;
    private final Days days;

    Briefing(Database database, Days days) {
        this.database = database;
        this.days = days;
    }

    /** Blocks. Notes in the row what it has learnt, once, so that a plan that is sent again is told the same. */
    DayList dayList(Day stored, PlanRow row) {
        if (row.familiarity == null && row.asPlanned(stored).weights().of(Weight.UNFAMILIAR_CAREGIVER) > 0) {
            // Of this day's patients alone, so that erasing any other leaves nothing of them here.
            row.familiarity = Json.write(learnt(row.day()).about(stored));
        }
        Day day = row.asPlanned(stored);
        return new DayList(Workload.of(day, row.basis()), Sites.of(day), day.travel() != null, row.order());
    }

    /** Whether the algorithm that is ordered knows all the rules of the day. */
    static boolean suits(SearchOrder order, Day stored) {
        return order.algorithm().equals("default")
                || Workload.of(stored.withPreset(requireNonNullElse(order.preset(), stored.preset())))
                        .keepsToBaseRules();
    }

    static String unsuited(SearchOrder order) {
        return order.algorithm() + " knows the base rules alone, and this day or preset has more; use the default";
    }

    /** One plan at a time, since a day with its own travel times is large. */
    private Familiarity learnt(DayKey key) {
        Familiarity known = Familiarity.NONE;
        for (int back = 1; back <= DAYS_REMEMBERED; back++) {
            DayKey earlier = new DayKey(key.tenant(), key.centre(), key.date().minusDays(back));
            PlanRow published = database.await(key.tenant(), session -> PlanStore.published(session, earlier));
            if (published != null) {
                Day day = days.revision(key.tenant(), published.dayRevision)
                        .await()
                        .indefinitely()
                        .day();
                known = known.after(day, published.plan().orElseThrow());
            }
        }
        return known;
    }
}

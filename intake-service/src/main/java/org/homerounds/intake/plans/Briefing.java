package org.homerounds.intake.plans;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.weeks.OtherDays;
import org.homerounds.intake.weeks.WeekBrief;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Weight;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.week.Week;
import org.homerounds.model.week.WeekPlaces;
import org.homerounds.model.week.WeekWorkload;
import org.homerounds.model.work.Workload;
import org.homerounds.platform.events.DayList;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.events.SearchOrder;
import org.homerounds.storage.Database;

/** Works out what a plan's searches are told: its day, under its preset, with what the days around it teach. Every call blocks. */
@Singleton
class Briefing {
    private final Database database;
    private final OtherDays others;

    Briefing(Database database, OtherDays others) {
        this.database = database;
        this.others = others;
    }

    /** Notes in the row what it has learnt, once, so that a plan that is sent again is told the same. */
    DayList dayList(Day stored, PlanRow row) {
        if (row.dispatchedAt == null && row.order().algorithm().equals("default")) {
            // Of this day's patients alone, so that erasing any other leaves nothing of them here.
            if (row.asPlanned(stored).weights().of(Weight.UNFAMILIAR_CAREGIVER) > 0) {
                row.familiarity = Json.write(others.familiarity(row.day()).about(stored));
            }
            row.surroundings = Json.write(others.around(row.day(), stored, row.basis()));
        }
        Day day = row.asPlanned(stored);
        return new DayList(Workload.of(day, row.basis()), Sites.of(day), day.travel() != null, row.order());
    }

    /** Empty once its search has ended. */
    Optional<DayList> weekList(PlanRow row) {
        return brief(row.key()).map(brief -> {
            Week week = brief.week();
            return DayList.ofWeek(WeekWorkload.of(week, brief.bases()), new WeekPlaces(week).sites(), row.order());
        });
    }

    Optional<WeekBrief> brief(PlanKey key) {
        return Optional.ofNullable(database.await(key.tenant(), session -> WeekRow.find(session, key)))
                .flatMap(WeekRow::brief);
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
}

package org.homerounds.intake.weeks;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.homerounds.intake.days.DayLists;
import org.homerounds.intake.plans.WeekSearches;
import org.homerounds.intake.registers.Placements;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Familiarity;
import org.homerounds.model.validation.DayValidator;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.week.MovableVisit;
import org.homerounds.model.week.Week;
import org.homerounds.platform.events.SearchOrder;
import org.jspecify.annotations.Nullable;

/** What a planner does to a whole week. Every call blocks. */
@Singleton
class Weeks {
    private final StoredDays.Reader reader;
    private final DayLists lists;
    private final OtherDays others;
    private final WeekSearches searches;

    Weeks(StoredDays.Reader reader, DayLists lists, OtherDays others, WeekSearches searches) {
        this.reader = reader;
        this.lists = lists;
        this.others = others;
        this.searches = searches;
    }

    /** Stores nothing unless the registers give a valid list for every day. */
    void fill(Span span) {
        StoredDays stored = reader.read(span);
        Placements placements = stored.placements;
        Faults faults = new Faults();
        for (LocalDate date : span.dates()) {
            Day list = stored.caseload.on(date, placements).list();
            Faults own = new Faults();
            DayValidator.check(list, own);
            own.all().forEach(fault -> faults.addAside(date + "." + fault.field(), fault.message()));
            placements = stored.snapshots.containsKey(date) ? placements : placements.with(list);
        }
        faults.throwIfAny();
        span.days().forEach(lists::bringUpToDate);
    }

    WeekSearch search(Span span, byte @Nullable [] body, @Nullable String idempotencyKey) {
        return searches.requestedBefore(span, body, idempotencyKey)
                .orElseGet(() -> reader.change(span, stored -> {
                    Span ahead = WeekDraft.ahead(span, stored);
                    Week plain = WeekDraft.of(ahead, stored);
                    SearchOrder order = searches.order(body, plain);
                    Week week = order.preset() == null
                            ? plain
                            : plain.withDays(plain.days().stream()
                                    .map(day -> day.withPreset(requireNonNull(order.preset())))
                                    .toList());
                    Familiarity familiarity = others.familiarity(ahead.day(ahead.first()));
                    Week told = others.usualRounds(ahead, false)
                            .applyTo(familiar(week, familiarity))
                            .withContracts(others.ledger(ahead)
                                    .without(ahead.dates())
                                    .contractsOf(week.caregivers(), week.timeZone()));
                    return searches.queue(
                            new WeekSearches.Request(span, order, body, idempotencyKey),
                            WeekBrief.of(ahead, stored, told, familiarity),
                            ahead.dates().stream().map(stored::on).toList());
                }));
    }

    private static Week familiar(Week week, Familiarity familiarity) {
        Set<String> working = Set.copyOf(week.caregivers());
        List<MovableVisit> movables = week.movableVisits().stream()
                .map(entry -> entry.withVisit(familiarity.applyTo(entry.visit(), working)))
                .toList();
        return week.withDays(week.days().stream().map(familiarity::applyTo).toList())
                .withMovableVisits(movables);
    }
}

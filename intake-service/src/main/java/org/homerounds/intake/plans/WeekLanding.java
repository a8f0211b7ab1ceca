package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.days.DayLists;
import org.homerounds.intake.days.DayRevision;
import org.homerounds.intake.days.ListChange;
import org.homerounds.intake.days.RecentDays;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.outbox.OutboxRow;
import org.homerounds.intake.registers.UsualDay;
import org.homerounds.intake.weeks.OtherDays;
import org.homerounds.intake.weeks.Span;
import org.homerounds.intake.weeks.Surroundings;
import org.homerounds.intake.weeks.WeekBrief;
import org.homerounds.intake.weeks.WorkLedger;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.week.Week;
import org.homerounds.model.week.WeekPlaces;
import org.homerounds.model.week.WeekPlan;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.internal.IntakeClient;
import org.homerounds.storage.Database;

/** Ends a week's search: its movable visits go to the lists of their dates, and each day gets its plan, all at once. */
@Singleton
class WeekLanding {
    private final PlanStore plans;
    private final DayStates states;
    private final DayLists lists;
    private final RecentDays recent;
    private final OtherDays others;

    /** One date's part, with the list that was searched and what the search moved. */
    private record Part(WeekBrief.OfDay told, Plan plan, Day chosen, Day searched, ListChange moves) {
        /** A planner may have changed the day meanwhile, which matters only to the visits that move. */
        boolean stillFits(DayState now) {
            return moves.added().stream()
                            .allMatch(visit -> now.visit(visit.id()).isEmpty()
                                    && now.list().travel() == null)
                    && searched.visits().stream()
                            .filter(visit -> moves.removed().contains(visit.id()))
                            .allMatch(visit ->
                                    now.visit(visit.id()).filter(visit::equals).isPresent()
                                            && now.booking(visit.id()).isEmpty()
                                            && !now.isBegun(visit.id()));
        }
    }

    WeekLanding(PlanStore plans, DayStates states, DayLists lists, RecentDays recent, OtherDays others) {
        this.plans = plans;
        this.states = states;
        this.lists = lists;
        this.recent = recent;
        this.others = others;
    }

    /** Blocks. */
    void store(PlanKey key, WeekBrief brief, Week week, WeekPlan plan) {
        PlanRow search = plans.findOrNull(key).await().indefinitely();
        Span span = new Span(key.tenant(), search.centre, week.firstDate(), week.lastDate());
        List<Part> parts = new ArrayList<>();
        for (WeekPlan.DayPlan planned : plan.days()) {
            WeekBrief.OfDay told = brief.days().get(parts.size());
            Day searched = recent.day(key.tenant(), told.revision());
            Day chosen = week.dayOf(planned);
            parts.add(new Part(told, planned.plan(), chosen, searched, WeekBrief.moves(week, searched, chosen)));
        }
        WorkLedger ledger = others.ledger(span)
                .with(plan.days().stream().collect(Collectors.toMap(WeekPlan.DayPlan::date, WeekPlan.DayPlan::plan)));
        WeekPlaces places = new WeekPlaces(week);
        states.changeAll(span.days(), snapshots -> {
            List<Function<Mutiny.Session, Uni<?>>> writes = new ArrayList<>();
            for (int d = 0; d < parts.size(); d++) {
                Part part = parts.get(d);
                if (!part.stillFits(snapshots.get(d).state())) {
                    String cause = "The movable visits of " + part.told.date()
                            + " changed while the week was planned. Plan again.";
                    return plans.change(key, null, row -> row.fail(cause))
                            .await()
                            .indefinitely();
                }
                Day list = UsualDay.naming(part.moves.applyTo(part.searched));
                PlanRow row = search.ofWeekDay(part.told, revision(snapshots.get(d), part, list, writes), part.plan);
                row.familiarity = Json.write(brief.familiarity().about(list));
                row.surroundings = Json.write(Surroundings.of(part.chosen, ledger, part.told.basis()));
                row.foundLocations =
                        Json.write(new IntakeClient.FoundLocations(places.locationsOn(list, search.found())));
                OutboxRow map = PlanStore.ending(row, list);
                writes.add(session -> session.flush().chain(() -> session.persistAll(row, map)));
            }
            return plans.change(key, null, session -> Snapshot.lockAll(session, snapshots), (session, row) -> {
                        row.advance(PlanStatus.DONE);
                        return Database.inTurn(writes, write -> write.apply(session));
                    })
                    .await()
                    .indefinitely();
        });
    }

    /** The revision that a day's plan is of. If the list has changed meanwhile, that is not its latest. */
    private UUID revision(Snapshot snapshot, Part part, Day list, List<Function<Mutiny.Session, Uni<?>>> writes) {
        if (part.moves.isEmpty()) {
            return part.told.revision();
        }
        DayLists.Rewrite rewrite = lists.rewrite(snapshot, part.moves);
        writes.add(rewrite::commit);
        if (snapshot.state().revision().equals(part.told.revision())) {
            return rewrite.list().id();
        }
        DayRevision own = DayRevision.superseded(snapshot.key(), list);
        writes.add(session -> session.persist(own));
        return own.id();
    }
}

package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.days.DayLists;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.Facts;
import org.homerounds.intake.facts.FactsRow;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.facts.Reports;
import org.homerounds.intake.publishing.ContractWarnings;
import org.homerounds.intake.publishing.Publication;
import org.homerounds.intake.publishing.UnconfirmedException;
import org.homerounds.intake.publishing.Warning;
import org.homerounds.intake.weeks.OtherDays;
import org.homerounds.intake.weeks.Span;
import org.homerounds.model.validation.Faults;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.storage.Database;

/** Makes a plan its day's published one, in place of any other, and its absences and pins the day's facts. Every call blocks. */
@Singleton
public class Publisher {
    private final Database database;
    private final PlanStore plans;
    private final DayStates days;
    private final DayLists lists;
    private final OtherDays others;

    Publisher(Database database, PlanStore plans, DayStates days, DayLists lists, OtherDays others) {
        this.database = database;
        this.plans = plans;
        this.days = days;
        this.lists = lists;
        this.others = others;
    }

    /** @throws UnconfirmedException with every warning, unless all are confirmed */
    PlanRow publish(PlanRow row, String account, Predicate<Warning> confirmed) {
        publish(Span.of(row.day()), List.of(row), account, confirmed, false);
        return plans.find(row.key()).await().indefinitely();
    }

    /** All or none. They give their visits their usual rounds. */
    public void publishWeek(Span span, List<UUID> ids, String account, Set<String> confirmed) {
        Faults faults = new Faults();
        Map<LocalDate, PlanRow> rows = new TreeMap<>();
        for (int i = 0; i < ids.size(); i++) {
            PlanRow row = plans.findOrNull(new PlanKey(span.tenant(), ids.get(i)))
                    .await()
                    .indefinitely();
            if (row == null || !span.covers(row.date) || !row.isDoneFor(span.day(row.date))) {
                faults.add("plans[" + i + "]", "must be a plan of this centre and week that is done");
            } else if (rows.put(row.date, row) != null) {
                faults.add("plans[" + i + "]", "is a second plan of " + row.date);
            }
        }
        faults.throwIfAny();
        publish(span, List.copyOf(rows.values()), account, warning -> confirmed.contains(warning.key()), true);
    }

    private void publish(Span span, List<PlanRow> rows, String account, Predicate<Warning> confirmed, boolean asWeek) {
        List<FinishedPlan> finished = rows.stream().map(plans::finished).toList();
        days.changeAll(rows.stream().map(PlanRow::day).toList(), snapshots -> {
            List<Warning> warnings = new ArrayList<>();
            List<Function<Mutiny.Session, Uni<?>>> writes = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                PlanRow row = rows.get(i);
                DayKey key = row.day();
                DayState state = snapshots.get(i).state();
                if (state.published() != null && state.published().id().equals(row.id)) {
                    continue;
                }
                Publication publication =
                        new Publication(state, finished.get(i), days.carriesOn(key, state, row.id), account);
                publication
                        .warnings(lists.differences(key, state).pending())
                        .forEach(warning -> warnings.add(asWeek ? warning.on(row.date) : warning));
                Facts facts = publication.facts();
                List<Report> plannedAgain = publication.plannedAgain();
                writes.add(session -> FactsRow.write(session, key, facts)
                        .chain(() -> Reports.addAll(session, key, plannedAgain))
                        .chain(() -> replace(session, row, account)));
            }
            warnings.addAll(ContractWarnings.of(
                    others.ledger(span),
                    finished.stream()
                            .collect(Collectors.toMap(plan -> plan.day().date(), FinishedPlan::plan)),
                    snapshots.stream()
                            .filter(Snapshot::isPublished)
                            .map(day -> day.key().date())
                            .collect(Collectors.toSet())));
            if (!warnings.stream().allMatch(confirmed)) {
                throw new UnconfirmedException(warnings.stream()
                        .sorted(Comparator.comparing(Warning::kind))
                        .toList());
            }
            if (asWeek) {
                rows.forEach(row -> writes.add(
                        session -> stored(session, row).invoke(stored -> stored.publishedWithWeekAt = Instant.now())));
            }
            return database.await(
                    span.tenant(),
                    session -> Snapshot.lockAll(session, snapshots)
                            .chain(() -> Database.inTurn(writes, write -> write.apply(session))));
        });
    }

    private static Uni<PlanRow> replace(Mutiny.Session session, PlanRow row, String account) {
        return PlanStore.published(session, row.day())
                .onItem()
                .ifNotNull()
                .invoke(previous -> previous.publishedAt = null)
                .call(session::flush)
                .chain(() -> stored(session, row))
                .invoke(stored -> {
                    stored.publishedAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
                    stored.publishedBy = account;
                });
    }

    private static Uni<PlanRow> stored(Mutiny.Session session, PlanRow row) {
        return PlanStore.select(session, row.key())
                .getSingleResultOrNull()
                .onItem()
                .ifNull()
                .failWith(() -> ProblemException.notFound("plan"));
    }
}

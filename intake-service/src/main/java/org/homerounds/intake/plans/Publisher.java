package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.days.DayLists;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.Facts;
import org.homerounds.intake.facts.FactsRow;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.facts.Reports;
import org.homerounds.intake.publishing.Publication;
import org.homerounds.intake.publishing.UnconfirmedException;
import org.homerounds.intake.publishing.Warning;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.storage.Database;

/** Makes a plan its day's published one, in place of any other, and its absences and pins the day's facts. */
@Singleton
class Publisher {
    private final Database database;
    private final PlanStore plans;
    private final DayStates days;
    private final DayLists lists;

    Publisher(Database database, PlanStore plans, DayStates days, DayLists lists) {
        this.database = database;
        this.plans = plans;
        this.days = days;
        this.lists = lists;
    }

    /**
     * Blocks.
     *
     * @throws UnconfirmedException with every warning, unless all are confirmed
     */
    PlanRow publish(PlanRow row, String account, Predicate<Warning> confirmed) {
        FinishedPlan plan = plans.finished(row);
        DayKey key = row.day();
        return days.change(key, snapshot -> {
            DayState state = snapshot.state();
            if (state.published() != null && state.published().id().equals(row.id)) {
                return plans.find(row.key()).await().indefinitely();
            }
            Publication publication = new Publication(state, plan, days.carriesOn(key, state, row.id), account);
            List<Warning> warnings =
                    publication.warnings(lists.differences(key, state).pending());
            if (!warnings.stream().allMatch(confirmed)) {
                throw new UnconfirmedException(warnings);
            }
            Facts facts = publication.facts();
            List<Report> plannedAgain = publication.plannedAgain();
            return database.await(
                    key.tenant(),
                    session -> snapshot.lockWithList(session)
                            .chain(() -> FactsRow.write(session, key, facts))
                            .chain(() -> Reports.addAll(session, key, plannedAgain))
                            .chain(() -> replace(session, row, account)));
        });
    }

    private static Uni<PlanRow> replace(Mutiny.Session session, PlanRow row, String account) {
        return PlanStore.published(session, row.day())
                .onItem()
                .ifNotNull()
                .invoke(previous -> previous.publishedAt = null)
                .call(session::flush)
                .chain(() -> PlanStore.select(session, row.key()).getSingleResultOrNull())
                .onItem()
                .ifNull()
                .failWith(() -> ProblemException.notFound("plan"))
                .invoke(stored -> {
                    stored.publishedAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
                    stored.publishedBy = account;
                });
    }
}

package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.weeks.WeekBrief;
import org.homerounds.intake.weeks.WeekView;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.verify.WeekVerifier;
import org.homerounds.model.week.Week;
import org.homerounds.model.week.WeekPlan;
import org.homerounds.model.week.WeekPlans;
import org.homerounds.model.week.WeekSchedule;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.events.SolveResult;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.platform.internal.MatrixClient;
import org.homerounds.storage.Database;
import org.jboss.logging.Logger;

/** Keeps the best verified schedule of a week's search, and at its end has it stored as the days' plans. Every call blocks. */
@Singleton
class WeekResults {
    private static final Logger LOG = Logger.getLogger(WeekResults.class);

    private final Database database;
    private final PlanStore plans;
    private final MatrixClient matrix;
    private final WeekLanding landing;

    WeekResults(Database database, PlanStore plans, @RestClient MatrixClient matrix, WeekLanding landing) {
        this.database = database;
        this.plans = plans;
        this.matrix = matrix;
        this.landing = landing;
    }

    void consider(PlanKey key, SolveResult.WeekFound found) {
        WeekRow known = database.await(key.tenant(), session -> WeekRow.find(session, key));
        if (known == null || known.brief == null) {
            return;
        }
        byte[] schedule = Json.write(found.schedule());
        WeekBrief brief = known.brief().orElseThrow();
        Optional<byte[]> totals = known.isBeatenBy(found.cost(), schedule)
                ? verified(key, brief, brief.week(), found.schedule())
                        .map(plan -> Json.write(WeekView.Totals.of(plan.totals())))
                : Optional.empty();
        AtomicBoolean over = new AtomicBoolean();
        plans.change(
                        key,
                        null,
                        session -> Uni.createFrom().voidItem(),
                        (session, row) -> WeekRow.find(session, key).invoke(week -> {
                            if (totals.isPresent() && week.isBeatenBy(found.cost(), schedule)) {
                                week.cost = found.cost();
                                week.schedule = schedule;
                                week.totals = totals.get();
                            }
                            over.set(row.noteProgress(found.search(), found.progress()));
                        }))
                .await()
                .indefinitely();
        if (over.get()) {
            finish(key, row -> row.fail(PlanRow.NO_VALID_PLAN));
        }
    }

    /** @param withNone ends a search that has no week yet */
    void finish(PlanKey key, Consumer<PlanRow> withNone) {
        WeekRow known = database.await(key.tenant(), session -> WeekRow.find(session, key));
        if (known == null || known.brief == null) {
            return;
        }
        WeekBrief brief = known.brief().orElseThrow();
        Week week = brief.week();
        try {
            known.best()
                    .flatMap(best -> verified(key, brief, week, best))
                    .ifPresentOrElse(
                            plan -> landing.store(key, brief, week, plan),
                            () -> plans.change(key, null, withNone).await().indefinitely());
        } catch (WebApplicationException e) {
            // Its matrix goes when it ends, and another thread may just have ended it.
            if (!plans.findOrNull(key).await().indefinitely().status.hasEnded()) {
                throw e;
            }
        }
    }

    private Optional<WeekPlan> verified(PlanKey key, WeekBrief brief, Week week, WeekSchedule schedule) {
        WeekPlans plans = new WeekPlans(week, brief.bases(), schedule);
        List<Leg> legs = List.copyOf(plans.legs());
        MatrixApi.Lengths measured = matrix.lengths(key.tenant(), key.id(), legs);
        Function<Leg, LegLength> lookUp = PlanLegs.paired(legs, measured.lengths());
        WeekPlan plan = plans.assemble(measured.source(), lookUp, WeekPlans.Missed.LISTED);
        int faults = WeekVerifier.faults(week, brief.bases(), plan, lookUp).size();
        if (faults > 0) {
            // The faults name visits, so only their number is logged.
            LOG.errorf("Refused a schedule for week %s, which breaks %d rules", key, faults);
            return Optional.empty();
        }
        return Optional.of(plan);
    }
}

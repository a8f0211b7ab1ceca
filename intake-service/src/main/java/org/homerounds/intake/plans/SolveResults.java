package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.model.work.Schedule;
import org.homerounds.platform.events.EventReceiver;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.events.SolveResult;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.platform.internal.MatrixClient;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes in the news of plans. No solver is trusted: a schedule counts only once it is verified on measured legs. */
@ApplicationScoped
public class SolveResults {
    private static final Logger LOG = Logger.getLogger(SolveResults.class);
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final EventReceiver receiver;
    private final PlanStore plans;
    private final MatrixClient matrix;
    private final WeekResults weeks;

    SolveResults(EventReceiver receiver, PlanStore plans, @RestClient MatrixClient matrix, WeekResults weeks) {
        this.weeks = weeks;
        this.receiver = receiver;
        this.plans = plans;
        this.matrix = matrix;
    }

    @Incoming(SolveResult.TOPIC)
    @Blocking
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return receiver.receive(record, SolveResult.class, this::handle, this::fail);
    }

    private void handle(PlanKey key, SolveResult result) {
        if (result instanceof SolveResult.Found found) {
            consider(key, found);
        } else if (result instanceof SolveResult.WeekFound found) {
            weeks.consider(key, found);
        } else if (result instanceof SolveResult.Failed failed) {
            fail(key, failed.message());
        } else {
            PlanStatus reached = result instanceof SolveResult.Measured ? PlanStatus.SOLVING : PlanStatus.MEASURING;
            await(plans.change(key, null, row -> row.advance(reached)));
        }
    }

    private void fail(PlanKey key, String message) {
        await(plans.change(key, null, row -> row.fail(message)));
    }

    private void consider(PlanKey key, SolveResult.Found found) {
        PlanRow known = await(plans.findOrNull(key));
        if (known == null || known.status.hasEnded()) {
            return;
        }
        Day day = known.asPlanned(plans.parsedDayOf(known));
        Plan plan = verified(key, day, known.basis(), known.surroundings().withTrueRemedies(found.schedule(), day));
        byte[] document = plan == null ? new byte[0] : Json.write(plan);
        await(plans.change(key, day, row -> {
            if (plan != null) {
                row.offer(plan, document);
            }
            if (row.noteProgress(found.search(), found.progress())) {
                row.end();
            }
        }));
    }

    private @Nullable Plan verified(PlanKey key, Day day, Basis basis, Schedule schedule) {
        List<Leg> legs = Plans.legs(day, basis, schedule);
        MatrixApi.Lengths measured = matrix.lengths(key.tenant(), key.id(), legs);
        Function<Leg, LegLength> lookUp = PlanLegs.paired(legs, measured.lengths());
        Plan plan = Plans.assemble(day, basis, schedule, measured.source(), lookUp);
        List<BrokenRule> faults = PlanVerifier.brokenRules(day, basis, plan, lookUp);
        if (!faults.isEmpty()) {
            // The faults name visits, so only their number is logged.
            LOG.errorf("Refused a schedule for plan %s, which breaks %d rules", key, faults.size());
            return null;
        }
        return plan;
    }

    private static <T> T await(Uni<T> work) {
        return work.await().atMost(PATIENCE);
    }
}

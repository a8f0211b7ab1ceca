package org.homerounds.solver;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.homerounds.engine.Algorithm;
import org.homerounds.engine.Checkpoint;
import org.homerounds.engine.Monitor;
import org.homerounds.engine.Options;
import org.homerounds.formats.json.Json;
import org.homerounds.model.work.Schedule;
import org.homerounds.planning.Planner;
import org.homerounds.platform.events.EventReceiver;
import org.homerounds.platform.events.EventSender;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.events.SearchOrder;
import org.homerounds.platform.events.SolveRequest;
import org.homerounds.platform.events.SolveResult;

/**
 * Runs one slice of a search, publishes its best so far and queues the rest, all before the record is committed. So a
 * worker that dies costs one slice, and a long search shares the workers with short ones.
 */
@Startup
@ApplicationScoped
public class SolveRequests {
    private static final Duration LONGEST_SLICE = Duration.ofSeconds(10);

    private final EventReceiver receiver;
    private final EventSender sender;
    private final Planners planners;
    private final Duration sliceLength;

    SolveRequests(
            EventReceiver receiver,
            EventSender sender,
            Planners planners,
            @ConfigProperty(name = "homerounds.solver.slice") Duration sliceLength) {
        if (sliceLength.toMillis() < 100 || sliceLength.compareTo(LONGEST_SLICE) > 0) {
            throw new IllegalArgumentException(
                    "homerounds.solver.slice is " + sliceLength + " but must be from 0.1 to 10 s");
        }
        this.receiver = receiver;
        this.sender = sender;
        this.planners = planners;
        this.sliceLength = sliceLength;
    }

    @Incoming(SolveRequest.TOPIC)
    @Blocking
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return receiver.receive(
                record,
                SolveRequest.class,
                (key, request) -> planners.ofOpenPlan(key).ifPresent(planner -> runSlice(key, request, planner)));
    }

    private void runSlice(PlanKey key, SolveRequest request, Planner planner) {
        Checkpoint from = request.checkpoint() == null
                ? planner.start().map(Checkpoint::startingFrom).orElse(null)
                : Json.read(Json.write(request.checkpoint()), Checkpoint.class);
        Checkpoint next = planner.solver().slice(options(request), from, sliceLength, new Monitor() {
            @Override
            public boolean shouldStop() {
                return receiver.isStopping();
            }
        });
        boolean goesOn = next.progress() < 1;
        double progress = goesOn ? Math.min(next.progress(), 0.99) : 1;
        Schedule schedule = goesOn ? planner.schedule(next.best()) : planner.advised(next.best());
        sender.sendAndAwait(key, new SolveResult.Found(request.search(), progress, schedule));
        if (goesOn) {
            sender.sendAndAwait(
                    key,
                    new SolveRequest(
                            request.order(), request.search(), request.lane(), Json.tree(next, JsonNode.class)));
        }
    }

    private static Options options(SolveRequest request) {
        SearchOrder order = request.order();
        return new Options(
                Algorithm.valueOf(order.algorithm().toUpperCase(Locale.ROOT)),
                order.seed() + request.search(),
                1,
                order.seconds() == null ? null : Duration.ofMillis(Math.round(order.seconds() * 1000)),
                order.iterations(),
                Map.of(),
                Set.of(),
                order.stopEarly());
    }
}

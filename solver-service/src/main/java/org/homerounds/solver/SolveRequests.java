package org.homerounds.solver;

import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.homerounds.engine.Monitor;
import org.homerounds.platform.events.EventReceiver;
import org.homerounds.platform.events.EventSender;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.events.SolveRequest;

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
                (key, request) ->
                        planners.ofOpenPlan(key, request.week()).ifPresent(slicer -> runSlice(key, request, slicer)));
    }

    private void runSlice(PlanKey key, SolveRequest request, Slicer slicer) {
        Slicer.Slice slice = slicer.run(request, sliceLength, new Monitor() {
            @Override
            public boolean shouldStop() {
                return receiver.isStopping();
            }
        });
        sender.sendAndAwait(key, slice.found());
        if (slice.rest() != null) {
            sender.sendAndAwait(key, slice.rest());
        }
    }
}

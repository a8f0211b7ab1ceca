package org.homerounds.platform.events;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Scope;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.homerounds.platform.telemetry.Traces;
import org.jspecify.annotations.Nullable;

/** Watches the records in hand, for traces, metrics and liveness. */
@Liveness
@Singleton
class Handlings implements HealthCheck {
    /** Well past the longest outage that is waited out, and the longest measuring. */
    private static final Duration STUCK = Duration.ofHours(1);

    private final Tracer tracer;
    private final MeterRegistry meters;
    private final Counter deadLetters;
    private final Set<Handling> inHand = ConcurrentHashMap.newKeySet();

    Handlings(Tracer tracer, MeterRegistry meters) {
        this.tracer = tracer;
        this.meters = meters;
        this.deadLetters = meters.counter("homerounds.dead.letters");
    }

    Handling begin(Class<? extends Event> type, @Nullable String trace) {
        Span span = tracer.spanBuilder("process " + type.getSimpleName())
                .setSpanKind(SpanKind.CONSUMER)
                .setParent(Traces.parent(trace))
                .startSpan();
        Handling handling = new Handling(type.getSimpleName(), span);
        inHand.add(handling);
        return handling;
    }

    void countDeadLetter() {
        deadLetters.increment();
    }

    /** A stuck handler keeps its partitions while its consumer looks well, and only a restart frees them. */
    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Records are being handled")
                .status(inHand.stream().allMatch(handling -> handling.age().compareTo(STUCK) < 0))
                .withData("inHand", inHand.size())
                .build();
    }

    /** The work on one record, on one thread. */
    final class Handling implements AutoCloseable {
        private final String event;
        private final Span span;
        private final Scope scope;
        private final long began = System.nanoTime();
        private boolean succeeded;

        @SuppressWarnings("MustBeClosedChecker") // close() does.
        private Handling(String event, Span span) {
            this.event = event;
            this.span = span;
            this.scope = span.makeCurrent();
        }

        void concerns(PlanKey key) {
            span.setAttribute("homerounds.plan", key.toString());
        }

        void succeed() {
            succeeded = true;
        }

        private Duration age() {
            return Duration.ofNanos(System.nanoTime() - began);
        }

        @Override
        public void close() {
            inHand.remove(this);
            meters.timer("homerounds.records", "event", event).record(age());
            scope.close();
            span.setStatus(succeeded ? StatusCode.UNSET : StatusCode.ERROR).end();
        }
    }
}

package org.homerounds.platform.events;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.homerounds.platform.problems.Outages;
import org.homerounds.platform.telemetry.Traces;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Hands records to their handlers, on worker threads, at least once. A record is committed only when it is handled,
 * or when it has failed its plan and gone to the dead letters. An outage is waited out.
 */
@ApplicationScoped
public class EventReceiver {
    private static final Logger LOG = Logger.getLogger(EventReceiver.class);
    private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(15);
    /** A plan can be asked for again, but nobody would know to repeat an erasure. */
    private static final Duration AS_LONG_AS_KEPT = Duration.ofDays(2);

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);
    private static final int TRIES_ON_A_FAULT = 3;

    private final EventSender sender;
    private final Handlings handlings;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final ReadWriteLock handling = new ReentrantReadWriteLock();

    EventReceiver(EventSender sender, @Liveness Handlings handlings) {
        this.sender = sender;
        this.handlings = handlings;
    }

    /** Handles a record. Where that fails, intake-service is told to fail the plan. */
    public <E extends Event> CompletionStage<Void> receive(
            Message<byte[]> record, Class<E> type, BiConsumer<PlanKey, E> handler) {
        return receive(
                record, type, handler, (key, message) -> sender.sendAndAwait(key, new SolveResult.Failed(message)));
    }

    /** Handles a record. Where that fails, {@code failPlan} is given a reason for the planner. */
    public <E extends Event> CompletionStage<Void> receive(
            Message<byte[]> record,
            Class<E> type,
            BiConsumer<PlanKey, E> handler,
            BiConsumer<PlanKey, String> failPlan) {
        Duration patience = type == PlanErased.class ? AS_LONG_AS_KEPT : LONGEST_OUTAGE;
        Lock shared = handling.readLock();
        shared.lock();
        try (Handlings.Handling watched = handlings.begin(type, traceOf(record))) {
            PlanKey key = PlanKey.parse(keyOf(record));
            watched.concerns(key);
            try {
                persist(key, patience, () -> handler.accept(key, Envelope.open(record.getPayload(), type)));
            } catch (UnplannableException e) {
                persist(key, patience, () -> failPlan.accept(key, String.valueOf(e.getMessage())));
            } catch (RuntimeException e) {
                LOG.errorf(Outages.withoutMessages(e), "Giving up on a %s of plan %s", type.getSimpleName(), key);
                String cause = Outages.isOutage(e)
                        ? "A server that planning needs stayed away too long."
                        : "Planning met an internal fault.";
                persist(
                        key,
                        patience,
                        () -> failPlan.accept(key, cause + " Plan again; if it fails too, tell your administrator."));
                throw e;
            }
            watched.succeed();
            return record.ack();
        } catch (InterruptedException e) {
            // Neither acknowledged nor refused: the next consumer of the partition takes it up.
            return CompletableFuture.completedFuture(null);
        } catch (RuntimeException e) {
            handlings.countDeadLetter();
            return record.nack(new IllegalStateException(Outages.describe(e)));
        } finally {
            shared.unlock();
        }
    }

    /** Handles an erasure, which has no plan left to fail. */
    public CompletionStage<Void> receiveErasure(Message<byte[]> record, Consumer<PlanKey> eraser) {
        return receive(record, PlanErased.class, (key, erased) -> eraser.accept(key), (key, reason) -> {});
    }

    /** Whether the service is shutting down, when a long handler should wrap up. */
    public boolean isStopping() {
        return stopping.getCount() == 0;
    }

    /** Lets the records in hand finish while the pool and the producer are still open. */
    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        stopping.countDown();
        if (handling.writeLock().tryLock(15, TimeUnit.SECONDS)) {
            handling.writeLock().unlock();
        }
    }

    private void persist(PlanKey key, Duration patience, Runnable work) throws InterruptedException {
        Instant deadline = Instant.now().plus(patience);
        int faults = 0;
        for (long pause = 100; !isStopping(); pause = Math.min(2 * pause, LONGEST_PAUSE.toMillis())) {
            try {
                work.run();
                return;
            } catch (UnplannableException e) {
                throw e;
            } catch (RuntimeException e) {
                boolean spent = Outages.isOutage(e) ? Instant.now().isAfter(deadline) : ++faults == TRIES_ON_A_FAULT;
                if (spent && !isStopping()) {
                    throw e;
                }
                LOG.warnf("Trying plan %s again after %s", key, Outages.describe(e));
            }
            if (stopping.await(pause, TimeUnit.MILLISECONDS)) {
                break;
            }
        }
        throw new InterruptedException("The service is stopping");
    }

    private static @Nullable String keyOf(Message<byte[]> record) {
        return record.getMetadata(IncomingKafkaRecordMetadata.class)
                .map(metadata -> Objects.toString(metadata.getKey(), null))
                .orElse(null);
    }

    private static @Nullable String traceOf(Message<byte[]> record) {
        return record.getMetadata(IncomingKafkaRecordMetadata.class)
                .map(metadata -> metadata.getHeaders().lastHeader(Traces.HEADER))
                .map(Header::value)
                .map(value -> new String(value, StandardCharsets.US_ASCII))
                .orElse(null);
    }
}

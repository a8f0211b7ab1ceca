package org.homerounds.intake.plans;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.platform.problems.Outages;
import org.homerounds.storage.Database;
import org.jboss.logging.Logger;

/** What an operator watches of plans. Nothing is labelled by tenant or centre. */
@Startup
@Singleton
public class PlanMeters {
    private static final Logger LOG = Logger.getLogger(PlanMeters.class);
    private static final Map<String, String> GAUGES = Map.of(
            "homerounds.plans.waiting",
            "select count(*) from PlanRow where dispatchedAt is null and " + PlanStore.UNFINISHED,
            "homerounds.plans.running",
            "select count(*) from PlanRow where dispatchedAt is not null and " + PlanStore.UNFINISHED,
            "homerounds.plans.oldest.seconds",
            "select cast(coalesce((instant - min(requestedAt)) by second, 0) as Long) from PlanRow where "
                    + PlanStore.UNFINISHED,
            "homerounds.outbox.events",
            "select count(*) from OutboxRow");

    private final Database database;
    private final Map<String, AtomicLong> readings = new HashMap<>();
    private final Map<PlanStatus, Timer> endings = new EnumMap<>(PlanStatus.class);

    PlanMeters(Database database, MeterRegistry meters) {
        this.database = database;
        for (String name : GAUGES.keySet()) {
            AtomicLong reading = new AtomicLong();
            readings.put(name, reading);
            Gauge.builder(name, reading::get).register(meters);
        }
        Duration[] buckets = IntStream.of(2, 5, 10, 20, 40, 60, 120, 300, 600, 1200, 2400)
                .mapToObj(Duration::ofSeconds)
                .toArray(Duration[]::new);
        Stream.of(PlanStatus.values())
                .filter(PlanStatus::hasEnded)
                .forEach(status -> endings.put(
                        status,
                        Timer.builder("homerounds.plan.duration")
                                .description("From the request to the end")
                                .tag("status", status.toString())
                                .serviceLevelObjectives(buckets)
                                .register(meters)));
    }

    void countEnd(PlanRow plan) {
        requireNonNull(endings.get(plan.status)).record(Duration.between(plan.requestedAt, plan.updatedAt));
    }

    /** Apart from the scrape, which must answer while the database is away. */
    @Scheduled(every = "15s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void read() {
        try {
            readings.forEach((name, reading) -> reading.set(database.awaitAcrossTenants(session ->
                    session.createSelectionQuery(GAUGES.get(name), Long.class).getSingleResult())));
        } catch (RuntimeException e) {
            LOG.warnf("The gauges keep their last readings after %s", Outages.describe(e));
        }
    }
}

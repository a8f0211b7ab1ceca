package org.homerounds.matrix.jobs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.binary.TravelCodec;
import org.homerounds.model.travel.Travel;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.storage.Database;

/** Keeps each plan's workload and travel for the workers, and for checking what they find. Every call blocks. */
@Singleton
public class Jobs {
    private final Database database;
    private final Cache<PlanKey, Travel> recent = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 4)
            .<PlanKey, Travel>weigher((key, travel) -> travel.bytes())
            .expireAfterAccess(Duration.ofMinutes(5))
            .scheduler(com.github.benmanes.caffeine.cache.Scheduler.systemScheduler())
            .build();

    Jobs(Database database) {
        this.database = database;
    }

    /** Whether the plan still wants searching; empty if it is unknown here. */
    Optional<Boolean> isOpen(PlanKey key) {
        return column(key, "j.open", Boolean.class);
    }

    /** Empty unless the plan still wants searching. */
    Optional<byte[]> workload(PlanKey key) {
        return column(key, "case when j.open then j.workload end", byte[].class);
    }

    /** Stores a job whole, unless its plan is known already: the first measurement stands. */
    void open(PlanKey key, byte[] workload, Travel travel) {
        List<byte[]> parts = Parts.of(travel);

        int inserted = database.await(
                key.tenant(),
                session -> session.createNativeQuery(
                                "insert into job (plan, tenant, open, workload) values (?1, ?2, true, ?3) on conflict do nothing")
                        .setParameter(1, key.id())
                        .setParameter(2, key.tenant())
                        .setParameter(3, workload)
                        .executeUpdate()
                        .call(rows -> insertParts(session, key, rows == 0 ? List.of() : parts)));
        if (inserted > 0) {
            recent.put(key, travel);
        }
    }

    void close(PlanKey key) {
        database.await(
                key.tenant(),
                session -> session.createNativeQuery(
                                "insert into job (plan, tenant, open) values (?1, ?2, false) on conflict (plan) do update set open = false")
                        .setParameter(1, key.id())
                        .setParameter(2, key.tenant())
                        .executeUpdate());
    }

    /** Leaves a closed job with no data, so that a late list is not measured. */
    void erase(PlanKey key) {
        close(key);
        database.await(
                key.tenant(),
                session -> session.createNativeQuery("""
                        with parts as (delete from travel_part where plan = ?1 and tenant = ?2)
                        update job set workload = null where plan = ?1 and tenant = ?2""")
                        .setParameter(1, key.id())
                        .setParameter(2, key.tenant())
                        .executeUpdate());
        recent.invalidate(key);
    }

    /** Fails with a 404 problem if the plan was never measured, or too long ago. */
    Travel travel(PlanKey key) {
        return recent.get(key, this::load);
    }

    /** No search lasts this long, and a matrix tells where people live. */
    @Scheduled(every = "10m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void forgetOldJobs() {
        database.awaitAcrossTenants(
                session -> session.createNativeQuery("delete from job where created_at < now() - interval '2 days'")
                        .executeUpdate());
    }

    private Travel load(PlanKey key) {
        List<byte[]> parts = database.await(
                key.tenant(),
                session -> session.createNativeQuery(
                                "select bytes from travel_part where plan = ?1 and tenant = ?2 order by number",
                                byte[].class)
                        .setParameter(1, key.id())
                        .setParameter(2, key.tenant())
                        .getResultList());
        if (parts.isEmpty()) {
            throw ProblemException.notFound("measurement");
        }
        try {
            return TravelCodec.read(new SequenceInputStream(Collections.enumeration(
                    parts.stream().map(ByteArrayInputStream::new).toList())));
        } catch (IOException e) {
            throw new IllegalStateException("The stored travel of plan " + key + " is damaged: " + e.getMessage());
        }
    }

    private <T> Optional<T> column(PlanKey key, String value, Class<T> type) {
        return Optional.ofNullable(database.await(
                key.tenant(),
                session -> session.createSelectionQuery(
                                "select " + value + " from JobRow j where j.plan = :plan and j.tenant = :tenant", type)
                        .setParameter("plan", key.id())
                        .setParameter("tenant", key.tenant())
                        .getSingleResultOrNull()));
    }

    private static Uni<?> insertParts(Mutiny.Session session, PlanKey key, List<byte[]> parts) {
        return Multi.createFrom()
                .range(0, parts.size())
                .onItem()
                .transformToUniAndConcatenate(number -> session.createNativeQuery(
                                "insert into travel_part (plan, tenant, number, bytes) values (?1, ?2, ?3, ?4)")
                        .setParameter(1, key.id())
                        .setParameter(2, key.tenant())
                        .setParameter(3, number)
                        .setParameter(4, parts.get(number))
                        .executeUpdate())
                .collect()
                .last();
    }
}

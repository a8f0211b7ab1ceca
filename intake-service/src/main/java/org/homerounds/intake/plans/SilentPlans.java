package org.homerounds.intake.plans;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.storage.Database;

/** Fails the plans of which nothing has been heard for long, so that none hangs, whatever became of its records. */
@Singleton
public class SilentPlans {
    private static final Duration LONGEST_SILENCE = Duration.ofHours(2);

    private final Database database;
    private final PlanStore plans;

    SilentPlans(Database database, PlanStore plans) {
        this.database = database;
        this.plans = plans;
    }

    @Scheduled(every = "1m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void failSilentPlans() {
        List<PlanKey> silent = database.awaitAcrossTenants(session -> session.createSelectionQuery(
                        "select tenant, id from PlanRow where status in (QUEUED, MEASURING, SOLVING) and dispatchedAt is not null and updatedAt < :limit",
                        PlanKey.class)
                .setParameter("limit", Instant.now().minus(LONGEST_SILENCE))
                .getResultList());
        for (PlanKey key : silent) {
            plans.change(key, null, row -> row.fail("No worker took up this plan for two hours. Plan again."))
                    .await()
                    .indefinitely();
        }
    }
}

package org.homerounds.intake.privacy;

import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.homerounds.intake.figures.Backlog;
import org.homerounds.intake.figures.Outcomes;
import org.homerounds.intake.plans.RevisionPlans;
import org.homerounds.platform.problems.Outages;
import org.homerounds.storage.Database;
import org.jboss.logging.Logger;

/** Deletes days, with their plans, facts and reports, and lines of the audit trail when their time is up. */
@Startup
@Singleton
public class Retention {
    private static final Logger LOG = Logger.getLogger(Retention.class);
    private static final int BATCH = 500;

    /** A revision whose time is up. */
    public record Expired(String tenant, UUID id) {}

    private final Database database;
    private final Backlog backlog;
    private final Duration days;
    private final Duration audit;

    Retention(
            Database database,
            Backlog backlog,
            @ConfigProperty(name = "homerounds.retention.days") int days,
            @ConfigProperty(name = "homerounds.retention.audit-days") int auditDays) {
        if (days < 1 || auditDays < 1) {
            throw new IllegalArgumentException("homerounds.retention.days and .audit-days must be 1 or more");
        }
        this.database = database;
        this.backlog = backlog;
        this.days = Duration.ofDays(days);
        this.audit = Duration.ofDays(auditDays);
    }

    /** Little and often, so that no sweep holds up the morning's planning. */
    @Scheduled(every = "15s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        try {
            for (Expired revision : expired()) {
                backlog.clearDayOf(revision.tenant(), revision.id());
                database.await(
                        revision.tenant(),
                        session -> Outcomes.expire(session, revision.id())
                                .chain(() ->
                                        RevisionPlans.eraseWithRevision(session, revision.tenant(), revision.id())));
            }
            forgetWithTheirDays("report");
            forgetWithTheirDays("day_facts");
            database.awaitAcrossTenants(session -> session.createNativeQuery(
                            "delete from audit where id in (select id from audit where at < ?1 limit 20000)")
                    .setParameter(1, Instant.now().minus(audit))
                    .executeUpdate());
        } catch (RuntimeException e) {
            LOG.warnf("Expiry waits after %s", Outages.describe(e));
        }
    }

    private void forgetWithTheirDays(String table) {
        String query = """
                delete from %s t where date < ?1 and not exists (
                select from day_revision d where (d.tenant, d.centre, d.date) = (t.tenant, t.centre, t.date))""".formatted(table);
        database.awaitAcrossTenants(session -> session.createNativeQuery(query)
                .setParameter(1, LocalDate.ofInstant(Instant.now().minus(days), ZoneOffset.UTC))
                .executeUpdate());
    }

    /** Counted from the later of its date and its storing, so that a past day can be brought in and looked at. */
    private List<Expired> expired() {
        Instant limit = Instant.now().minus(days);
        return database.awaitAcrossTenants(session -> session.createSelectionQuery(
                        "select tenant, id from DayRevision where date < :date and storedAt < :limit", Expired.class)
                .setParameter("date", LocalDate.ofInstant(limit, ZoneOffset.UTC))
                .setParameter("limit", limit)
                .setMaxResults(BATCH)
                .getResultList());
    }
}

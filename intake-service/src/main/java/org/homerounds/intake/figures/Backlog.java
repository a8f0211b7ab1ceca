package org.homerounds.intake.figures;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.homerounds.intake.days.DayKey;
import org.homerounds.platform.problems.Outages;
import org.homerounds.platform.problems.ProblemException;
import org.jboss.logging.Logger;

/**
 * The days that have changed since they were counted, as the database's triggers queue them. They are counted in the
 * background, or sooner if somebody asks about them. Every call blocks.
 */
@Singleton
public class Backlog {

    private static final Logger LOG = Logger.getLogger(Backlog.class);
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int BATCH = 200;

    private final Sql sql;
    private final Counting counting;

    Backlog(Sql sql, Counting counting) {
        this.sql = sql;
        this.counting = counting;
    }

    /** Putting a day off first keeps other replicas from it, and one that fails from holding up the rest. */
    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        String take = """
                with taken as (
                    update figure_queue set due_at = now() + interval '5 minutes' where id in (
                        select id from figure_queue where due_at <= now() order by id limit ? for update skip locked)
                    returning tenant, centre, date)
                select distinct tenant, centre, date from taken""";
        try {
            sql.list(Sql.EVERY_TENANT, take, Backlog::key, List.of(BATCH)).forEach(this::count);
        } catch (RuntimeException e) {
            LOG.warnf("Counting waits after %s", Outages.describe(e));
        }
    }

    /** Counts for about so long, and says how many days are left. */
    int catchUp(String tenant, Where days, Duration time) {
        Instant deadline = Instant.now().plus(time);
        int left = 0;
        for (DayKey day : sql.list(
                tenant, "select distinct tenant, centre, date from figure_queue" + days, Backlog::key, days.values())) {
            left += Instant.now().isBefore(deadline) && count(day) ? 0 : 1;
        }
        return left;
    }

    /** For an answer that must be whole. It fails with a 503 problem if that takes too long. */
    void clear(String tenant, Where days) {
        int left = catchUp(tenant, days, PATIENCE);
        if (left > 0) {
            throw new ProblemException(503, left + " days are still being counted. Try again shortly.");
        }
    }

    public void clear(String tenant, String centre) {
        clear(tenant, Where.tenant(tenant).and("centre = ?", centre));
    }

    /** Counts a day before one of its revisions expires. */
    public void clearDayOf(String tenant, UUID revision) {
        Where day = Where.tenant(tenant)
                .and("(centre, date) in (select centre, date from day_revision where id = ?)", revision);
        catchUp(tenant, day, PATIENCE);
    }

    private boolean count(DayKey day) {
        try {
            return counting.count(day);
        } catch (RuntimeException e) {
            if (Outages.isOutage(e)) {
                throw e;
            }
            LOG.error("A day could not be counted", Outages.withoutMessages(e));
            return false;
        }
    }

    private static DayKey key(ResultSet row) throws SQLException {
        return new DayKey(row.getString(1), row.getString(2), row.getObject(3, LocalDate.class));
    }
}

package org.homerounds.intake.outbox;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.platform.events.EventSender;
import org.homerounds.platform.problems.Outages;
import org.homerounds.storage.Database;
import org.jboss.logging.Logger;

/** Publishes the outbox. A row goes only once the broker has its record, and replicas never take the same row. */
@Singleton
public class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final int BATCH = 20;

    private final Database database;
    private final EventSender sender;
    private final Semaphore nudges = new Semaphore(0);
    private final Thread thread = new Thread(this::run, "outbox-relay");

    OutboxRelay(Database database, EventSender sender) {
        this.database = database;
        this.sender = sender;
    }

    /** Says that a row was committed, which saves it the wait for the next look. */
    public void nudge() {
        nudges.release();
    }

    void start(@Observes StartupEvent event) {
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent event) {
        thread.interrupt();
    }

    private void run() {
        try {
            while (true) {
                if (relayOnce() < BATCH && nudges.tryAcquire(1, TimeUnit.SECONDS)) {
                    nudges.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            LOG.debug("The outbox relay stops");
        }
    }

    private int relayOnce() {
        try {
            return database.awaitAcrossTenants(session -> session.createNativeQuery(
                            "select * from outbox order by id limit " + BATCH + " for update skip locked",
                            OutboxRow.class)
                    .getResultList()
                    .call(rows -> publish(session, rows))
                    .map(List::size));
        } catch (RuntimeException e) {
            LOG.warnf("The outbox waits after %s", Outages.describe(e));
            return 0;
        }
    }

    private Uni<Void> publish(Mutiny.Session session, List<OutboxRow> rows) {
        if (rows.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        Context sessionContext = Vertx.currentContext();
        return Uni.join()
                .all(rows.stream().map(row -> sender.send(row.envelope())).toList())
                .andFailFast()
                .emitOn(task -> sessionContext.runOnContext(ignored -> task.run()))
                .chain(() -> session.removeAll(rows.toArray()));
    }
}

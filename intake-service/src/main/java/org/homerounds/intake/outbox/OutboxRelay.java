package org.homerounds.intake.outbox;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.platform.events.EventSender;
import org.homerounds.storage.Database;

/** Publishes the outbox. A row goes only once the broker has its record, and replicas never take the same row. */
@Singleton
public class OutboxRelay {

    private static final int BATCH = 20;

    private final Database database;
    private final EventSender sender;
    private final Pump pump = new Pump("outbox-relay", () -> relayOnce() == BATCH);

    OutboxRelay(Database database, EventSender sender) {
        this.database = database;
        this.sender = sender;
    }

    /** Says that a row was committed, which saves it the wait for the next look. */
    public void nudge() {
        pump.nudge();
    }

    void start(@Observes StartupEvent event) {
        pump.start();
    }

    void stop(@Observes ShutdownEvent event) {
        pump.stop();
    }

    private int relayOnce() {
        return database.awaitAcrossTenants(
                session -> session.createSelectionQuery("from OutboxRow order by id", OutboxRow.class)
                        .setMaxResults(BATCH)
                        .setLockMode(LockMode.UPGRADE_SKIPLOCKED)
                        .getResultList()
                        .call(rows -> publish(session, rows))
                        .map(List::size));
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

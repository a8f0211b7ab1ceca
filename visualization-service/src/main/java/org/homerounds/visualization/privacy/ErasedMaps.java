package org.homerounds.visualization.privacy;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.homerounds.platform.events.EventReceiver;
import org.homerounds.platform.events.PlanErased;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.storage.Database;

/** Empties the map of an erased plan. Its row stays a while, so that a late record cannot draw it again. */
@ApplicationScoped
public class ErasedMaps {
    private final EventReceiver receiver;
    private final Database database;

    ErasedMaps(EventReceiver receiver, Database database) {
        this.receiver = receiver;
        this.database = database;
    }

    @Incoming(PlanErased.TOPIC)
    @Blocking
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return receiver.receiveErasure(record, this::erase);
    }

    /** By now Kafka has dropped every record of the plan. */
    @Scheduled(every = "1h", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void forgetOldErasures() {
        database.awaitAcrossTenants(
                session -> session.createNativeQuery("delete from plan_map where erased_at < now() - interval '7 days'")
                        .executeUpdate());
    }

    private void erase(PlanKey key) {
        database.await(
                key.tenant(),
                session -> session.createNativeQuery("""
                        insert into plan_map (plan, tenant, centre, geojson, erased_at) values (?1, ?2, '', '', now())
                        on conflict (plan) do update set centre = '', geojson = '', erased_at = now()""")
                        .setParameter(1, key.id())
                        .setParameter(2, key.tenant())
                        .executeUpdate());
    }
}

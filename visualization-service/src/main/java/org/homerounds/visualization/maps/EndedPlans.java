package org.homerounds.visualization.maps;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.formats.geojson.PlanGeoJson;
import org.homerounds.model.plan.PlanMap;
import org.homerounds.platform.events.EventReceiver;
import org.homerounds.platform.events.PlanEnded;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.platform.internal.MatrixClient;

/** Draws each plan that is done along the roads. */
@ApplicationScoped
public class EndedPlans {
    private final EventReceiver receiver;
    private final Maps maps;
    private final MatrixClient matrix;

    EndedPlans(EventReceiver receiver, Maps maps, @RestClient MatrixClient matrix) {
        this.receiver = receiver;
        this.maps = maps;
        this.matrix = matrix;
    }

    @Incoming(PlanEnded.TOPIC)
    @Blocking
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return receiver.receive(record, PlanEnded.class, this::draw);
    }

    private void draw(PlanKey key, PlanEnded ended) {
        PlanMap map = ended.map();
        if (map != null) {
            byte[] geojson = PlanGeoJson.write(
                    map,
                    trail -> matrix.trace(
                            key.tenant(),
                            new MatrixApi.TraceRequest(map.travelSource(), trail.mode(), trail.locations())));
            maps.store(key, ended.centre(), geojson);
        }
    }
}

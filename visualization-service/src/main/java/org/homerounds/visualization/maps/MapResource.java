package org.homerounds.visualization.maps;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.internal.Box;
import org.homerounds.platform.internal.IntakeClient;
import org.homerounds.platform.internal.MatrixClient;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jboss.resteasy.reactive.ClientWebApplicationException;
import org.jspecify.annotations.Nullable;

/** GeoJSON of plans and of the streets under them. */
@Path("/api/v1/maps")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
public class MapResource {
    private static final String GEOJSON = "application/geo+json";
    private static final Duration LONGEST_DRAWING = Duration.ofSeconds(20);

    private final Maps maps;
    private final IntakeClient intake;
    private final MatrixClient matrix;
    private final MapSettings settings;
    private final CurrentCaller current;

    MapResource(
            Maps maps,
            @RestClient IntakeClient intake,
            @RestClient MatrixClient matrix,
            MapSettings settings,
            CurrentCaller current) {
        this.maps = maps;
        this.intake = intake;
        this.matrix = matrix;
        this.settings = settings;
        this.current = current;
    }

    /** What lies under the routes. With no tiles, the page draws the streets. */
    public record Backdrop(@Nullable String tiles, @Nullable String attribution) {}

    /** A finished plan: a LineString along the roads per route, a Point per stop. */
    @GET
    @Path("/plans/{id}")
    @Produces({GEOJSON, MediaType.APPLICATION_JSON})
    public Uni<byte[]> readPlanMap(@PathParam("id") UUID id) {
        Caller caller = current.get();
        PlanKey key = new PlanKey(caller.tenant(), id);
        return maps.findOrNull(key)
                .onItem()
                .ifNull()
                .switchTo(() -> whenDrawn(caller, key))
                .map(row -> {
                    caller.requirePlansFor(row.centre);
                    return row.geojson;
                });
    }

    /** The road file's streets, rivers and named places in a box: west,south,east,north. */
    @GET
    @Path("/streets")
    @Produces({GEOJSON, MediaType.APPLICATION_JSON})
    public byte[] readStreets(@QueryParam("bbox") @Nullable String bbox) {
        return matrix.streets(current.get().tenant(), Box.parse(bbox).toString());
    }

    /** The tile server that the page uses, if one is set. */
    @GET
    @Path("/backdrop")
    public Backdrop readBackdrop() {
        current.get();
        return new Backdrop(
                settings.tiles().orElse(null), settings.attribution().orElse(null));
    }

    /** A map follows its plan by a moment, so a caller who has just seen "done" waits for it and is not turned away. */
    private Uni<MapRow> whenDrawn(Caller caller, PlanKey key) {
        Uni<MapRow> nextLook = Uni.createFrom()
                .voidItem()
                .onItem()
                .delayIt()
                .by(Duration.ofMillis(100))
                .chain(() -> maps.findOrNull(key));
        return Uni.createFrom()
                .item(() -> stateOf(key))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .invoke(state -> {
                    caller.requirePlansFor(state.centre());
                    if (state.status() != PlanStatus.DONE) {
                        throw new ProblemException(
                                404, "This plan is " + state.status() + ". Only one that is done has a map.");
                    }
                })
                .chain(() -> nextLook.repeat()
                        .indefinitely()
                        .toUni()
                        .ifNoItem()
                        .after(LONGEST_DRAWING)
                        .failWith(() -> new ProblemException(503, "The map is not drawn yet. Try again shortly.")));
    }

    private IntakeClient.PlanState stateOf(PlanKey key) {
        try {
            return intake.state(key.tenant(), key.id());
        } catch (ClientWebApplicationException e) {
            throw e.getResponse().getStatus() == 404 ? ProblemException.notFound("plan") : e;
        }
    }
}

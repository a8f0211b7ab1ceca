package org.homerounds.matrix.roads;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.homerounds.formats.geojson.FeatureCollection;
import org.homerounds.formats.json.Json;
import org.homerounds.model.travel.Trace;
import org.homerounds.platform.internal.Box;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.platform.internal.MatrixClient;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** The shapes of roads, for {@link MatrixClient}. */
@Path("/internal/v1/tenants/{tenant}")
@RolesAllowed(Roles.SERVICE)
public class GeometryResource {
    private static final int MOST_STREETS = 12_000;
    private static final int MOST_PLACES = 300;

    private final Roads roads;

    GeometryResource(Roads roads) {
        this.roads = roads;
    }

    /** The way through some stops. */
    @POST
    @Path("/traces")
    public Trace trace(@PathParam("tenant") String tenant, MatrixApi.TraceRequest request) {
        return roads.trace(tenant, request);
    }

    /** The road file's streets, rivers and named places in a box. */
    @GET
    @Path("/streets")
    @Produces("application/geo+json")
    public byte[] streets(@PathParam("tenant") String tenant, @QueryParam("bbox") @Nullable String bbox) {
        Box box = Box.parse(bbox);
        FeatureCollection document = new FeatureCollection();
        roads.osm().ifPresent(osm -> {
            osm.rivers(box.southWest(), box.northEast())
                    .forEach(river -> document.addLine(river).put("kind", "river"));
            osm.streets(box.southWest(), box.northEast(), MOST_STREETS)
                    .forEach(street -> document.addLine(street.line())
                            .put("kind", street.major() ? "major" : "minor")
                            .put("name", street.name()));
            osm.places(box.southWest(), box.northEast(), MOST_PLACES)
                    .forEach(place -> document.addPoint(place.location())
                            .put("kind", "place")
                            .put("name", place.name()));
        });
        return Json.write(document.root());
    }
}

package org.homerounds.platform.internal;

import io.quarkus.oidc.client.filter.OidcClientFilter;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.homerounds.formats.binary.TravelCodec;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.PlanStatus;

/** Calls intake-service with the calling service's own credentials. Each call blocks. */
@RegisterRestClient(configKey = "intake")
@OidcClientFilter
@Path("/internal/v1/tenants/{tenant}/plans/{plan}")
public interface IntakeClient {
    /** Where a plan stands. */
    record PlanState(String centre, PlanStatus status) {}

    /** Where visits are, by index, that the day gives only an address for. */
    record FoundLocations(Map<Integer, Location> visits) {}

    @GET
    PlanState state(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan);

    /** The matrix that the plan's day brought, in {@link TravelCodec}'s form. */
    @GET
    @Path("/travel")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    InputStream givenTravel(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan);

    /** The addresses of the visits that have no location, by index. They may not travel in an event. */
    @GET
    @Path("/addresses")
    Map<Integer, String> addresses(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan);

    /** Says where those addresses were found, for the plan's map. */
    @PUT
    @Path("/locations")
    void noteLocations(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan, FoundLocations found);
}

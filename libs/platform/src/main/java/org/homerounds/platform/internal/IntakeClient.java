package org.homerounds.platform.internal;

import io.quarkus.oidc.client.filter.OidcClientFilter;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.homerounds.formats.binary.TravelCodec;
import org.homerounds.model.plan.PlanStatus;

/** Calls intake-service with the calling service's own credentials. Each call blocks. */
@RegisterRestClient(configKey = "intake")
@OidcClientFilter
@Path("/internal/v1/tenants/{tenant}/plans/{plan}")
public interface IntakeClient {
    /** Where a plan stands. */
    record PlanState(String centre, PlanStatus status) {}

    @GET
    PlanState state(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan);

    /** The matrix that the plan's day brought, in {@link TravelCodec}'s form. */
    @GET
    @Path("/travel")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    InputStream givenTravel(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan);
}

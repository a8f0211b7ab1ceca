package org.homerounds.platform.internal;

import io.quarkus.oidc.client.filter.OidcClientFilter;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Map;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** Asks intake-service whose tokens are void, for {@link org.homerounds.platform.tenancy.Cutoffs}. */
@RegisterRestClient(configKey = "intake")
@OidcClientFilter
@Path("/internal/v1/tenants/{tenant}/cutoffs")
public interface CutoffClient {
    @GET
    Uni<Map<String, Long>> of(@PathParam("tenant") String tenant);
}

package org.homerounds.platform.internal;

import io.quarkus.oidc.client.filter.OidcClientFilter;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.homerounds.platform.audit.Access;

/** Adds to the audit trail, which intake-service keeps. */
@RegisterRestClient(configKey = "intake")
@OidcClientFilter
@Path("/internal/v1/tenants/{tenant}/audit")
public interface AuditClient {
    @POST
    Uni<Void> note(@PathParam("tenant") String tenant, Access access);
}

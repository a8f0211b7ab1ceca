package org.homerounds.matrix.cache;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.platform.tenancy.Roles;

/** The cache's part in erasing a patient, for {@link org.homerounds.platform.internal.MatrixClient}. */
@Path("/internal/v1/tenants/{tenant}/erasures")
@RolesAllowed(Roles.SERVICE)
public class ErasureResource {
    private final RoadCache cache;

    ErasureResource(RoadCache cache) {
        this.cache = cache;
    }

    /** Deletes what remote providers answered about some places. */
    @POST
    public void forget(@PathParam("tenant") String tenant, MatrixApi.Whereabouts whereabouts) {
        cache.forget(tenant, whereabouts);
    }
}

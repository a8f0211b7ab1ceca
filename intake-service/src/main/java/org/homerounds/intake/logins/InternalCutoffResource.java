package org.homerounds.intake.logins;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Map;
import org.homerounds.platform.tenancy.Roles;

/** What {@link org.homerounds.platform.internal.CutoffClient} calls. */
@Path("/internal/v1/tenants/{tenant}/cutoffs")
@RolesAllowed(Roles.SERVICE)
public class InternalCutoffResource {
    private final StoredCutoffs cutoffs;

    InternalCutoffResource(StoredCutoffs cutoffs) {
        this.cutoffs = cutoffs;
    }

    @GET
    public Uni<Map<String, Long>> listCutoffs(@PathParam("tenant") String tenant) {
        return cutoffs.of(tenant);
    }
}

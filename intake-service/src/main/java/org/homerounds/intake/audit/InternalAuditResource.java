package org.homerounds.intake.audit;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.homerounds.platform.audit.Access;
import org.homerounds.platform.tenancy.Roles;

/** What {@link org.homerounds.platform.internal.AuditClient} calls. */
@Path("/internal/v1/tenants/{tenant}/audit")
@RolesAllowed(Roles.SERVICE)
public class InternalAuditResource {
    private final AuditTrail trail;

    InternalAuditResource(AuditTrail trail) {
        this.trail = trail;
    }

    /** Notes a read that another service answers. */
    @POST
    public Uni<Void> noteAccess(@PathParam("tenant") String tenant, Access access) {
        return trail.note(tenant, access);
    }
}

package org.homerounds.visualization.privacy;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.platform.audit.Access;
import org.homerounds.platform.audit.Withheld;
import org.homerounds.platform.internal.AuditClient;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** A plan's map shows where patients live, so each reading of one goes in the audit trail. */
public class AuditedMaps {
    private final AuditClient audit;
    private final CurrentCaller current;

    AuditedMaps(@RestClient AuditClient audit, CurrentCaller current) {
        this.audit = audit;
        this.current = current;
    }

    @ServerResponseFilter
    public Uni<Void> note(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getStatus() != 200 || !request.getUriInfo().getPath().startsWith("/api/v1/maps/plans/")) {
            return Uni.createFrom().voidItem();
        }
        Caller caller = current.get();
        return Withheld.unless(
                audit.note(caller.tenant(), Access.of(caller, Access.Action.READ, request, 200)), response);
    }
}

package org.homerounds.visualization.privacy;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.platform.audit.Access;
import org.homerounds.platform.audit.Withheld;
import org.homerounds.platform.internal.AuditClient;
import org.homerounds.platform.tenancy.Admission;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** A plan's map shows where patients live, so each request for one goes in the audit trail. */
public class AuditedMaps {
    private static final String READER = "homerounds.audit";

    private final AuditClient audit;
    private final CurrentCaller current;

    AuditedMaps(@RestClient AuditClient audit, CurrentCaller current) {
        this.audit = audit;
        this.current = current;
    }

    @ServerRequestFilter(priority = Admission.ONCE_ADMITTED)
    public void begin(ContainerRequestContext request) {
        if (request.getUriInfo().getPath().startsWith("/api/v1/maps/plans/")) {
            request.setProperty(READER, current.get());
        }
    }

    @ServerResponseFilter
    public Uni<Void> note(ContainerRequestContext request, ContainerResponseContext response) {
        if (!(request.getProperty(READER) instanceof Caller caller)) {
            return Uni.createFrom().voidItem();
        }
        return Withheld.unless(
                audit.note(caller.tenant(), Access.of(caller, Access.Action.READ, request, response.getStatus())),
                response);
    }
}

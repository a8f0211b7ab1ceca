package org.homerounds.intake.audit;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.util.Set;
import org.homerounds.platform.audit.Access;
import org.homerounds.platform.audit.Withheld;
import org.homerounds.platform.tenancy.Admission;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.SimpleResourceInfo;
import org.jspecify.annotations.Nullable;

/** Puts every request of the public API in the audit trail. A new route is covered unless it is named here. */
public class AuditedRequests {
    private static final Set<String> IMPERSONAL = Set.of("/api/v1/me", "/api/v1/template");
    private static final String BEGUN = "homerounds.audit";

    private record Begun(
            Caller caller, Access.Action action, @Nullable AuditRow row) {}

    private final AuditTrail trail;
    private final CurrentCaller current;

    AuditedRequests(AuditTrail trail, CurrentCaller current) {
        this.trail = trail;
        this.current = current;
    }

    @ServerRequestFilter(priority = Admission.ONCE_ADMITTED)
    public Uni<Void> begin(ContainerRequestContext request, SimpleResourceInfo route) {
        String path = request.getUriInfo().getPath();
        if (!path.startsWith("/api/") || IMPERSONAL.contains(path)) {
            return Uni.createFrom().voidItem();
        }
        Caller caller = current.get();
        Access.Action action = Actions.of(request.getMethod(), route.getMethodName());
        if (action == Access.Action.READ || action == Access.Action.EXPORT) {
            request.setProperty(BEGUN, new Begun(caller, action, null));
            return Uni.createFrom().voidItem();
        }
        return trail.begin(caller.tenant(), Access.of(caller, action, request, null))
                .invoke(row -> request.setProperty(BEGUN, new Begun(caller, action, row)))
                .replaceWithVoid();
    }

    @ServerResponseFilter
    public Uni<Void> finish(ContainerRequestContext request, ContainerResponseContext response) {
        if (!(request.getProperty(BEGUN) instanceof Begun begun)) {
            return Uni.createFrom().voidItem();
        }
        if (begun.row() != null) {
            // The change is made and on record, so its answer stands even if its status cannot be added.
            return trail.finish(begun.row(), response.getStatus()).onFailure().recoverWithNull();
        }
        boolean isFile = response.getHeaders().containsKey("Content-Disposition");
        Access access = Access.of(
                begun.caller(), isFile ? Access.Action.EXPORT : begun.action(), request, response.getStatus());
        return Withheld.unless(trail.note(begun.caller().tenant(), access), response);
    }
}

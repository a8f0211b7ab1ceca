package org.homerounds.platform.tenancy;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.homerounds.platform.problems.ProblemException;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Lets a request into the public API only with one tenant, a real account, and room in both their rates. */
public class Admission {
    /** The priority of a filter that runs after this one, such as the audit's, so that a flood cannot fill the trail. */
    public static final int ONCE_ADMITTED = Priorities.USER + 100;

    /** That of the check of {@link Cutoffs}, which comes between the two. */
    public static final int CUTOFF = Priorities.USER + 50;

    private static final String DEMO_CLIENT = "demo-tokens";

    private final SecurityIdentity identity;
    private final boolean demo;
    private final Rate accounts;
    private final Rate tenants;

    Admission(
            SecurityIdentity identity,
            @ConfigProperty(name = "homerounds.demo") boolean demo,
            @ConfigProperty(name = "homerounds.limits.account-requests-per-second") int perAccount,
            @ConfigProperty(name = "homerounds.limits.tenant-requests-per-second") int perTenant) {
        this.identity = identity;
        this.demo = demo;
        this.accounts = new Rate("account", perAccount);
        this.tenants = new Rate("tenant", perTenant);
    }

    /** Runs after the check of roles, which has verified the token, and before the body is read. */
    @ServerRequestFilter
    public void admit(UriInfo address) {
        if (!address.getPath().startsWith("/api/")) {
            return;
        }
        Caller caller = Caller.of(identity);
        if (!demo
                && identity.getPrincipal() instanceof JsonWebToken token
                && DEMO_CLIENT.equals(token.getClaim("azp"))) {
            throw ProblemException.forbidden("Demo accounts work only in the local stack.");
        }
        // The account first, so that one runaway script does not use up its colleagues' share.
        accounts.take(caller.tenant() + "/" + caller.user());
        tenants.take(caller.tenant());
    }
}

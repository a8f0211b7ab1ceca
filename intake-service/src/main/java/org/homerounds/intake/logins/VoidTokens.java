package org.homerounds.intake.logins;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.core.UriInfo;
import org.homerounds.platform.tenancy.Admission;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Keeps the earlier tokens of a login that was changed or disabled out of the public API. */
public class VoidTokens {
    private final SecurityIdentity identity;
    private final StoredCutoffs cutoffs;

    VoidTokens(SecurityIdentity identity, StoredCutoffs cutoffs) {
        this.identity = identity;
        this.cutoffs = cutoffs;
    }

    @ServerRequestFilter(priority = Admission.CUTOFF)
    public Uni<Void> refuse(UriInfo address) {
        return address.getPath().startsWith("/api/")
                ? cutoffs.check(identity)
                : Uni.createFrom().voidItem();
    }
}

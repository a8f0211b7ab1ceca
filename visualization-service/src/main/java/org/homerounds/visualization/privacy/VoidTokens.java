package org.homerounds.visualization.privacy;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.platform.internal.CutoffClient;
import org.homerounds.platform.tenancy.Admission;
import org.homerounds.platform.tenancy.Cutoffs;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Keeps a login that was changed or disabled from the maps, as intake-service keeps it from the rest. */
public class VoidTokens {
    private final SecurityIdentity identity;
    private final Cutoffs cutoffs;

    VoidTokens(SecurityIdentity identity, @RestClient CutoffClient intake) {
        this.identity = identity;
        this.cutoffs = new Cutoffs(intake::of);
    }

    @ServerRequestFilter(priority = Admission.CUTOFF)
    public Uni<Void> refuse(UriInfo address) {
        return address.getPath().startsWith("/api/v1/maps/plans/")
                ? cutoffs.check(identity)
                : Uni.createFrom().voidItem();
    }
}

package org.homerounds.platform.tenancy;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.homerounds.platform.problems.ProblemException;

/**
 * Refuses the tokens that an account got before it was changed, disabled or given a new password. A token is good until
 * it expires, as far as Keycloak's signature can tell. Each replica asks for a tenant's cutoffs every few seconds.
 */
public final class Cutoffs {
    private static final Duration TRUSTED = Duration.ofSeconds(5);

    private final Function<String, Uni<Map<String, Long>>> source;
    private final Cache<String, Map<String, Long>> known =
            Caffeine.newBuilder().expireAfterWrite(TRUSTED).build();

    /** @param source for a tenant: by account, the last epoch second whose tokens are void */
    public Cutoffs(Function<String, Uni<Map<String, Long>>> source) {
        this.source = source;
    }

    /** Fails with a 401 problem if the caller's token is void. */
    public Uni<Void> check(SecurityIdentity identity) {
        Caller caller = Caller.of(identity);
        long issued = ((JsonWebToken) identity.getPrincipal()).getIssuedAtTime();
        return Uni.createFrom()
                .item(known.getIfPresent(caller.tenant()))
                .onItem()
                .ifNull()
                .switchTo(() -> source.apply(caller.tenant()).invoke(read -> known.put(caller.tenant(), read)))
                .invoke(cutoffs -> {
                    if (issued <= cutoffs.getOrDefault(caller.user(), Long.MIN_VALUE)) {
                        throw new ProblemException(401, "Your login was changed. Sign in again.");
                    }
                })
                .replaceWithVoid();
    }

    public void forget(String tenant) {
        known.invalidate(tenant);
    }
}

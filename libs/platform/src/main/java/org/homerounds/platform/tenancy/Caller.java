package org.homerounds.platform.tenancy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.json.JsonString;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.homerounds.platform.problems.ProblemException;
import org.jspecify.annotations.Nullable;

/** Who is asking, by their token alone. */
public record Caller(
        String tenant,
        String user,
        Set<String> roles,
        Set<String> centres,
        @Nullable String caregiver) {
    private static final Pattern TENANT = Pattern.compile("[a-z0-9][a-z0-9-]{0,62}");

    /**
     * @throws ProblemException if the token names no tenant, or several
     */
    public static Caller of(SecurityIdentity identity) {
        if (identity.getPrincipal() instanceof JsonWebToken token) {
            List<String> tenants = List.copyOf(texts(token.getClaim("tenant")));
            if (tenants.size() == 1 && TENANT.matcher(tenants.get(0)).matches()) {
                return new Caller(
                        tenants.get(0),
                        token.getName(),
                        identity.getRoles(),
                        texts(token.getClaim("centres")),
                        token.getClaim("caregiver"));
            }
        }
        throw ProblemException.forbidden("Your account must belong to exactly one tenant. Ask your administrator.");
    }

    @JsonIgnore
    public boolean isAdmin() {
        return roles.contains(Roles.ADMIN);
    }

    public boolean plansForEveryCentre() {
        return isAdmin() || (roles.contains(Roles.PLANNER) && roles.contains(Roles.RECORDS));
    }

    public boolean plansFor(String centre) {
        return plansForEveryCentre() || (roles.contains(Roles.PLANNER) && centres.contains(centre));
    }

    public void requirePlansFor(String centre) {
        if (centre.chars().anyMatch(Character::isISOControl)) {
            throw ProblemException.notFound("centre");
        }
        if (!plansFor(centre)) {
            throw ProblemException.forbidden("You are not a planner of this centre.");
        }
    }

    private static Set<String> texts(@Nullable Object claim) {
        Collection<?> values = claim instanceof Collection<?> many
                ? many
                : Stream.ofNullable(claim).toList();
        return values.stream()
                .map(value -> value instanceof JsonString text ? text.getString() : value.toString())
                .collect(Collectors.toUnmodifiableSet());
    }
}

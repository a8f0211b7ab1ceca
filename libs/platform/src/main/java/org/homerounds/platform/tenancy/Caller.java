package org.homerounds.platform.tenancy;

import static java.util.Objects.requireNonNullElse;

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
public record Caller(String tenant, String user, Set<String> roles, Posts posts) {
    private static final Pattern TENANT = Pattern.compile("[a-z0-9][a-z0-9-]{0,62}");

    /**
     * @throws ProblemException if the token names no tenant, or several, or leaves in doubt what the caller is in a centre
     */
    public static Caller of(SecurityIdentity identity) {
        if (identity.getPrincipal() instanceof JsonWebToken token) {
            List<String> tenants = List.copyOf(texts(token.getClaim("tenant")));
            if (tenants.size() == 1 && TENANT.matcher(tenants.get(0)).matches()) {
                String caregiver = String.join(",", texts(token.getClaim("caregiver")));
                Posts posts = Posts.of(identity.getRoles(), texts(token.getClaim("centres")), caregiver);
                Caller caller = new Caller(tenants.get(0), token.getName(), identity.getRoles(), posts);
                if (posts.doubt() != null && !caller.plansForEveryCentre()) {
                    throw ProblemException.forbidden(posts.doubt());
                }
                return caller;
            }
        }
        throw ProblemException.forbidden("Your account must belong to exactly one tenant. Ask your administrator.");
    }

    /** Those that the caller belongs to, in whatever role. */
    public Set<String> centres() {
        return posts.centres();
    }

    public boolean isAdmin() {
        return roles.contains(Roles.ADMIN);
    }

    public boolean plansForEveryCentre() {
        return isAdmin() || (roles.contains(Roles.PLANNER) && roles.contains(Roles.RECORDS));
    }

    public boolean plansFor(String centre) {
        return plansForEveryCentre() || posts.planned().contains(centre);
    }

    /** The caller's id among a centre's caregivers; null unless they are one. */
    public @Nullable String caregiverIn(String centre) {
        return posts.caregiverIds().get(centre);
    }

    /** For a route that has nothing to give unless the caller is a caregiver somewhere. */
    public void requireCaregiver() {
        if (posts.caregiverIds().isEmpty()) {
            throw ProblemException.forbidden(
                    requireNonNullElse(posts.doubt(), "Your account names no caregiver. Ask your administrator."));
        }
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

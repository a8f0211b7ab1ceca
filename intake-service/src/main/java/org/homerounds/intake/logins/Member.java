package org.homerounds.intake.logins;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.intake.account.Account;
import org.homerounds.platform.tenancy.Posts;
import org.homerounds.platform.tenancy.Roles;

/**
 * An account that belongs to the tenant and to nothing else, as Keycloak holds it.
 *
 * @param realmRoles all that it has, in whatever way. Keycloak shows the roles of clients only to one who may read their secrets.
 */
record Member(JsonNode fields, List<TenantGroups.Group> groups, JsonNode realmRoles) {
    /** Ours that an admin may give, and those that Keycloak gives everyone. */
    private static final Pattern PLAIN_ROLE =
            Pattern.compile("planner|caregiver|default-roles-.*|offline_access|uma_authorization");

    String name() {
        return fields.path("username").asText();
    }

    String path() {
        return "/users/" + fields.path("id").asText();
    }

    /** Whoever sets an account's password can become it, so one with any further role is the operator's alone. */
    boolean isManaged() {
        return roles().stream().allMatch(PLAIN_ROLE.asMatchPredicate());
    }

    List<JsonNode> held(String role) {
        return realmRoles
                .valueStream()
                .filter(held -> held.path("name").asText().equals(role))
                .toList();
    }

    /** Its posts are read as those of its tokens are. */
    Login login() {
        Posts posts = Posts.of(
                roles(),
                groups.stream().flatMap(group -> group.values("centres")).collect(Collectors.toSet()),
                fields.at("/attributes/caregiver/0").asText());
        return new Login(
                name(),
                fields.path("enabled").asBoolean(),
                roles().contains(Roles.ADMIN),
                isManaged(),
                fields.path("requiredActions")
                        .valueStream()
                        .anyMatch(action -> action.asText().equals("UPDATE_PASSWORD")),
                posts.centres().stream()
                        .sorted()
                        .map(centre -> new Account.Post(
                                centre,
                                posts.planned().contains(centre),
                                posts.caregiverIds().get(centre)))
                        .filter(post -> post.planner() || post.caregiver() != null)
                        .toList(),
                null);
    }

    private Set<String> roles() {
        return Stream.concat(
                        realmRoles.valueStream().map(role -> role.path("name").asText()),
                        groups.stream().flatMap(TenantGroups.Group::roles))
                .collect(Collectors.toSet());
    }
}

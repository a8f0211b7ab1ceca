package org.homerounds.intake.logins;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.intake.account.Account;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/**
 * One tenant's accounts in Keycloak, for one request. Keycloak has no transaction for these steps, so they go in an order
 * in which an account never holds more than it had or is to have. Every call blocks.
 */
final class TenantLogins {
    /** None that is easily taken for another, as a password is read out or copied from paper. */
    private static final String SIGNS = "abcdefghjkmnpqrstuvwxyz23456789";

    private static final SecureRandom RANDOM = new SecureRandom();

    private final Keycloak.Admin keycloak;
    private final TenantGroups groups;

    TenantLogins(Keycloak.Admin keycloak, String tenant) {
        this.keycloak = keycloak;
        this.groups = new TenantGroups(keycloak, tenant);
    }

    /** @param caregiver only those that may be this caregiver somewhere; null for all */
    Page<Login> list(@Nullable String caregiver, Paging paging) {
        Page<JsonNode> users = paging.cut(groups.members().stream()
                .filter(user -> caregiver == null
                        || List.of(user.at("/attributes/caregiver/0").asText().split("\\s*[,=]\\s*"))
                                .contains(caregiver))
                .toList());
        return new Page<>(
                users.items().stream()
                        .flatMap(user -> member(user).stream())
                        .map(Member::login)
                        .toList(),
                users.nextOffset());
    }

    /** Another tenant's account is answered as one that does not exist. */
    Member named(String name) {
        return Stream.of(name)
                .filter(text -> text.chars().noneMatch(Character::isISOControl))
                .flatMap(text -> keycloak.get("/users?exact=true&username=" + Keycloak.encoded(text))
                        .valueStream())
                .filter(user -> user.path("username").asText().equals(name))
                .flatMap(user -> member(user).stream())
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound("login"));
    }

    Member managed(String name) {
        Member member = named(name);
        if (!member.isManaged()) {
            throw ProblemException.forbidden(
                    "Only your operator may change an account that is more than a planner or a caregiver.");
        }
        return member;
    }

    /** It has no password yet. */
    Member add(String name) {
        keycloak.call(
                "POST",
                "/users",
                Map.of(
                        "username",
                        name,
                        "enabled",
                        true,
                        "groups",
                        List.of(groups.root().fields().path("path"))));
        return managed(name);
    }

    void setPosts(Member member, List<Account.Post> posts) {
        List<String> wanted = Stream.concat(
                        Stream.of(groups.root()), posts.stream().map(groups::giving))
                .map(TenantGroups.Group::id)
                .toList();
        List<String> held = member.groups().stream().map(TenantGroups.Group::id).toList();
        String ids = posts.stream()
                .filter(post -> post.caregiver() != null)
                .map(post -> post.centre() + "=" + post.caregiver())
                .collect(Collectors.joining(", "));
        keycloak.call("PUT", member.path() + "/groups/" + groups.root().id(), null);
        revoke(member, Roles.PLANNER);
        held.stream()
                .filter(id -> !wanted.contains(id))
                .forEach(id -> keycloak.call("DELETE", member.path() + "/groups/" + id, null));
        update(
                member,
                fields -> fields.withObjectProperty("attributes")
                        .putArray("caregiver")
                        .add(ids));
        wanted.stream()
                .skip(1)
                .filter(id -> !held.contains(id))
                .forEach(id -> keycloak.call("PUT", member.path() + "/groups/" + id, null));
        if (ids.isEmpty()) {
            revoke(member, Roles.CAREGIVER);
        } else {
            keycloak.grant(member.path(), Roles.CAREGIVER);
        }
    }

    void setEnabled(Member member, boolean enabled) {
        update(member, fields -> fields.put("enabled", enabled));
        if (!enabled) {
            signOut(member);
        }
    }

    /** Gives a password that must be replaced at the first sign-in, and lifts a lock after wrong ones. */
    String resetPassword(Member member) {
        String password = Stream.generate(() -> RANDOM.ints(4, 0, SIGNS.length())
                        .mapToObj(sign -> SIGNS.substring(sign, sign + 1))
                        .collect(Collectors.joining()))
                .limit(3)
                .collect(Collectors.joining("-"));
        keycloak.call(
                "PUT",
                member.path() + "/reset-password",
                Map.of("type", "password", "value", password, "temporary", true));
        keycloak.call("DELETE", "/attack-detection/brute-force" + member.path(), null);
        signOut(member);
        return password;
    }

    private void signOut(Member member) {
        keycloak.call("POST", member.path() + "/logout", null);
    }

    private void revoke(Member member, String role) {
        if (!member.held(role).isEmpty()) {
            keycloak.call("DELETE", member.path() + "/role-mappings/realm", member.held(role));
        }
    }

    /** Keycloak drops the fields that an update lacks. */
    private void update(Member member, Consumer<ObjectNode> edit) {
        ObjectNode fields = (ObjectNode) keycloak.get(member.path());
        edit.accept(fields);
        keycloak.call("PUT", member.path(), fields);
    }

    private Optional<Member> member(JsonNode user) {
        String id = user.path("id").asText();
        return Optional.of(groups.of(id))
                .filter(own -> !own.isEmpty())
                .map(own -> new Member(user, own, keycloak.get("/users/" + id + "/role-mappings/realm/composite")));
    }
}

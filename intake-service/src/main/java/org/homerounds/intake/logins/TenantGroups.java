package org.homerounds.intake.logins;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.intake.account.Account;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Posts;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** A tenant's group in Keycloak and all that lie under it, which decide whose an account is. Every call blocks. */
final class TenantGroups {
    private static final String CENTRES = "centres";

    private final Keycloak.Admin keycloak;
    private final Group root;
    private final Map<String, Group> byId = new LinkedHashMap<>();

    /** @param fields as Keycloak gives them */
    record Group(JsonNode fields, @Nullable Group parent) {
        String id() {
            return fields.path("id").asText();
        }

        /** What a member gets of an attribute, from this group and those above it. */
        Stream<String> values(String attribute) {
            return lineage()
                    .flatMap(group -> group.path("attributes").path(attribute).valueStream())
                    .map(JsonNode::asText);
        }

        /** Those of Keycloak's clients too, which no login may have. */
        Stream<String> roles() {
            return lineage()
                    .flatMap(group -> Stream.concat(
                            group.path("realmRoles").valueStream().map(JsonNode::asText),
                            group.path("clientRoles").propertyStream().map(client -> client.getKey() + "/")));
        }

        private Stream<JsonNode> lineage() {
            return Stream.iterate(this, Objects::nonNull, Group::parent).map(Group::fields);
        }
    }

    TenantGroups(Keycloak.Admin keycloak, String tenant) {
        this.keycloak = keycloak;
        root = keycloak.all("/groups?populateHierarchy=false&q=" + Keycloak.encoded("tenant:" + tenant)).stream()
                .filter(fields -> !fields.has("parentId"))
                .map(fields -> new Group(fields, null))
                .filter(group -> group.values("tenant").toList().equals(List.of(tenant)))
                .findFirst()
                .orElseThrow(() -> new ProblemException(
                        501, "Your tenant has no top-level group in Keycloak. Ask your operator."));
        descend(root);
    }

    private void descend(Group group) {
        if (group.values("tenant").distinct().count() > 1) {
            return;
        }
        byId.put(group.id(), group);
        if (group.fields().path("subGroupCount").asInt(1) > 0) {
            keycloak.all("/groups/" + group.id() + "/children").forEach(child -> descend(new Group(child, group)));
        }
    }

    Group root() {
        return root;
    }

    /** Of any of its groups, by name. Some may belong elsewhere too. */
    Collection<JsonNode> members() {
        Map<String, JsonNode> users = new TreeMap<>();
        byId.keySet()
                .forEach(id -> keycloak.all("/groups/" + id + "/members")
                        .forEach(user -> users.put(user.path("username").asText(), user)));
        return users.values();
    }

    /** An account's groups; none unless they are all the tenant's. */
    List<Group> of(String user) {
        List<String> ids = keycloak.all("/users/" + user + "/groups").stream()
                .map(group -> group.path("id").asText())
                .toList();
        return byId.keySet().containsAll(ids)
                ? ids.stream().map(id -> requireNonNull(byId.get(id))).toList()
                : List.of();
    }

    /** The group that gives a post and nothing more. A centre that was added on the page has none until then. */
    Group giving(Account.Post post) {
        String centre = post.centre();
        Group staff = find(Set.of(centre), group -> group.roles().findAny().isEmpty())
                .orElseGet(() -> add(root, centre, centre));
        if (!post.planner()) {
            return staff;
        }
        Group planners = find(
                        Set.of(centre, centre + Posts.PLANS),
                        group -> group.roles().allMatch(Roles.PLANNER::equals))
                .orElseGet(() -> add(staff, "planners", centre + Posts.PLANS));
        if (planners.roles().findAny().isEmpty()) {
            keycloak.grant("/groups/" + planners.id(), Roles.PLANNER);
        }
        return planners;
    }

    private Optional<Group> find(Set<String> centres, Predicate<Group> fit) {
        return byId.values().stream()
                .filter(group ->
                        group.values(CENTRES).collect(Collectors.toSet()).equals(centres))
                .filter(fit)
                .findFirst();
    }

    private Group add(Group parent, String name, String centres) {
        boolean taken = byId.values().stream()
                .anyMatch(other -> parent.equals(other.parent())
                        && other.fields().path("name").asText().equalsIgnoreCase(name));
        if (taken || parent.roles().findAny().isPresent()) {
            throw new ProblemException(
                    409, "In Keycloak, this centre's group gives more than the centre. Ask your operator.");
        }
        Map<String, Object> fields = Map.of("name", name, "attributes", Map.of(CENTRES, List.of(centres)));
        Group group = new Group(keycloak.call("POST", "/groups/" + parent.id() + "/children", fields), parent);
        byId.put(group.id(), group);
        return group;
    }
}

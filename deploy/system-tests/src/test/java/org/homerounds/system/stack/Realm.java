package org.homerounds.system.stack;

import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import org.homerounds.formats.json.Json;

/** The stack's Keycloak, as its operator uses it. */
public final class Realm {
    /** A tenant that nobody else uses. */
    public record Tenant(String id, Api admin) {}

    private Realm() {}

    public static String newName() {
        return "t" + System.nanoTime();
    }

    public static Tenant newTenant() {
        String id = newName();
        add(Map.of(
                "groups", List.of(Map.of("name", id, "path", "/" + id, "attributes", Map.of("tenant", List.of(id))))));
        return new Tenant(id, newAdminOf(List.of("/" + id)));
    }

    public static Api newAdminOf(List<String> groups) {
        return newAccount("admin", groups);
    }

    public static Api newAccount(String role, List<String> groups) {
        return newAccount(newName(), List.of(role), groups, null);
    }

    /** Gives a centre of the tenant north a group, which accounts can join. */
    public static String addCentre(String centre) {
        String north = manage("GET", "/group-by-path/north", null)
                .expect(200)
                .json()
                .get("id")
                .asText();
        manage(
                        "POST",
                        "/groups/" + north + "/children",
                        Map.of("name", centre, "attributes", Map.of("centres", List.of(centre))))
                .expect(201);
        return "/north/" + centre;
    }

    /** With the password "demo", and the attribute caregiver unless that is null. */
    public static Api newAccount(String name, List<String> roles, List<String> groups, String caregiver) {
        add(Map.of(
                "users",
                List.of(Map.of(
                        "username",
                        name,
                        "enabled",
                        true,
                        "realmRoles",
                        roles,
                        "groups",
                        groups,
                        "attributes",
                        caregiver == null ? Map.of() : Map.of("caregiver", List.of(caregiver)),
                        "credentials",
                        List.of(Map.of("type", "password", "value", "demo"))))));
        return signIn("demo-tokens", name, "demo");
    }

    public static Api signIn(String client, String user, String password) {
        return accountOf(ask(
                "homerounds",
                "grant_type=password&client_id=" + client + "&username=" + user + "&password=" + password));
    }

    public static Api client(String id, String secret) {
        return accountOf(
                ask("homerounds", "grant_type=client_credentials&client_id=" + id + "&client_secret=" + secret));
    }

    public static Api service() {
        return client("solver-service", Stack.get().secret("HOMEROUNDS_SOLVER_SECRET"));
    }

    /** Its tokens come from the realm master. */
    public static Api operator() {
        return accountOf(ask(
                "master",
                "grant_type=password&client_id=admin-cli&username=admin&password="
                        + Stack.get().secret("HOMEROUNDS_KEYCLOAK_ADMIN_PASSWORD")));
    }

    /** Adds groups, users or clients, given as a realm file gives them. */
    public static void add(Object parts) {
        manage("POST", "/partialImport", parts).expect(200);
    }

    public static Reply manage(String method, String path, Object body) {
        return operator()
                .send(Api.at(Stack.get().port + 3, "/admin/realms/homerounds" + path)
                        .header("Content-Type", "application/json")
                        .method(
                                method,
                                body == null
                                        ? HttpRequest.BodyPublishers.noBody()
                                        : HttpRequest.BodyPublishers.ofByteArray(Json.write(body))));
    }

    public static Reply ask(String realm, String form) {
        return Api.withToken(null)
                .send(Api.at(Stack.get().port + 3, "/realms/" + realm + "/protocol/openid-connect/token")
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form)));
    }

    private static Api accountOf(Reply reply) {
        return Api.withToken(reply.expect(200).json().get("access_token").asText());
    }
}

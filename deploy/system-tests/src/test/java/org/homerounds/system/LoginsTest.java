package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Reply;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a tenant's admin may do to accounts, and all that they may not. */
class LoginsTest {
    private static final List<String> CHANGES = List.of("/disable", "/enable", "/password");
    private static final Map<String, Object> PLANS_HARBOUR = posts(Map.of("centre", "harbour", "planner", true));

    private static Realm.Tenant tenant;
    private static Api admin;

    @BeforeAll
    static void addATenantWithTwoCentres() {
        tenant = Realm.newTenant();
        admin = tenant.admin();
        for (String centre : List.of("harbour", "hill")) {
            admin.put(
                            "/centres/" + centre,
                            Map.of(
                                    "id",
                                    centre,
                                    "location",
                                    Map.of("lat", 49.4, "lon", 8.7),
                                    "timeZone",
                                    "Europe/Berlin"))
                    .expect(201);
            admin.put("/centres/" + centre + "/caregivers/c1", Map.of("id", "c1"))
                    .expect(201);
        }
    }

    @Test
    void aLoginHoldsJustItsPostsAndLosesItsTokensWithEachChange() {
        String name = "mara@" + tenant.id();
        String login = "/logins/" + name;
        JsonNode added = admin.post(login, PLANS_HARBOUR).expect(201).json();
        assertThat(added.get("fresh").asBoolean()).isTrue();
        String password = added.get("password").asText();
        assertThat(ask(name, password).text()).contains("not fully set up");
        Api planner = signIn(name, password);
        planner.get("/centres/harbour").expect(200);
        planner.get("/centres/hill").expect(403);
        planner.get("/logins").expect(403);

        JsonNode changed = admin.put(
                        login,
                        posts(
                                Map.of("centre", "harbour", "caregiver", "c1"),
                                Map.of("centre", "hill", "planner", true)))
                .expect(200)
                .json();
        planner.get("/centres/harbour").expect(401);
        await().until(() -> planner.get("/maps/plans/" + UUID.randomUUID()).status() == 401);
        Api both = signIn(name, password);
        assertThat(both.get("/me").json().get("posts"))
                .isEqualTo(changed.get("posts"))
                .hasToString(
                        "[{\"centre\":\"harbour\",\"planner\":false,\"caregiver\":\"c1\"},{\"centre\":\"hill\",\"planner\":true}]");
        assertThat(admin.get("/logins?caregiver=c1").each("user")).contains(name);

        admin.post(login + "/disable", null).expect(200);
        both.get("/me").expect(401);
        assertThat(ask(name, password).status()).isIn(400, 401);
        admin.post(login + "/enable", null).expect(200);
        admin.put(login, PLANS_HARBOUR).expect(200);
        Api again = signIn(name, password);
        assertThat(again.get("/me").json().get("roles").toString()).doesNotContain("caregiver");

        String next = admin.post(login + "/password", null)
                .expect(200)
                .json()
                .get("password")
                .asText();
        again.get("/me").expect(401);
        assertThat(ask(name, password).text()).contains("Invalid user credentials");
        assertThat(admin.get(login).text()).doesNotContain(next);
        assertThat(admin.get("/audit?action=change&outcome=done&path=" + login).each("path"))
                .containsAll(CHANGES.stream()
                        .map(change -> "/api/v1" + login + change)
                        .toList());
    }

    @Test
    void takesOverAPlannerWhomTheOperatorMade() {
        String name = Realm.newName();
        Realm.newAccount(name, List.of("planner"), List.of("/north/demo", "/north/west"), null);

        Api.admin()
                .put("/logins/" + name, posts(Map.of("centre", "demo", "caregiver", "c1")))
                .expect(200);

        assertThat(signIn(name, "demo").get("/me").json().get("posts"))
                .hasToString("[{\"centre\":\"demo\",\"planner\":false,\"caregiver\":\"c1\"}]");
    }

    @Test
    void neitherSeesNorChangesNorMakesAnAccountOutsideTheTenant() {
        String shared = Realm.newName();
        Realm.newAccount(shared, List.of("planner"), List.of("/" + tenant.id(), "/north/demo"), null);
        Api.admin()
                .post("/logins/" + shared + "@north", posts(Map.of("centre", "demo", "planner", true)))
                .expect(201);

        for (String name :
                List.of("north-planner", shared, shared + "@north", "service-account-intake-logins", "nobody", "*")) {
            admin.get("/logins/" + name).expect(404);
            admin.put("/logins/" + name, PLANS_HARBOUR).expect(404);
            CHANGES.forEach(
                    change -> admin.post("/logins/" + name + change, null).expect(404));
            assertThat(admin.post("/logins/" + name, PLANS_HARBOUR).faultyFields())
                    .containsExactly("user");
            assertThat(admin.get("/logins").each("user")).isNotEmpty().doesNotContain(name);
        }
    }

    @Test
    void leavesToTheOperatorAnAccountThatHoldsMore() {
        String records = Realm.newName();
        String keeper = Realm.newName();
        Realm.newAccount(records, List.of("records"), List.of("/" + tenant.id()), null);
        Realm.newAccount(keeper, List.of("planner", "service"), List.of("/" + tenant.id()), null);

        for (String name : List.of(admin.get("/me").json().get("user").asText(), records, keeper)) {
            assertThat(admin.get("/logins/" + name)
                            .expect(200)
                            .json()
                            .get("managed")
                            .asBoolean())
                    .as(name)
                    .isFalse();
            admin.put("/logins/" + name, PLANS_HARBOUR).expect(403);
            CHANGES.forEach(
                    change -> admin.post("/logins/" + name + change, null).expect(403));
        }
    }

    @Test
    void grantsNothingButPostsInTheTenantsOwnCentres() {
        String login = "/logins/ole@" + tenant.id();

        assertThat(admin.post(
                                login,
                                posts(
                                        Map.of("centre", "demo", "planner", true),
                                        Map.of("centre", "hill", "caregiver", "c1, harbour=c1"),
                                        Map.of("centre", "harbour", "caregiver", "c9")))
                        .faultyFields())
                .containsExactly("posts[0].centre", "posts[1].caregiver", "posts[2].caregiver");
        assertThat(admin.post(login, Map.of("posts", List.of(), "roles", List.of("admin")))
                        .faultyFields())
                .containsExactlyInAnyOrder("posts", "roles");
        admin.get(login).expect(404);
        admin.post(login, PLANS_HARBOUR).expect(201);
        admin.post(login, PLANS_HARBOUR).expect(409);
    }

    @Test
    void theClientForLoginsMayDoNothingElseAndAnEarlierRealmGainsIt() {
        String secret = Stack.get().secret("HOMEROUNDS_INTAKE_SECRET");
        Api client = Realm.client("intake-logins", secret);
        int keycloak = Stack.get().port + 3;
        client.get("/me").expect(401);
        client.send(Api.at(keycloak, "/admin/realms/homerounds/clients")).expect(403);
        Realm.client("intake-service", secret)
                .send(Api.at(keycloak, "/admin/realms/homerounds/users"))
                .expect(403);

        String id = Realm.manage("GET", "/clients?clientId=intake-logins", null)
                .json()
                .at("/0/id")
                .asText();
        Realm.manage("DELETE", "/clients/" + id, null).expect(204);
        Reply before = admin.get("/logins");
        Stack.get()
                .launch("update-realm", "--data", Stack.get().data.toString())
                .expectSuccess();

        assertThat(before.expect(501).text()).contains("update-realm");
        admin.get("/logins").expect(200);
    }

    private static Map<String, Object> posts(Map<?, ?>... posts) {
        return Map.of("posts", List.of(posts));
    }

    private static Reply ask(String name, String password) {
        return Realm.ask(
                "homerounds", "grant_type=password&client_id=demo-tokens&username=" + name + "&password=" + password);
    }

    /** Waits out the second of the last change, whose tokens are void. */
    private static Api signIn(String name, String password) {
        String id = Realm.manage("GET", "/users?exact=true&username=" + name, null)
                .json()
                .at("/0/id")
                .asText();
        Realm.manage("PUT", "/users/" + id, Map.of("requiredActions", List.of()))
                .expect(204);
        return await().until(
                        () -> Realm.signIn("demo-tokens", name, password),
                        api -> api.get("/me").status() == 200);
    }
}

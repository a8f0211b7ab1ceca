package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;

/** The add-tenant command. */
class TenantsTest {
    private final String tenant = Realm.newName();
    private final String user = tenant + "-admin";

    @Test
    void addsAnAdminWhoMustChooseAPasswordAndARecordsSystemForEveryCentre() {
        String said = addTenant(tenant, "--admin", user, "--centre", "east", "--records")
                .expectSuccess();
        String password = valueAfter("first sign-in", said);

        assertThat(Realm.ask(
                                "homerounds",
                                "grant_type=password&client_id=demo-tokens&username=" + user + "&password=" + password)
                        .text())
                .contains("not fully set up");
        String id = Realm.manage("GET", "/users?exact=true&username=" + user, null)
                .json()
                .at("/0/id")
                .asText();
        Realm.manage("PUT", "/users/" + id, Map.of("requiredActions", List.of()))
                .expect(204);
        Api admin = Realm.signIn("demo-tokens", user, password);
        Api records = Realm.client(tenant + "-records", valueAfter("Client secret", said));
        Day day = Days.ofNewCentre(10);

        assertThat(admin.get("/me").json().get("tenant").asText()).isEqualTo(tenant);
        assertThat(admin.get("/centres").each("id")).isEmpty();
        records.put(Days.path(day), day).expect(404);
        admin.put(Days.path(day), day).expect(201);
        assertThat(records.get("/centres").each("id"))
                .containsExactly(day.centre().id());
        assertThat(records.plan(day).get("routes")).isNotEmpty();
        records.get("/audit").expect(403);
        records.get("/centres/demo").expect(404);
        assertThat(Realm.newAdminOf(List.of("/" + tenant + "/east"))
                        .get("/me")
                        .json()
                        .get("centres"))
                .hasToString("[\"east\"]");
        assertThat(Realm.newAccount(
                                Realm.newName(),
                                List.of("caregiver"),
                                List.of("/" + tenant + "/east/planners"),
                                "east=c1")
                        .get("/me")
                        .json()
                        .get("posts"))
                .hasToString("[{\"centre\":\"east\",\"planner\":true,\"caregiver\":\"c1\"}]");
    }

    @Test
    void addsNothingWhereANameIsTakenOrFaulty() {
        assertThat(addTenant("north", "--admin", user).output()).contains("already exists");
        assertThat(addTenant(tenant, "--admin", "north-admin").output()).contains("already exists");
        assertThat(addTenant("*", "--admin", user).output()).contains("small letters");

        assertThat(Realm.manage("GET", "/users?username=" + user, null).json()).isEmpty();
        assertThat(Realm.manage("GET", "/groups?search=" + tenant, null).json()).isEmpty();
    }

    private static Stack.Run addTenant(String... arguments) {
        ProcessBuilder command =
                Stack.get().command("add-tenant", "--data", Stack.get().data.toString());
        command.command().addAll(List.of(arguments));
        return Stack.run(command);
    }

    private static String valueAfter(String label, String text) {
        return Pattern.compile(label + ": (\\w+)")
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}

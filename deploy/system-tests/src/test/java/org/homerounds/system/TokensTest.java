package org.homerounds.system;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.formats.json.Json;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;

/** Tokens that Keycloak really issued, and that must get nothing all the same. */
class TokensTest {
    private static final List<String> OF_EACH_SERVICE = List.of("/centres", "/maps/backdrop");

    @Test
    void refusesATokenOnceItHasExpired() {
        Api brief = throughNewClient(Map.of(
                "defaultClientScopes", List.of("homerounds"), "attributes", Map.of("access.token.lifespan", "4")));

        expectEverywhere(brief, 200);
        await().atMost(Duration.ofSeconds(20))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> brief.get("/me").status() == 401);
        expectEverywhere(brief, 401);
    }

    @Test
    void refusesATokenForAnotherAudience() throws IOException {
        JsonNode realm = Json.read(
                Files.readAllBytes(Stack.HOME.resolve("deploy/keycloak/homerounds-realm.json")), JsonNode.class);
        JsonNode mappers = realm.at("/clientScopes/0/protocolMappers");
        expectEverywhere(throughNewClient(Map.of("defaultClientScopes", List.of(), "protocolMappers", mappers)), 200);

        ((ObjectNode) mappers.findParent("included.custom.audience")).put("included.custom.audience", "payroll");

        expectEverywhere(throughNewClient(Map.of("defaultClientScopes", List.of(), "protocolMappers", mappers)), 401);
    }

    @Test
    void refusesATokenOfAnotherIssuer() {
        expectEverywhere(Realm.operator(), 401);
    }

    @Test
    void refusesAMemberOfTwoTenants() {
        expectEverywhere(Realm.newAdminOf(List.of("/north", "/south")), 403);
    }

    private static Api throughNewClient(Map<String, Object> settings) {
        String id = Realm.newName();
        Map<String, Object> client = new HashMap<>(settings);
        client.putAll(Map.of("clientId", id, "publicClient", true, "directAccessGrantsEnabled", true));
        Realm.add(Map.of("clients", List.of(client)));
        return Realm.signIn(id, "north-admin", "demo");
    }

    private static void expectEverywhere(Api api, int status) {
        OF_EACH_SERVICE.forEach(path -> api.get(path).expect(status));
    }
}

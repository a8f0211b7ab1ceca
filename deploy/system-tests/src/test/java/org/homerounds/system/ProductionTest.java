package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.homerounds.formats.json.Json;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The services as an image runs them, without the local stack's demo setting, against the local servers. */
class ProductionTest {
    private static final String READY = "/q/health/ready";

    private final Stack stack = Stack.get();
    private final int firstPort = Stack.freePorts();
    private final List<Process> started = new ArrayList<>();

    @TempDir
    private Path scratch;

    @AfterEach
    void stop() throws InterruptedException {
        started.forEach(Process::destroy);
        for (Process process : started) {
            process.waitFor();
        }
    }

    @Test
    void bootsAnswersTheManifestsProbesAndTurnsDemoAccountsAway() throws IOException {
        List<String> services = List.of("intake", "matrix", "solver", "visualization");
        for (String service : services) {
            start(service, firstPort + services.indexOf(service), Map.of());
        }

        for (String service : services) {
            int port = firstPort + services.indexOf(service);
            Process process = started.get(services.indexOf(service));
            await().atMost(Duration.ofMinutes(10))
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() -> !process.isAlive() || Api.statusAt(port, READY) == 200);
            assertThat(process.isAlive())
                    .as(Files.readString(scratch.resolve(service)))
                    .isTrue();
            List<JsonNode> probes = new YAMLMapper()
                    .readTree(Stack.HOME
                            .resolve("k8s/base/" + service + "/deployment.yaml")
                            .toFile())
                    .findValues("httpGet");
            assertThat(probes)
                    .hasSize(3)
                    .allMatch(probe -> Api.statusAt(port, probe.get("path").asText()) == 200);
            // A service answers its probes before it logs that it has started.
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(Files.readString(scratch.resolve(service)))
                            .contains("Profile prod activated"));
            assertThat(Files.readString(scratch.resolve(service))).doesNotContain("Unrecognized configuration");
        }
        assertThat(Api.admin().send(Api.at(firstPort, "/api/v1/me")).expect(403).text())
                .contains("Demo accounts");
        assertThat(Api.withToken(null)
                        .send(Api.at(firstPort + 3, "/"))
                        .expect(302)
                        .header("Location"))
                .contains("redirect_uri=https");
    }

    @Test
    void refusesToStartWithAGuessableSecret() throws Exception {
        assertThat(refusal("solver", Map.of("HOMEROUNDS_OIDC_SECRET", "change-me-0123456789-abcdefgh")))
                .contains("HOMEROUNDS_OIDC_SECRET must be real");
    }

    @Test
    void refusesToStartAsARoleThatBypassesRowLevelSecurity() throws Exception {
        assertThat(refusal(
                        "visualization",
                        Map.of(
                                "HOMEROUNDS_DATABASE_USER", "postgres",
                                "HOMEROUNDS_DATABASE_PASSWORD", stack.secret("HOMEROUNDS_POSTGRES_PASSWORD"),
                                "QUARKUS_FLYWAY_MIGRATE_AT_START", "false")))
                .contains("can bypass row-level security");
    }

    @Test
    void hasNoAccountWithAPasswordInTheRealmThatProductionImports() throws IOException {
        JsonNode realm = Json.read(
                Files.readAllBytes(Stack.HOME.resolve("deploy/keycloak/homerounds-realm.json")), JsonNode.class);

        assertThat(realm.findValues("credentials")).isEmpty();
        assertThat(realm.findValues("directAccessGrantsEnabled")).isEmpty();
        assertThat(realm.findValues("clientRoles")).hasToString("[{\"realm-management\":[\"manage-users\"]}]");
        assertThat(realm.findValuesAsText("secret")).hasSize(5).allMatch(secret -> secret.matches("\\$\\{\\w+}"));
    }

    private String refusal(String service, Map<String, String> changes) throws Exception {
        Process process = start(service, firstPort, changes);
        assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        assertThat(process.exitValue()).isNotZero();
        return Files.readString(scratch.resolve(service));
    }

    private Process start(String service, int port, Map<String, String> changes) throws IOException {
        String name = service + "-service" + (service.equals("solver") ? "-1" : "");
        JsonNode recipe =
                Json.read(Files.readAllBytes(stack.data.resolve("run/" + name + ".start.json")), JsonNode.class);
        ProcessBuilder builder = new ProcessBuilder(recipe.get("command")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve(service).toFile());
        Map<String, String> environment = builder.environment();
        recipe.get("environment").forEachEntry((variable, value) -> environment.put(variable, value.asText()));
        environment.keySet().removeAll(List.of("HOMEROUNDS_DEMO", "HOMEROUNDS_ROADS_ESTIMATE_OUTSIDE"));
        environment.putAll(Map.of("QUARKUS_HTTP_PORT", "" + port, "HOMEROUNDS_BEHIND_TLS_PROXY", "true"));
        environment.putAll(changes);
        Process process = builder.start();
        started.add(process);
        return process;
    }
}

package org.homerounds.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manifests and the Compose file, held against the services' own source. */
class AgreementTest {
    private static final List<ServiceSource> SERVICES = ServiceSource.all();
    private static final String NAME = "app.kubernetes.io/name";

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void givesEachServiceTheSettingsThatItNeedsAndNoneThatItWouldIgnore(Overlay overlay) {
        SERVICES.forEach(service -> expectSettings(service, overlay.environment(service.name())));
    }

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void usesEachServicesOwnImageAndPort(Overlay overlay) {
        for (ServiceSource service : SERVICES) {
            JsonNode container = overlay.container(service.name());
            assertThat(container.path("image").asText()).contains("/homerounds/" + service.name() + ":");
            assertThat(container.at("/ports/0/containerPort").asInt()).isEqualTo(service.port());
            assertThat(container.findValues("httpGet")).hasSize(3).allSatisfy(probe -> {
                assertThat(probe.path("port")).isEqualTo(container.at("/ports/0/name"));
                assertThat(probe.path("path").asText()).matches("/q/health/(started|ready|live)");
            });
            service.servicesCalled()
                    .forEach(callee -> assertThat(overlay.one("Service", callee)
                                    .at("/spec/ports/0/port")
                                    .asInt())
                            .isEqualTo(portOf(callee)));
        }
    }

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void hasEveryTopicAndGrantsEachServiceExactlyWhatItReadsAndWrites(Overlay overlay) {
        assertThat(overlay.all("KafkaTopic").stream()
                        .collect(Collectors.toMap(
                                topic -> topic.at("/metadata/name").asText(),
                                topic -> topic.at("/spec/partitions").asInt())))
                .isEqualTo(ServiceSource.topics());
        for (ServiceSource service : SERVICES) {
            JsonNode user = overlay.one("KafkaUser", service.name());
            assertThat(granted(user, "topic", "Read"))
                    .isEqualTo(service.topicsRead())
                    .isSubsetOf(ServiceSource.topics().keySet());
            assertThat(granted(user, "topic", "Write"))
                    .isEqualTo(service.topicsWritten())
                    .isSubsetOf(ServiceSource.topics().keySet());
            assertThat(service.groups())
                    .allMatch(group -> granted(user, "group", "Read").stream().anyMatch(group::startsWith));
        }
    }

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void scalesTheWorkersOnTheirOwnLagUpToThePartitions(Overlay overlay) {
        ServiceSource solver = SERVICES.get(2);
        JsonNode scaling = overlay.one("ScaledObject", solver.name()).path("spec");
        JsonNode trigger = scaling.at("/triggers/0/metadata");
        int threads = Integer.parseInt(overlay.environment(solver.name()).get("HOMEROUNDS_SOLVER_THREADS"));

        assertThat(solver.topicsRead()).containsExactly(trigger.path("topic").asText());
        assertThat(solver.groups())
                .containsExactly(trigger.path("consumerGroup").asText());
        assertThat(scaling.path("maxReplicaCount").asInt() * threads)
                .isBetween(1, ServiceSource.topics().get("solve-requests"));
    }

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void deniesByDefaultAndLetsThroughEveryCallBetweenServices(Overlay overlay) {
        assertThat(overlay.one("NetworkPolicy", "default-deny").at("/spec/podSelector"))
                .isEmpty();
        assertThat(overlay.one("NetworkPolicy", "strimzi").findValuesAsText("port"))
                .contains("443", "6443");
        for (ServiceSource caller : SERVICES) {
            for (ServiceSource callee : SERVICES) {
                boolean calls = caller.servicesCalled().contains(callee.name());
                assertThat(allows(overlay, caller, "egress", callee, callee.port()))
                        .as("out of %s to %s", caller.name(), callee.name())
                        .isEqualTo(calls);
                assertThat(allows(overlay, callee, "ingress", caller, callee.port()))
                        .as("into %s from %s", callee.name(), caller.name())
                        .isEqualTo(calls);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void boundsEveryPodAndHoldsNoSecret(Overlay overlay) {
        assertThat(overlay.all("Secret")).isEmpty();
        assertThat(overlay.resources().toString()).doesNotContain("demo-tokens", "north-admin");
        assertThat(overlay.all("Deployment")).hasSize(5).allSatisfy(deployment -> {
            String name = deployment.at("/metadata/name").asText();
            assertThat(overlay.container(name).at("/resources/limits").has("memory"))
                    .isTrue();
            assertThat(overlay.one("PodDisruptionBudget", name).at("/spec/selector"))
                    .isEqualTo(deployment.at("/spec/selector"));
            overlay.environment(name)
                    .forEach((variable, value) -> assertThat(variable.matches(".*(SECRET|PASSWORD)") ? value : "")
                            .as(variable)
                            .isEmpty());
        });
    }

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void givesKeycloakWhatItsRealmRefersTo(Overlay overlay) {
        Map<String, String> keycloak = overlay.environment("keycloak");

        assertThat(keycloak.keySet())
                .containsAll(Pattern.compile("\\$\\{(\\w+)}")
                        .matcher(ServiceSource.read("deploy/keycloak/homerounds-realm.json"))
                        .results()
                        .map(match -> match.group(1))
                        .toList());
    }

    @Test
    void composeHasTheSameSettingsAndTopics() throws IOException {
        JsonNode compose = Overlay.YAML.readTree(ServiceSource.read("deploy/compose/compose.yaml"));
        for (ServiceSource service : SERVICES) {
            Map<String, String> variables = new HashMap<>();
            // Jackson does not follow YAML's merge key.
            Stream.of(compose.path("x-addresses"), compose.at("/services/" + service.name() + "/environment"))
                    .flatMap(source -> source.properties().stream())
                    .forEach(entry ->
                            variables.put(entry.getKey(), entry.getValue().asText()));
            assertThat(variables.remove("<<")).isEqualTo("addresses");
            expectSettings(service, variables);
        }
        JsonNode matrix = compose.at("/services/matrix-service");
        assertThat(Overlay.items(matrix.path("volumes")))
                .map(JsonNode::asText)
                .contains("imported-roads:"
                        + matrix.at("/environment/HOMEROUNDS_ROADS_CACHE").asText());
        ServiceSource.topics()
                .forEach((topic, partitions) -> assertThat(
                                compose.at("/services/topics/command/0").asText())
                        .contains(" " + topic + ":" + partitions));
    }

    private static void expectSettings(ServiceSource service, Map<String, String> variables) {
        assertThat(variables.keySet())
                .as(service.name())
                .containsAll(service.needed())
                .isSubsetOf(service.understood());
        assertThat(variables)
                .doesNotContainKey("HOMEROUNDS_DEMO")
                .containsEntry("QUARKUS_HTTP_HOST", "0.0.0.0")
                .containsEntry("HOMEROUNDS_INTAKE_URL", "http://intake-service:" + portOf("intake-service"))
                .containsEntry("HOMEROUNDS_MATRIX_URL", "http://matrix-service:" + portOf("matrix-service"));
    }

    private static int portOf(String name) {
        return SERVICES.stream()
                .filter(service -> service.name().equals(name))
                .findFirst()
                .orElseThrow()
                .port();
    }

    private static Set<String> granted(JsonNode user, String type, String operation) {
        return Overlay.items(user.at("/spec/authorization/acls")).stream()
                .filter(acl -> acl.at("/resource/type").asText().equals(type)
                        && acl.path("operations").toString().contains(operation))
                .map(acl -> acl.at("/resource/name").asText())
                .collect(Collectors.toSet());
    }

    private static boolean allows(Overlay overlay, ServiceSource own, String direction, ServiceSource peer, int port) {
        return Overlay.items(overlay.one("NetworkPolicy", own.name()).at("/spec/" + direction)).stream()
                .anyMatch(rule -> rule.findValuesAsText(NAME).contains(peer.name())
                        && rule.findValuesAsText("port").contains("" + port));
    }
}

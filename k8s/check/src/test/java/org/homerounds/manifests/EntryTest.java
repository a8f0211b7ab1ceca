package org.homerounds.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Either way in serves both hosts over TLS, outwaits the longest request, and logs no query. */
class EntryTest {
    private static final List<String> SIGN_IN_PATHS = List.of("/realms/homerounds", "/resources");
    private static final String NGINX = "nginx.ingress.kubernetes.io/";

    @ParameterizedTest
    @ValueSource(strings = {"trial", "production"})
    void theGatewayServesBothHostsOverTlsAlone(String name) {
        Overlay overlay = Overlay.named(name);
        JsonNode gateway = overlay.one("Gateway", "homerounds").path("spec");
        List<JsonNode> serving = overlay.all("HTTPRoute").stream()
                .filter(route -> route.findValue("backendRefs") != null)
                .toList();

        assertThat(overlay.all("Ingress")).isEmpty();
        assertThat(serving)
                .map(route -> "https://" + route.at("/spec/hostnames/0").asText())
                .isEqualTo(addresses(overlay));
        assertThat(serving).allSatisfy(route -> {
            assertThat(route.at("/spec/parentRefs")).hasSize(1);
            assertThat(route.at("/spec/parentRefs/0/name").asText()).isEqualTo("homerounds");
            assertThat(Overlay.items(gateway.path("listeners")))
                    .filteredOn(listener -> listener.path("name").equals(route.findValue("sectionName")))
                    .map(listener -> listener.path("protocol").asText())
                    .containsExactly("HTTPS");
            JsonNode backend = route.at("/spec/rules/0/backendRefs/0");
            assertThat(overlay.one("Service", backend.path("name").asText()).at("/spec/ports/0/port"))
                    .isEqualTo(backend.path("port"));
        });
        assertThat(overlay.one("HTTPRoute", "sign-in").findValuesAsText("value"))
                .isEqualTo(SIGN_IN_PATHS);
        assertThat(Duration.parse("PT"
                        + overlay.one("HTTPRoute", "page")
                                .at("/spec/rules/0/timeouts/request")
                                .asText()))
                .isGreaterThan(ServiceSource.longestRequest());
        assertThat(overlay.one(
                                "EnvoyProxy",
                                gateway.at("/infrastructure/parametersRef/name").asText())
                        .at("/spec/telemetry/accessLog/disable")
                        .asBoolean())
                .isTrue();
        expectLetIn(overlay, "envoy-gateway-system");
    }

    @Test
    void theIngressNamesItsClassAndServesBothHosts() {
        Overlay overlay = Overlay.named("ingress");
        JsonNode ingress = overlay.one("Ingress", "homerounds");
        JsonNode annotations = ingress.at("/metadata/annotations");
        String controller = ingress.at("/spec/ingressClassName").asText();

        assertThat(controller)
                .as("the class, without which a controller may ignore it")
                .isNotEmpty();
        assertThat(overlay.all("Gateway")).isEmpty();
        assertThat(Overlay.items(ingress.findValue("hosts")))
                .map(JsonNode::asText)
                .isEqualTo(ingress.findValuesAsText("host"));
        assertThat(ingress.findValuesAsText("host"))
                .map(host -> "https://" + host)
                .isEqualTo(addresses(overlay));
        assertThat(ingress.at("/spec/rules/1").findValuesAsText("path")).isEqualTo(SIGN_IN_PATHS);
        assertThat(annotations.path(NGINX + "enable-access-log").asText()).isEqualTo("false");
        assertThat(Duration.ofSeconds(
                        annotations.path(NGINX + "proxy-read-timeout").asInt()))
                .isGreaterThan(ServiceSource.longestRequest());
        expectLetIn(overlay, controller.equals("nginx") ? "ingress-nginx" : controller);
    }

    private static List<String> addresses(Overlay overlay) {
        Map<String, String> keycloak = overlay.environment("keycloak");
        return List.of(keycloak.get("HOMEROUNDS_PUBLIC_URL"), keycloak.get("KC_HOSTNAME"));
    }

    private static void expectLetIn(Overlay overlay, String namespace) {
        JsonNode policy = overlay.one("NetworkPolicy", "entry");
        assertThat(policy.findValuesAsText("kubernetes.io/metadata.name")).containsExactly(namespace);
        assertThat(Overlay.items(policy.findValue("values")))
                .map(JsonNode::asText)
                .containsExactly("visualization-service", "keycloak")
                .allSatisfy(pod -> assertThat(overlay.container(pod).at("/ports/0/containerPort"))
                        .isEqualTo(policy.findValue("port")));
    }
}

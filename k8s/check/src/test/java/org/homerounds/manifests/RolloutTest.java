package org.homerounds.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.shutdown.ShutdownConfig;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What happens when pods are replaced. */
class RolloutTest {
    /** How long a stopping service waits for the records in hand, after its last request. */
    private static final Duration RECORDS = Duration.ofSeconds(15);

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void letsEveryRequestEndBeforeThePodIsKilled(Overlay overlay) {
        for (String service : List.of("intake-service", "matrix-service", "visualization-service")) {
            JsonNode pod = overlay.one("Deployment", service).at("/spec/template/spec");
            long notice = overlay.container(service)
                    .at("/lifecycle/preStop/sleep/seconds")
                    .asLong();
            Duration draining = QuarkusSettings.read(ShutdownConfig.class, overlay.environment(service))
                    .timeout()
                    .orElse(Duration.ZERO);

            assertThat(notice).as(service).isPositive();
            assertThat(draining).isGreaterThanOrEqualTo(ServiceSource.longestRequest());
            assertThat(Duration.ofSeconds(
                            pod.path("terminationGracePeriodSeconds").asLong()))
                    .isGreaterThan(draining.plusSeconds(notice).plus(RECORDS));
        }
    }

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void rollsEachServiceWhenItsCertificatesAreRenewed(Overlay overlay) {
        assertThat(ServiceSource.all())
                .allSatisfy(service -> assertThat(overlay.one("Deployment", service.name())
                                .at("/metadata/annotations")
                                .findValuesAsText("secret.reloader.stakater.com/auto"))
                        .containsExactly("true"));
    }

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void neverRunsTwoVersionsOfKeycloak(Overlay overlay) {
        assertThat(overlay.one("Deployment", "keycloak")
                        .at("/spec/strategy/type")
                        .asText())
                .isEqualTo("Recreate");
    }

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void letsOneReplicaFinishASignInThatAnotherBegan(Overlay overlay) {
        assertThat(overlay.environment("visualization-service"))
                .containsKey("QUARKUS_OIDC_AUTHENTICATION_STATE_SECRET");
    }

    @Test
    void keepsTheImportedRoadsForTheNextPod() {
        Overlay production = Overlay.named("production");
        String folder = production.environment("matrix-service").get("HOMEROUNDS_ROADS_CACHE");

        assertThat(production.volumeAt("matrix-service", folder).has("persistentVolumeClaim"))
                .isTrue();
    }
}

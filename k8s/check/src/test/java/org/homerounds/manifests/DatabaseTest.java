package org.homerounds.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.datasource.common.runtime.DataSourceUtil;
import io.quarkus.reactive.datasource.runtime.DataSourcesReactiveRuntimeConfig;
import io.quarkus.reactive.pg.client.runtime.DataSourcesReactivePostgreSQLConfig;
import io.vertx.pgclient.SslMode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** PostgreSQL's image, its encryption and its backups. */
class DatabaseTest {
    private static final String AUTHORITY = "/postgres/ca/ca.crt";
    private static final String VERIFIED = "?sslmode=verify-full&sslrootcert=" + AUTHORITY;

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void namesAnImageWithItsTypeAndDistribution(Overlay overlay) {
        assertThat(cluster(overlay).path("imageName").asText())
                .as("a bare version is a tag that CloudNativePG has retired")
                .matches(".*:\\d+\\.\\d+-(standard|minimal)-(?!bullseye)[a-z]+");
    }

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void isReachedOnlyByVerifiedTls(Overlay overlay) {
        assertThat(cluster(overlay).at("/postgresql/pg_hba/0").asText()).isEqualTo("hostnossl all all all reject");
        assertThat(overlay.environment("keycloak").get("KC_DB_URL")).endsWith(VERIFIED);
        expectAuthorityWithoutItsKey(overlay, "keycloak");
        for (String service : List.of("intake-service", "matrix-service", "visualization-service")) {
            Map<String, String> variables = overlay.environment(service);
            var pool = QuarkusSettings.read(DataSourcesReactiveRuntimeConfig.class, variables)
                    .dataSources()
                    .get(DataSourceUtil.DEFAULT_DATASOURCE_NAME)
                    .reactive();
            var driver = QuarkusSettings.read(DataSourcesReactivePostgreSQLConfig.class, variables)
                    .dataSources()
                    .get(DataSourceUtil.DEFAULT_DATASOURCE_NAME)
                    .reactive()
                    .postgresql();

            assertThat(driver.sslMode()).contains(SslMode.VERIFY_FULL);
            assertThat(pool.hostnameVerificationAlgorithm()).isEqualTo("HTTPS");
            assertThat(pool.trustCertificatePem().certs()).contains(List.of(AUTHORITY));
            assertThat(variables.get("QUARKUS_DATASOURCE_JDBC_URL"))
                    .isEqualTo("jdbc:" + variables.get("HOMEROUNDS_DATABASE_URL") + VERIFIED);
            expectAuthorityWithoutItsKey(overlay, service);
        }
    }

    @Test
    void archivesEveryChangeAndForgetsItWithinAMonth() {
        Overlay production = Overlay.named("production");
        JsonNode archiver = cluster(production).at("/plugins/0");
        JsonNode store = production.one(
                "ObjectStore", archiver.at("/parameters/barmanObjectName").asText());

        assertThat(archiver.path("isWALArchiver").asBoolean()).isTrue();
        assertThat(production.one("ScheduledBackup", "homerounds-db").at("/spec/pluginConfiguration/name"))
                .isEqualTo(archiver.path("name"));
        assertThat(Integer.parseInt(store.at("/spec/retentionPolicy").asText().replace("d", "")))
                .isBetween(1, 26);
    }

    @Test
    void restoresFromProductionsArchiveAndThenWritesToAnother() {
        JsonNode archive = cluster(Overlay.named("production")).at("/plugins/0/parameters");
        JsonNode restored = cluster(Overlay.named("restore"));

        assertThat(restored.path("bootstrap").fieldNames()).toIterable().containsExactly("recovery");
        assertThat(restored.at("/bootstrap/recovery/source")).isEqualTo(restored.at("/externalClusters/0/name"));
        assertThat(restored.at("/externalClusters/0/plugin/parameters")).isEqualTo(archive);
        assertThat(restored.at("/plugins/0/isWALArchiver").asBoolean()).isTrue();
        assertThat(restored.at("/plugins/0/parameters/serverName")).isNotEqualTo(archive.path("serverName"));
    }

    private static JsonNode cluster(Overlay overlay) {
        return overlay.one("Cluster", "homerounds-db").path("spec");
    }

    private static void expectAuthorityWithoutItsKey(Overlay overlay, String deployment) {
        JsonNode secret = overlay.volumeAt(deployment, AUTHORITY).path("secret");
        assertThat(secret.path("secretName").asText()).isEqualTo("homerounds-db-ca");
        assertThat(secret.findValuesAsText("key")).containsExactly("ca.crt");
    }
}

package org.homerounds.manifests;

import io.quarkus.oidc.runtime.OidcConfig;
import io.quarkus.reactive.datasource.runtime.DataSourcesReactiveRuntimeConfig;
import io.quarkus.reactive.pg.client.runtime.DataSourcesReactivePostgreSQLConfig;
import io.quarkus.runtime.shutdown.ShutdownConfig;
import io.smallrye.config.ConfigMappings;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import java.util.stream.Stream;

/** Settings that only the manifests make, as Quarkus's own classes name and read them. */
final class QuarkusSettings {
    private QuarkusSettings() {}

    static Stream<String> names() {
        return Stream.of(
                        ShutdownConfig.class,
                        OidcConfig.class,
                        DataSourcesReactiveRuntimeConfig.class,
                        DataSourcesReactivePostgreSQLConfig.class)
                .flatMap(mapping ->
                        ConfigMappings.getProperties(ConfigMappings.ConfigClass.configClass(mapping)).keySet().stream())
                .map(name -> name.replace("[*]", ""));
    }

    static <T> T read(Class<T> mapping, Map<String, String> environment) {
        return new SmallRyeConfigBuilder()
                .addDiscoveredConverters()
                .withSources(new EnvConfigSource(environment, 300))
                .withValidateUnknown(false)
                .withMapping(mapping)
                .build()
                .getConfigMapping(mapping);
    }
}

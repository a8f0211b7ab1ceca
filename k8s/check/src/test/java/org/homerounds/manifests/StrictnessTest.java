package org.homerounds.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No field that Kubernetes or Strimzi would not know, and so would drop or refuse. */
class StrictnessTest {
    private static final Map<String, Class<? extends HasMetadata>> STRIMZI = Map.of(
            "Kafka",
            Kafka.class,
            "KafkaNodePool",
            KafkaNodePool.class,
            "KafkaTopic",
            KafkaTopic.class,
            "KafkaUser",
            KafkaUser.class);

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void hasNoUnknownField(Overlay overlay) throws Exception {
        for (JsonNode resource : overlay.resources()) {
            if (!resource.path("apiVersion").asText().matches("(keda.sh|.*cnpg.io|gateway.envoyproxy.io)/.*")) {
                assertThat(unknownFields(resource))
                        .as("%s %s", resource.path("kind"), resource.at("/metadata/name"))
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void noticesAMisspeltField(Overlay overlay) throws Exception {
        JsonNode deployment = overlay.one("Deployment", "intake-service").deepCopy();
        JsonNode kafka = overlay.one("Kafka", "homerounds").deepCopy();
        ((ObjectNode) deployment.findValue("httpGet")).put("paht", "/");
        ((ObjectNode) kafka.at("/spec/kafka/listeners/0")).put("tsl", true);

        assertThat(unknownFields(deployment)).containsExactly("paht");
        assertThat(unknownFields(kafka)).containsExactly("tsl");
    }

    private static List<String> unknownFields(JsonNode resource) throws Exception {
        Class<? extends HasMetadata> strimzi = STRIMZI.get(resource.path("kind").asText());
        Object model = strimzi == null
                ? new KubernetesSerialization().unmarshal(resource.toString(), HasMetadata.class)
                : new ObjectMapper().treeToValue(resource, strimzi);
        List<String> unknown = new ArrayList<>();
        collect(model, unknown);
        return unknown;
    }

    /** The models keep what they do not know as "additional properties". */
    private static void collect(Object model, List<String> unknown) throws ReflectiveOperationException {
        if (model instanceof Collection<?> items) {
            for (Object item : items) {
                collect(item, unknown);
            }
        } else if (model != null
                && !(model instanceof Enum)
                && model.getClass().getName().startsWith("io.")) {
            for (Method getter : model.getClass().getMethods()) {
                if (getter.getName().equals("getAdditionalProperties")
                        && getter.invoke(model) instanceof Map<?, ?> extra) {
                    extra.keySet().forEach(field -> unknown.add(field.toString()));
                } else if (getter.getName().startsWith("get")
                        && getter.getParameterCount() == 0
                        && !getter.isBridge()) {
                    collect(getter.invoke(model), unknown);
                }
            }
        }
    }
}

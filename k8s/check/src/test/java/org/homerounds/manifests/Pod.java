package org.homerounds.manifests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The specification of a pod that a resource leads to, be it by way of an operator. */
record Pod(String name, JsonNode spec) {
    /** Envoy's pods run in its operator's namespace, and a backup runs in the database's pods. */
    private static final Set<String> PODLESS = Set.of(
            "Namespace",
            "ConfigMap",
            "Service",
            "PodDisruptionBudget",
            "NetworkPolicy",
            "Ingress",
            "Gateway",
            "HTTPRoute",
            "EnvoyProxy",
            "KafkaTopic",
            "KafkaUser",
            "ScaledObject",
            "TriggerAuthentication",
            "ScheduledBackup",
            "ObjectStore");

    static List<Pod> allIn(Overlay overlay) {
        return overlay.resources().stream()
                .filter(resource -> !PODLESS.contains(resource.path("kind").asText()))
                .map(resource -> of(resource, overlay))
                .toList();
    }

    private static Pod of(JsonNode resource, Overlay overlay) {
        String kind = resource.path("kind").asText();
        JsonNode spec = resource.path("spec");
        return new Pod(
                kind + " " + resource.at("/metadata/name").asText(),
                switch (kind) {
                    case "Deployment" -> spec.at("/template/spec");
                    case "KafkaNodePool" ->
                        broker(spec, overlay.one("Kafka", "homerounds").at("/spec/kafka"));
                    case "Kafka" -> entityOperator(spec);
                    case "Cluster" -> postgres(spec);
                    default -> throw new AssertionError("Say here which pods a " + kind + " makes");
                });
    }

    /** Each part of a pool's template replaces that part of the cluster's. */
    private static JsonNode broker(JsonNode pool, JsonNode kafka) {
        ObjectNode template =
                over(over(Overlay.YAML.createObjectNode(), kafka.path("template")), pool.path("template"));
        boolean asksForItsNode =
                kafka.has("rack") || kafka.findValuesAsText("type").contains("nodeport");
        return strimzi(
                template, asksForItsNode ? List.of("kafkaContainer", "initContainer") : List.of("kafkaContainer"));
    }

    private static JsonNode entityOperator(JsonNode kafka) {
        if (Stream.of("cruiseControl", "kafkaExporter").anyMatch(kafka::has)) {
            throw new AssertionError("Say here which further pods Strimzi makes");
        }
        return strimzi(
                kafka.at("/entityOperator/template"), List.of("topicOperatorContainer", "userOperatorContainer"));
    }

    /** Strimzi's default provider adds nothing that the restricted profile asks for. */
    private static JsonNode strimzi(JsonNode template, List<String> containers) {
        ObjectNode pod = over(Overlay.YAML.createObjectNode(), template.path("pod"));
        containers.forEach(name -> over(pod.withArray("containers").addObject(), template.path(name)));
        return pod;
    }

    /** CloudNativePG fills in each field that the cluster leaves out. Its backup plugin's sidecar cannot be loosened. */
    private static JsonNode postgres(JsonNode cluster) {
        ObjectNode pod = Overlay.YAML.createObjectNode();
        ObjectNode own = pod.putArray("containers").addObject().putObject("securityContext");
        own.put("runAsNonRoot", true).put("allowPrivilegeEscalation", false);
        own.putObject("capabilities").putArray("drop").add("ALL");
        over(own.putObject("seccompProfile").put("type", "RuntimeDefault"), cluster.path("seccompProfile"));
        over(own, cluster.path("securityContext"));
        over(
                pod.putObject("securityContext")
                        .put("runAsUser", cluster.path("postgresUID").asInt(26)),
                cluster.path("podSecurityContext"));
        return pod;
    }

    private static ObjectNode over(ObjectNode base, JsonNode fields) {
        fields.properties().forEach(field -> base.set(field.getKey(), field.getValue()));
        return base;
    }
}

package org.homerounds.manifests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An overlay as Kustomize has rendered it. */
record Overlay(String name, List<JsonNode> resources) {
    static final Path HOME = Path.of(System.getProperty("homerounds.home"));
    static final YAMLMapper YAML = new YAMLMapper();

    /** The last two are production with one of its options. */
    static Stream<Overlay> each() {
        return Stream.of("trial", "production", "ingress", "restore").map(Overlay::named);
    }

    static Overlay named(String name) {
        try {
            return new Overlay(
                    name,
                    YAML.readerFor(JsonNode.class)
                            .<JsonNode>readValues(HOME.resolve("k8s/check/target/" + name + ".yaml")
                                    .toFile())
                            .readAll());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<JsonNode> items(JsonNode array) {
        List<JsonNode> items = new ArrayList<>();
        array.forEach(items::add);
        return items;
    }

    List<JsonNode> all(String kind) {
        return resources.stream()
                .filter(resource -> resource.path("kind").asText().equals(kind))
                .toList();
    }

    JsonNode one(String kind, String name) {
        return all(kind).stream()
                .filter(resource -> resource.at("/metadata/name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + kind + " " + name));
    }

    JsonNode container(String deployment) {
        return one("Deployment", deployment).at("/spec/template/spec/containers/0");
    }

    /** The volume on which a container finds a path. */
    JsonNode volumeAt(String deployment, String path) {
        return items(container(deployment).path("volumeMounts")).stream()
                .filter(mount ->
                        Path.of(path).startsWith(mount.path("mountPath").asText()))
                .flatMap(mount -> items(one("Deployment", deployment).at("/spec/template/spec/volumes")).stream()
                        .filter(volume -> volume.path("name").equals(mount.path("name"))))
                .findFirst()
                .orElseThrow(() -> new AssertionError(deployment + " has no volume at " + path));
    }

    /** A value that comes from a secret is empty. */
    Map<String, String> environment(String deployment) {
        Map<String, String> variables = new HashMap<>();
        for (JsonNode source : container(deployment).path("envFrom")) {
            one("ConfigMap", source.at("/configMapRef/name").asText())
                    .path("data")
                    .properties()
                    .forEach(entry ->
                            variables.put(entry.getKey(), entry.getValue().asText()));
        }
        container(deployment)
                .path("env")
                .forEach(entry -> variables.put(
                        entry.path("name").asText(), entry.path("value").asText()));
        return variables;
    }

    @Override
    public String toString() {
        return name;
    }
}

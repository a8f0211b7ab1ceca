package org.homerounds.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The namespace admits only pods of Kubernetes' restricted profile. What it allows on conditions is refused here. */
class PodSecurityTest {
    private static final Set<String> VOLUME_FIELDS = Set.of(
            "name",
            "configMap",
            "csi",
            "downwardAPI",
            "emptyDir",
            "ephemeral",
            "persistentVolumeClaim",
            "projected",
            "secret");
    private static final List<String> NEVER_SET = List.of(
            "hostNetwork",
            "hostPID",
            "hostIPC",
            "hostPort",
            "hostProcess",
            "host",
            "privileged",
            "add",
            "procMount",
            "sysctls",
            "seLinuxOptions",
            "appArmorProfile");

    @ParameterizedTest
    @MethodSource("org.homerounds.manifests.Overlay#each")
    void admitsEveryPod(Overlay overlay) {
        assertThat(overlay.one("Namespace", "homerounds").findValuesAsText("pod-security.kubernetes.io/enforce"))
                .containsExactly("restricted");
        assertThat(Pod.allIn(overlay))
                .hasSize(8)
                .allSatisfy(
                        pod -> assertThat(violations(pod.spec())).as(pod.name()).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hostPID: true                                            | hostPID
            volumes: [{name: disk, hostPath: {path: /}}]             | hostPath
            securityContext: {runAsNonRoot: true}                    | seccompProfile
            securityContext: {runAsUser: 0}                          | runAsUser
            initContainers: [{name: first}]                          | allowPrivilegeEscalation
            initContainers: [{name: first}]                          | capabilities
            containers: [{securityContext: {runAsNonRoot: false}}]   | runAsNonRoot
            containers: [{securityContext: {privileged: true}}]      | privileged
            """)
    void noticesALoosenedPod(String change, String violation) throws IOException {
        JsonNode pod =
                Overlay.named("trial").one("Deployment", "solver-service").at("/spec/template/spec");
        Overlay.YAML
                .readTree(change)
                .properties()
                .forEach(field -> pod.withObject("").set(field.getKey(), field.getValue()));

        assertThat(violations(pod)).contains(violation);
    }

    private static List<String> violations(JsonNode pod) {
        List<String> found = new ArrayList<>();
        NEVER_SET.stream()
                .filter(field -> pod.findValues(field).stream()
                        .anyMatch(value -> !value.asText().equals("false")))
                .forEach(found::add);
        pod.path("volumes")
                .forEach(volume -> volume.properties().stream()
                        .map(Map.Entry::getKey)
                        .filter(field -> !VOLUME_FIELDS.contains(field))
                        .forEach(found::add));
        if (pod.findValuesAsText("runAsUser").contains("0")) {
            found.add("runAsUser");
        }
        Stream.of("containers", "initContainers")
                .flatMap(list -> Overlay.items(pod.path(list)).stream())
                .forEach(container ->
                        found.addAll(lacking(container.path("securityContext"), pod.path("securityContext"))));
        return found;
    }

    private static List<String> lacking(JsonNode own, JsonNode shared) {
        String seccomp = (own.has("seccompProfile") ? own : shared)
                .at("/seccompProfile/type")
                .asText();
        return Map.of(
                        "runAsNonRoot",
                                (own.has("runAsNonRoot") ? own : shared)
                                        .path("runAsNonRoot")
                                        .asBoolean(),
                        "seccompProfile", seccomp.matches("RuntimeDefault|Localhost"),
                        "allowPrivilegeEscalation",
                                !own.path("allowPrivilegeEscalation").asBoolean(true),
                        "capabilities", own.at("/capabilities/drop").toString().contains("\"ALL\""))
                .entrySet()
                .stream()
                .filter(rule -> !rule.getValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}

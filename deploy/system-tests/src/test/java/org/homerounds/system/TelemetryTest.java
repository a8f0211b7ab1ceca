package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Collector;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Traces, metrics and logs: that they tell the operator enough, and nothing about a patient. */
class TelemetryTest {
    private static final String NAME = "Zebedee";
    private static final Pattern METRIC = Pattern.compile("\\b(?:homerounds|http_server|jvm)_[a-z_]+");

    private final Stack stack = Stack.get();
    private final Api api = Api.admin();

    @Test
    void followsAPlanFromItsRequestToItsMapInOneTrace() {
        Day day = Days.ofNewCentre(10);
        api.put(Days.path(day), day);

        List<String> steps = traced(
                trace -> {
                    String plan = api.post(Days.path(day) + "/plans", "{\"seconds\": 0.2}", "traceparent", trace)
                            .json()
                            .get("id")
                            .asText();
                    api.ended("/plans/" + plan);
                },
                "visualization-service process PlanEnded");

        assertThat(steps)
                .contains(
                        "intake-service POST /api/v1/centres/{centre}/days/{date}/plans",
                        "matrix-service process DayList",
                        "solver-service process SolveRequest",
                        "intake-service process SolveResult");
    }

    @Test
    void leavesNoNameOrCoordinateInAnyLogSpanOrMetricAndNoNameOnKafka() throws IOException {
        Day day = Days.edited(
                Days.ofNewCentre(10),
                document -> document.findParents("name").forEach(named -> ((ObjectNode) named).put("name", NAME)));
        Location home = day.visits().get(0).location();
        String patients = "/centres/" + day.centre().id() + "/patients";

        List<String> steps = traced(
                trace -> {
                    String plan = api.plan(day).get("id").asText();
                    api.get("/maps/plans/" + plan).expect(200);
                    api.get("/plans/" + plan + "/workbook").expect(200);
                    api.put(patients + "/" + NAME, Map.of("id", NAME, "name", NAME, "address", NAME, "location", home));
                    api.get(patients + "?q=" + NAME).expect(200);
                    api.get(patients + "/" + NAME + "/data").expect(200);
                    api.get("/" + NAME).expect(404);
                    api.get("/maps/" + NAME).expect(404);
                    Api.withToken(null).get(patients + "/" + NAME).expect(401);
                    api.put(Days.path(day), "{\"" + NAME + "\": " + home.lat() + "}")
                            .expect(422);
                    api.put(Days.path(day), "{" + NAME).expect(400);
                    api.post("/geocodings", Map.of("addresses", List.of(NAME + " Road 1"), "near", home))
                            .expect(200);
                    api.call("DELETE", patients + "/" + NAME + "/data", null).expect(200);
                    api.call(
                                    "GET",
                                    "/maps/streets?bbox=" + home.lon() + "," + home.lat() + ",179,89",
                                    null,
                                    "traceparent",
                                    trace)
                            .expect(200);
                },
                "matrix-service GET /internal/v1/tenants/{tenant}/streets");

        assertThat(steps).isNotEmpty();
        String[] markers = {NAME, "" + home.lat(), "" + home.lon()};
        stack.logs().forEach((name, log) -> assertThat(log).as(name).doesNotContain(markers));
        assertThat(Collector.spans())
                .allSatisfy(seen -> assertThat(seen.span().toString()).doesNotContain(markers));
        assertThat(metrics())
                .doesNotContain(markers)
                .doesNotContain(day.centre().id());
        for (String topic :
                List.of("day-lists", "solve-requests", "solve-results", "plans", "erasures", "dead-letters")) {
            assertThat(Topics.all(topic))
                    .as(topic)
                    .noneMatch(record -> record.toString().contains(NAME));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"alerts.yaml", "dashboard.json"})
    void servesEveryMetricThatIsWatched(String file) throws IOException {
        api.plan(Days.ofNewCentre(10));
        List<String> watched = METRIC.matcher(Files.readString(Stack.HOME.resolve("deploy/monitoring/" + file)))
                .results()
                .map(match -> match.group())
                .toList();

        assertThat(watched).isNotEmpty();
        await().atMost(Duration.ofSeconds(90))
                .pollInterval(Duration.ofSeconds(1))
                .untilAsserted(() -> assertThat(metrics()
                                .lines()
                                .map(line -> line.split("[{ ]")[0])
                                .distinct())
                        .containsAll(watched));
    }

    @Test
    void hidesMetricsFromWhoeverComesThroughAProxy() {
        Api.withToken(null)
                .send(Api.at(stack.port, "/q/metrics").header("X-Forwarded-For", "192.0.2.1"))
                .expect(404);
    }

    @Test
    void logsAJsonObjectToALine() throws IOException {
        Map<String, String> logs = stack.logs();
        logs.keySet().removeIf(name -> !name.contains("-service"));

        assertThat(logs).hasSizeGreaterThanOrEqualTo(4);
        logs.forEach((name, log) -> assertThat(log.lines())
                .as(name)
                .isNotEmpty()
                .allSatisfy(line -> assertThat(name)
                        .startsWith(Json.read(line.getBytes(StandardCharsets.UTF_8), JsonNode.class)
                                .get("service")
                                .asText())));
    }

    /** Gives the work a new traceparent, and returns that trace's steps once the last has come. */
    private static List<String> traced(Consumer<String> work, String last) {
        String id = UUID.randomUUID().toString().replace("-", "");
        Supplier<List<String>> steps = () -> Collector.spans().stream()
                .filter(seen -> seen.trace().equals(id))
                .map(seen -> seen.service() + " " + seen.span().getName())
                .toList();
        Collector.listen(Stack.get().collectorPort());
        work.accept("00-" + id + "-0123456789abcdef-01");
        await().atMost(Duration.ofMinutes(1))
                // The services export apart, each once a second.
                .during(Duration.ofSeconds(2))
                .untilAsserted(() -> assertThat(steps.get()).contains(last));
        return steps.get();
    }

    private String metrics() {
        return stack.services().values().stream()
                .map(port -> Api.withToken(null)
                        .send(Api.at(port, "/q/metrics").header("Accept", "text/plain"))
                        .expect(200)
                        .text())
                .collect(Collectors.joining("\n"));
    }
}

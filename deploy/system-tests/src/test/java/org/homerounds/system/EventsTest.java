package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What travels on Kafka, and what becomes of records that should not. */
class EventsTest {
    private static final List<String> TOPICS = List.of("day-lists", "solve-requests", "solve-results", "plans");

    private final Api api = Api.admin();

    @Test
    void keepsNamesAddressesAndSkillsOffTopicsAndOutOfLogs() throws IOException {
        Day day = Days.edited(Days.ofNewCentre(10), document -> {
            document.get("visits")
                    .forEach(visit -> ((ObjectNode) visit)
                            .put("name", "MARKER")
                            .put("address", "MARKER")
                            .put("patient", "MARKER")
                            .putArray("skills")
                            .add("MARKER"));
            document.get("caregivers")
                    .forEach(caregiver -> ((ObjectNode) caregiver)
                            .put("name", "MARKER")
                            .putArray("skills")
                            .add("MARKER"));
        });
        String latitude = String.valueOf(day.visits().get(0).location().lat());

        String plan = api.plan(day).get("id").asText();
        api.get("/maps/plans/" + plan).expect(200);

        for (String topic : TOPICS) {
            List<String> payloads = payloads(topic, plan);
            assertThat(payloads).as(topic).isNotEmpty().noneMatch(payload -> payload.contains("MARKER"));
            assertThat(payloads.toString().contains(latitude))
                    .as("coordinates on " + topic)
                    .isEqualTo(!topic.startsWith("solve"));
        }
        try (Stream<Path> logs = Files.list(Stack.get().data.resolve("logs"))) {
            for (Path log : logs.toList()) {
                assertThat(Files.readString(log)).as(log.toString()).doesNotContain("MARKER", latitude);
            }
        }
    }

    @Test
    void runsSeveralSearchesOnDifferentPartitionsAndKeepsTheBest() {
        String plan = api.request(Days.ofNewCentre(100), "{\"iterations\": 20, \"searches\": 3}");
        JsonNode done = api.ended(plan);

        assertThat(Topics.about("solve-requests", plan).stream()
                        .map(ConsumerRecord::partition)
                        .distinct())
                .hasSize(3);
        LongSummaryStatistics alone = IntStream.rangeClosed(1, 3)
                .mapToObj(seed -> api.request(
                        Days.ofNewCentre(100), "{\"iterations\": 20, \"searches\": 1, \"seed\": " + seed + "}"))
                .mapToLong(single -> api.ended(single).at("/totals/costSeconds").asLong())
                .summaryStatistics();
        assertThat(done.at("/totals/costSeconds").asLong())
                .isEqualTo(alone.getMin())
                .isLessThan(alone.getMax());
    }

    @Test
    void aSearchThatStopsEarlyEndsLongBeforeItsSeconds() {
        String plan = api.request(Days.ofNewCentre(10), "{\"stopEarly\": true, \"seconds\": 600}");

        assertThat(api.ended(plan).at("/totals/visited").asInt()).isPositive();
    }

    @Test
    void takesNoHarmFromRecordsThatComeAgain() {
        JsonNode done = api.plan(Days.ofNewCentre(10));
        String plan = done.get("id").asText();
        String map = api.get("/maps/plans/" + plan).text();

        TOPICS.forEach(topic -> payloads(topic, plan).forEach(payload -> Topics.send(topic, plan, payload)));
        api.plan(Days.ofNewCentre(10));

        assertThat(api.get("/plans/" + plan).json()).isEqualTo(done);
        assertThat(api.get("/maps/plans/" + plan).text()).isEqualTo(map);
        assertThat(payloads("dead-letters", plan)).isEmpty();
    }

    @Test
    void refusesAScheduleThatBreaksTheRulesHoweverCheapItIs() {
        String plan = api.request(Days.ofNewCentre(100), "{\"seconds\": 600, \"searches\": 2}");
        await().atMost(Duration.ofMinutes(1)).until(() -> api.get(plan).json().has("routes"));

        Topics.send("solve-results", plan, """
                {"version": 1, "kind": "found", "search": 1, "progress": 1, "schedule": {"rounds": [], "leftOut": []}}""");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get(plan).json().get("progress").asDouble() >= 0.5);

        assertThat(api.post(plan + "/stop", null).json().at("/totals/visited").asInt())
                .isGreaterThan(80);
    }

    @ParameterizedTest
    @ValueSource(strings = {"day-lists", "solve-requests", "solve-results"})
    void sendsAnUnreadableRecordToTheDeadLettersAndFailsItsPlan(String topic) {
        String plan = api.request(Days.ofNewCentre(100), "{\"seconds\": 600, \"searches\": 1}");

        Topics.send(topic, plan, "{\"version\": 1, broken");

        JsonNode failed = api.ended(plan);
        assertThat(failed.get("status").asText()).isEqualTo("failed");
        assertThat(failed.get("failure").asText()).contains("Plan again");
        await().until(() -> payloads("dead-letters", plan), List.of("{\"version\": 1, broken")::equals);
    }

    private static List<String> payloads(String topic, String plan) {
        return Topics.about(topic, plan).stream().map(ConsumerRecord::value).toList();
    }
}

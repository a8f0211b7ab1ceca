package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.system.stack.FaultRun;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Topics;
import org.homerounds.system.stack.WeekCentre;
import org.junit.jupiter.api.Test;

/** The short form of {@link FullFaultRun}. */
class SurvivalTest {
    @Test
    void finishesEveryPlanAndAWeekOnceThoughEachServiceTheBrokerAndTheDatabaseAreKilled() throws IOException {
        WeekCentre centre = new WeekCentre(8, 2);
        centre.api.post(centre.week + "/fill", null).expect(200);
        FaultRun run = new FaultRun();
        String week = centre.search(centre.week, "{'seconds':13,'searches':1}");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> centre.api.get(week).json().has("totals"));
        run.strike(12, "solver-service-1", "visualization-service", "kafka");
        run.strike(12, "matrix-service", "intake-service", "postgres");

        run.expectEveryPlanOnceAndValid(24);

        JsonNode ended = centre.ended(week);
        assertThat(ended.at("/totals/visited").asInt()).isEqualTo(8 * 9);
        assertThat(Stack.get()
                        .sql(
                                "intake",
                                "north",
                                "select count(*) from plan where week_search = '"
                                        + ended.get("id").asText() + "'"))
                .isEqualTo(7);
        List<Double> progress = Topics.all("solve-results").stream()
                .filter(record -> record.key().endsWith(ended.get("id").asText())
                        && record.value().contains("week-found"))
                .map(record -> WeekCentre.json(record.value()).get("progress").asDouble())
                .toList();

        assertThat(IntStream.range(2, progress.size()))
                .as("no more than a slice is lost, of %s", progress)
                .isNotEmpty()
                .allMatch(slice -> progress.get(slice) >= progress.get(slice - 2));
    }
}

package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Topics;
import org.junit.jupiter.api.Test;

/** From a token to GeoJSON. */
class PlanningTest {
    private final Api api = Api.admin();

    @Test
    void plansADayOnTheRoadsAndDrawsItAlongThem() {
        Day day = Days.ofNewCentre(60);

        JsonNode answer = api.plan(day);
        JsonNode map =
                api.get("/maps/plans/" + answer.get("id").asText()).expect(200).json();

        Plan plan = Json.read(Json.write(answer), Plan.class);
        Travel travel = new org.homerounds.roads.Surveyor(Days.roads()).measure(Sites.of(day));
        assertThat(plan.travelSource()).isEqualTo("osm");
        assertThat(PlanVerifier.faults(day, plan, travel::length)).isEmpty();
        assertThat(plan.totals().visited()).isGreaterThan(45);
        assertThat(features(map, "Point"))
                .hasSize(plan.routes().stream()
                        .mapToInt(route -> route.stops().size())
                        .sum());
        List<JsonNode> lines = features(map, "LineString");
        assertThat(lines).hasSameSizeAs(plan.routes());
        assertThat(lines.stream().mapToDouble(PlanningTest::metres).sum())
                .as("the lines are as long as the roads driven")
                .isCloseTo(plan.totals().travelMetres(), org.assertj.core.data.Percentage.withPercentage(3));
    }

    @Test
    void usesTheMatrixThatADayBrings() {
        Day day = Days.edited(Days.ofNewCentre(10), document -> {
            ArrayNode rows = document.putObject("travel").putArray("seconds");
            for (int from = 0; from <= 10; from++) {
                ArrayNode row = rows.addArray();
                for (int to = 0; to <= 10; to++) {
                    row.add(from == to ? 0 : 100 + 7 * from + to);
                }
            }
        });

        Plan plan = Json.read(Json.write(api.plan(day)), Plan.class);

        assertThat(plan.travelSource()).isEqualTo("given");
        assertThat(plan.totals().visited()).isPositive();
        assertThat(PlanVerifier.faults(day, plan, Travel.given(day.travel(), Set.of(TravelMode.CAR))::length))
                .isEmpty();
    }

    @Test
    void saysSoWhereThereIsNoRoadData() {
        Day elsewhere = Days.edited(
                Days.ofNewCentre(10),
                document -> document.findValues("location")
                        .forEach(location -> ((ObjectNode) location)
                                .put("lat", location.get("lat").asDouble() - 20)));

        JsonNode plan = api.plan(elsewhere);

        assertThat(plan.get("travelSource").asText()).isEqualTo("estimate");
        assertThat(api.get("/maps/plans/" + plan.get("id").asText()).json().findValuesAsText("geometrySource"))
                .containsOnly("estimate");
    }

    @Test
    void givesAPlainPlanForADayWithNoVisitsOrNoCaregivers() {
        Day day = Days.ofNewCentre(10);

        JsonNode idle = api.plan(Days.edited(day, document -> document.putArray("visits")));
        JsonNode unstaffed = api.plan(Days.edited(day, document -> document.putArray("caregivers")));

        assertThat(idle.get("routes")).isEmpty();
        assertThat(idle.get("unvisited")).isEmpty();
        assertThat(unstaffed.get("routes")).isEmpty();
        assertThat(unstaffed.findValuesAsText("reason")).hasSize(10).containsOnly("no-caregivers");
        assertThat(api.get("/maps/plans/" + idle.get("id").asText())
                        .expect(200)
                        .json()
                        .get("features"))
                .isEmpty();
    }

    @Test
    void plansTheDayAsItStoodAndOnlyOnceForOneKey() {
        Day day = Days.ofNewCentre(10);
        String plans = Days.path(day) + "/plans";
        api.put(Days.path(day), day).expect(201);

        String first = api.post(plans, "{\"seconds\": 0.2}", "Idempotency-Key", "k")
                .expect(202)
                .json()
                .get("id")
                .asText();
        api.put(Days.path(day), Days.edited(day, document -> document.putArray("visits")))
                .expect(200);

        assertThat(api.post(plans, "{\"seconds\": 0.2}", "Idempotency-Key", "k")
                        .json()
                        .get("id")
                        .asText())
                .isEqualTo(first);
        assertThat(api.post(plans, "{\"seconds\": 1}", "Idempotency-Key", "k").faultyFields())
                .containsExactly("Idempotency-Key");
        assertThat(api.get(plans).each("id")).containsExactly(first);
        assertThat(api.ended("/plans/" + first).at("/totals/visited").asInt()).isPositive();
        assertThat(api.get("/plans/" + first + "/day").json()).isEqualTo(Days.document(day));
    }

    @Test
    void showsTheBestSoFarAndStopsEarlyWithIt() {
        String plan = api.request(Days.ofNewCentre(100), "{\"seconds\": 600}");
        JsonNode early =
                await().atMost(Duration.ofMinutes(1)).until(() -> api.get(plan).json(), seen -> seen.has("routes"));
        api.get("/maps" + plan).expect(404);

        JsonNode stopped = api.post(plan + "/stop", null).expect(200).json();

        assertThat(early.get("status").asText()).isEqualTo("solving");
        assertThat(stopped.get("status").asText()).isEqualTo("done");
        assertThat(stopped.at("/totals/costSeconds").asLong())
                .isBetween(1L, early.at("/totals/costSeconds").asLong());
        api.get("/maps" + plan).expect(200);
    }

    @Test
    void freesTheWorkersOfACancelledPlan() {
        String plan = api.request(Days.ofNewCentre(100), "{\"seconds\": 600}");
        await().atMost(Duration.ofMinutes(1)).until(() -> api.get(plan).json().has("routes"));

        assertThat(api.post(plan + "/cancel", null).json().get("status").asText())
                .isEqualTo("cancelled");

        AtomicInteger slices = new AtomicInteger();
        await().atMost(Duration.ofMinutes(1))
                .during(Duration.ofSeconds(5))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> {
                    int now = Topics.about("solve-requests", plan).size();
                    return slices.getAndSet(now) == now;
                });
        assertThat(api.get(plan).json().get("status").asText()).isEqualTo("cancelled");
        api.post(plan + "/publish", null).expect(409);
    }

    private static List<JsonNode> features(JsonNode map, String type) {
        return map.get("features")
                .valueStream()
                .filter(feature -> feature.at("/geometry/type").asText().equals(type))
                .toList();
    }

    private static double metres(JsonNode line) {
        List<Location> points = line.at("/geometry/coordinates")
                .valueStream()
                .map(at -> new Location(at.get(1).asDouble(), at.get(0).asDouble()))
                .toList();
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i - 1).metresTo(points.get(i)))
                .sum();
    }
}

package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.homerounds.system.stack.WeekCentre.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.WeekCentre;
import org.junit.jupiter.api.Test;

/** From the registers to published weeks, and what then happens to their days. */
class WeekTest {
    private final WeekCentre centre = new WeekCentre(10, 3);
    private final Api api = centre.api;

    /** By date. */
    private static Map<String, JsonNode> made(JsonNode week, String visit) {
        Map<String, JsonNode> made = new TreeMap<>();
        week.get("days")
                .forEach(day -> day.get("visits")
                        .valueStream()
                        .filter(line -> line.get("id").asText().equals(visit))
                        .forEach(line -> made.put(day.get("date").asText(), line)));
        return made;
    }

    private static List<String> each(JsonNode week, String pointer) {
        return week.get("days")
                .valueStream()
                .map(day -> day.at(pointer).asText())
                .toList();
    }

    private String day(Object date) {
        return centre.path + "/days/" + date;
    }

    private JsonNode replan(Object date, String order) {
        return api.ended(api.post(day(date) + "/plans", json(order))
                .expect(202)
                .header("Location")
                .substring("/api/v1".length()));
    }

    @Test
    void aPublishedWeekGivesTheNextItsFacesTimesAndDays() {
        JsonNode first = centre.plan(centre.week);

        assertThat(first.at("/totals/visited").asInt()).isEqualTo(10 * 9);
        assertThat(first.get("breaches")).isEmpty();
        assertThat(each(first, "/differences")).containsOnly("0");
        assertThat(each(first, "/stale")).containsOnly("false");
        String monday = first.at("/days/0/plan/id").asText();
        assertThat(api.get("/plans/" + monday).json().get("preset").asText()).isEqualTo("everyday");
        assertThat(api.get(day(Days.MONDAY) + "/plans").each("id")).containsExactly(monday);
        api.get("/plans/" + first.at("/search/id").asText()).expect(404);
        api.post("/plans/" + monday + "/edits/preview", null).expect(200);
        await().atMost(Duration.ofSeconds(30))
                .until(() -> api.get("/maps/plans/" + monday).status() == 200);

        assertThat(each(centre.publish(centre.week, List.of()).expect(200).json(), "/published/id"))
                .isEqualTo(each(first, "/plan/id"));
        String usual = made(first, "p1-call")
                .values()
                .iterator()
                .next()
                .get("caregiver")
                .asText();
        String other = usual.equals("c1") ? "c2" : "c1";
        centre.edit(
                "/patients/p1",
                patient -> patient.withObject("/standingVisits/0")
                        .set("usual", json("{'caregivers':['" + other + "'],'start':'10:45'}")));
        JsonNode next = centre.plan(centre.path + "/weeks/" + Days.MONDAY.plusWeeks(1));

        int kept = 0;
        for (int p = 2; p <= 10; p++) {
            for (String visit : List.of("p" + p + "-call", "p" + p + "-shower")) {
                Map<String, JsonNode> again = made(next, visit);
                kept += (int) made(first, visit).entrySet().stream()
                        .filter(was -> was.getValue()
                                .get("caregiver")
                                .equals(again.getOrDefault(
                                                LocalDate.parse(was.getKey())
                                                        .plusWeeks(1)
                                                        .toString(),
                                                json("{}"))
                                        .get("caregiver")))
                        .count();
            }
        }
        assertThat(kept).isGreaterThan(9 * 9 * 3 / 4);
        assertThat(made(next, "p1-call").values())
                .hasSize(7)
                .allMatch(call -> call.get("start").asText().substring(11).compareTo("10:00") > 0);
        assertThat(next.get("usualRounds"))
                .filteredOn(round -> round.get("fixed").asBoolean())
                .singleElement()
                .matches(round -> round.at("/caregivers/0").asText().equals(other));
    }

    @Test
    void aMovableVisitIsDueAsOftenWhateverIsMovedMissedOrFilledAgain() {
        centre.edit(
                "/patients/p1",
                patient -> patient.withObject("/standingVisits/1").put("timesAWeek", 1));
        centre.edit(
                "/patients/p1", patient -> patient.set("pauses", json("[{'from':'2027-01-12','until':'2027-01-15'}]")));
        centre.plan(centre.week);
        centre.publish(centre.week, List.of()).expect(200);
        centre.edit("/patients/p1", patient -> patient.remove("pauses"));
        assertThat(each(api.get(centre.week).json(), "/differences"))
                .containsExactly("0", "1", "1", "1", "1", "0", "0");
        assertThat(made(centre.plan(centre.week), "p1-shower")).containsOnlyKeys("2027-01-11");
        centre.publish(centre.week, List.of()).expect(200);

        String monday = day(Days.MONDAY);
        api.post(
                        monday + "/reports",
                        Map.of(
                                "id",
                                UUID.randomUUID(),
                                "visit",
                                "p1-shower",
                                "kind",
                                "not-made",
                                "reason",
                                "no-answer",
                                "at",
                                "09:00"))
                .expect(200);
        assertThat(api.post(monday + "/moves", json("{'visit':'p1-shower','to':'2027-01-16'}"))
                        .faultyFields())
                .containsExactly("to");
        assertThat(api.post(monday + "/moves", json("{'visit':'p1-call','to':'2027-01-13'}"))
                        .faultyFields())
                .containsExactly("visit");
        api.post(monday + "/moves", json("{'visit':'p1-shower','to':'2027-01-13'}"))
                .expect(200)
                .each("id")
                .forEach(plan -> api.ended("/plans/" + plan));

        JsonNode moved = api.post(centre.week + "/fill", null).expect(200).json();
        assertThat(made(moved, "p1-shower"))
                .containsOnlyKeys("2027-01-13")
                .allSatisfy((date, visit) -> assertThat(visit.has("caregiver")).isTrue());
        assertThat(each(moved, "/differences")).containsOnly("0");
        String wednesday = day("2027-01-13");
        api.post(wednesday + "/fill", null, "If-Match", api.get(wednesday).header("ETag"))
                .expect(200);
        JsonNode again = centre.plan(centre.week);
        assertThat(again.at("/search/from").asText()).isEqualTo("2027-01-12");
        assertThat(again.at("/days/0/plan/id")).isEqualTo(moved.at("/days/0/plan/id"));
        assertThat(made(again, "p1-shower")).hasSize(1);
        assertThat(made(again, "p2-shower")).hasSize(2);
    }

    @Test
    void aDayAloneKeepsToTheHoursThatTheWeekLeavesAndPublishingWarnsOfABreach() {
        JsonNode week = centre.plan(centre.week);
        JsonNode busiest = week.get("caregivers")
                .valueStream()
                .max(Comparator.comparingInt(
                        one -> one.at("/hours/0/workSeconds").asInt()))
                .orElseThrow();
        String id = busiest.get("id").asText();
        centre.edit(
                "/caregivers/" + id,
                caregiver -> caregiver.withObject("/contract").put("weeklyHours", 1));

        JsonNode warnings =
                centre.publish(centre.week, List.of()).expect(409).json().get("warnings");
        assertThat(warnings)
                .singleElement()
                .matches(warning -> warning.at("/breach/caregiver").asText().equals(id));
        assertThat(each(api.get(centre.week).json(), "/published/id")).containsOnly("");
        centre.publish(centre.week, List.of(warnings.at("/0/key").asText())).expect(200);

        JsonNode tuesday = replan("2027-01-12", "{'iterations':500}");
        assertThat(tuesday.get("routes").findValuesAsText("caregiver"))
                .isNotEmpty()
                .doesNotContain(id);
        api.post("/plans/" + tuesday.get("id").asText() + "/publish", null).expect(200);
        assertThat(centre.plan(centre.week).get("breaches")).isEmpty();
    }

    @Test
    void aSearchKeepsFactsAndEditsAndCanBeStoppedOrCancelled() {
        assertThat(api.post(centre.week + "/searches?days=2", null).faultyFields())
                .containsExactly("2027-01-11", "2027-01-12");
        api.post(centre.week + "/fill", null).expect(200);
        JsonNode tuesday = replan(
                "2027-01-12", "{'iterations':200,'absent':['c1'],'pins':[{'visit':'p3-call','caregiver':'c3'}]}");
        api.post("/plans/" + tuesday.get("id").asText() + "/publish", null).expect(200);
        List<String> lists = each(api.get(centre.week).json(), "/revision");

        String cancelled = centre.search(centre.week, "{'seconds':300,'searches':1}");
        assertThat(api.call("DELETE", centre.path + "/patients/p1/data", null).status())
                .isEqualTo(409);
        assertThat(api.post(cancelled + "/cancel", null).json().get("status").asText())
                .isEqualTo("cancelled");
        assertThat(each(api.get(centre.week).json(), "/revision")).isEqualTo(lists);

        String stopped = centre.search(centre.week, "{'seconds':300,'searches':1}");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get(stopped).json().has("totals"));
        ObjectNode thursday = (ObjectNode) api.get(day("2027-01-14")).json();
        thursday.withObject("/visits/0").put("minutes", 33);
        api.put(day("2027-01-14"), thursday).expect(200);
        assertThat(api.post(stopped + "/stop", null).json().get("status").asText())
                .isEqualTo("done");

        JsonNode week = api.get(centre.week).json();
        assertThat(week.at("/days/1/visits").findValuesAsText("caregiver"))
                .isNotEmpty()
                .doesNotContain("c1");
        assertThat(made(week, "p3-call").get("2027-01-12").get("caregiver").asText())
                .isEqualTo("c3");
        assertThat(made(week, "p1-call").get("2027-01-14").get("minutes").asInt())
                .isEqualTo(33);
        assertThat(each(week, "/stale")).containsExactly("false", "false", "false", "true", "false", "false", "false");
        IntStream.rangeClosed(1, 10)
                .forEach(p -> assertThat(made(week, "p" + p + "-shower")).hasSize(2));
        assertThat(Stack.get()
                        .sql(
                                "intake",
                                "north",
                                "select count(*) from week_search w join plan p on p.id = w.plan where centre = '"
                                        + centre.id + "' and (brief is not null or schedule is not null)"))
                .isZero();
    }
}

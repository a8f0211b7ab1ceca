package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Wishes;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.roads.Surveyor;
import org.homerounds.samples.MadeUpTown;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    private final Api api = Api.admin();
    private final String centre = Days.newCentre();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "two-caregivers",
                "owed-break",
                "several-breaks",
                "wishes",
                "from-home",
                "even-load",
                "cautious",
                "night-autumn"
            })
    void aRuleHoldsThroughTheServices(String example) throws IOException {
        Day day = example(example);

        Plan plan = Json.read(Json.write(api.plan(day)), Plan.class);

        assertThat(plan.routes()).isNotEmpty();
        assertThat(PlanVerifier.faults(
                        day, plan, Travel.given(day.travel(), Sites.of(day).modes())::length))
                .isEmpty();
    }

    @Test
    void theLastSliceOfASearchBringsTheRemedy() throws IOException {
        JsonNode plan = api.ended(api.request(example("crowded-out"), "{\"iterations\": 450000, \"searches\": 1}"));

        assertThat(plan.at("/unvisited/0/remedy/minutes").asInt()).isEqualTo(20);
    }

    @Test
    void thePapersAlgorithmsRefuseARichDay() throws IOException {
        Day day = example("soft-window");
        api.put(Days.path(day), Days.document(day)).expect(201);

        assertThat(api.post(Days.path(day) + "/plans", "{\"algorithm\": \"a0\"}")
                        .expect(422)
                        .faultyFields())
                .containsExactly("algorithm");
    }

    @Test
    void familiarFacesAreLearntFromPublishedPlans() throws IOException {
        Day monday = example("familiar-faces");
        Day tuesday = monday.movedTo(monday.date().plusDays(1)).withPreset(Preset.LEAST_TRAVEL);
        Day strangers = tuesday.withVisits(tuesday.visits().stream()
                .map(visit -> visit.withWishes(Wishes.NONE))
                .toList());
        String order = "{\"seconds\": 0.3, \"preset\": \"familiar-faces\"}";
        JsonNode first = api.plan(monday);
        assertThat(api.ended(api.request(strangers, order)).get("routes")).hasSize(1);

        api.post("/plans/" + first.get("id").asText() + "/publish", null).expect(200);

        assertThat(api.ended(api.request(strangers, order)).get("routes").findValuesAsText("place"))
                .containsExactly("start", "v1", "end", "start", "v2", "end");
    }

    @Test
    void theRegistersRulesReachTheDayAndItsPlan() {
        Location home = Days.ofNewCentre(10).visits().get(0).location();
        Location patient = Days.ofNewCentre(10).visits().get(1).location();
        String at = "/centres/" + centre;
        api.put(at, Map.of("id", centre, "location", MadeUpTown.CENTRE, "timeZone", "Europe/Berlin"))
                .expect(201);
        store("/services/" + centre, "{'id': '%s', 'minutes': 15}", centre);
        for (String id : List.of("c1", "c2")) {
            store(at + "/caregivers/" + id, """
                    {'id': '%s', 'gender': 'female', 'languages': ['tr'], 'maxOvertimeMinutes': 30,
                     'owedBreak': {'afterHours': 6, 'minutes': 30}, 'startLocation': {'lat': %s, 'lon': %s},
                     'shifts': [{'days': ['mon'], 'start': '08:00', 'end': '16:00',
                       'otherBreaks': [{'earliestStart': '10:00', 'latestStart': '11:00', 'minutes': 10}]}]}""", id, home.lat(), home.lon());
        }
        store(at + "/caregivers/off", "{'id': 'off'}");
        store(at + "/patients/p1", """
                {'id': 'p1', 'location': {'lat': %s, 'lon': %s}, 'refusedCaregivers': ['off'], 'preferredLanguages': ['tr'],
                 'standingVisits': [{'days': ['mon'], 'service': '%3$s', 'secondService': '%3$s', 'priority': 'critical',
                   'preferredLatestStart': '09:30'}]}""", patient.lat(), patient.lon(), centre);

        api.post(at + "/days/" + Days.MONDAY + "/fill", null).expect(201);
        Day day = DayJson.read(api.get(at + "/days/" + Days.MONDAY).bytes());
        JsonNode plan = api.plan(day);

        assertThat(day.visits())
                .extracting(visit -> visit.ties().togetherWith())
                .containsExactly(null, "p1-1");
        assertThat(day.visits()).extracting(Visit::priority).containsOnly(Priority.CRITICAL);
        assertThat(day.caregiver("c1").workingTime().otherBreaks()).hasSize(1);
        assertThat(plan.at("/totals/visited").asInt()).isEqualTo(2);
        assertThat(plan.at("/totals/costParts/wishes").asInt()).isZero();
        Travel travel = new Surveyor(Days.roads()).measure(Sites.of(day));
        assertThat(PlanVerifier.faults(day, Json.read(Json.write(plan), Plan.class), travel::length))
                .isEmpty();
    }

    private void store(String path, String entry, Object... values) {
        api.put(
                        path,
                        Json.read(
                                entry.formatted(values).replace('\'', '"').getBytes(StandardCharsets.UTF_8),
                                JsonNode.class))
                .expect(201);
    }

    private Day example(String name) throws IOException {
        Day day = DayJson.read(Files.readAllBytes(Stack.HOME.resolve("examples/rules/" + name + ".json")));
        return Days.edited(
                day, document -> document.withObjectProperty("centre").put("id", centre));
    }
}

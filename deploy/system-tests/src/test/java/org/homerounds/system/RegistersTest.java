package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.samples.MadeUpTown;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** From the registers to a planned day, in the tenant south, which the other tests leave nearly empty. */
class RegistersTest {
    private final Api api = Api.as("south-admin");
    private final String id = Days.newCentre();
    private final String centre = "/centres/" + id;
    private final String home =
            new String(Json.write(Days.ofNewCentre(10).visits().get(0).location()), StandardCharsets.UTF_8);

    @BeforeEach
    void fillTheRegisters() {
        api.put(centre, Map.of("id", id, "location", MadeUpTown.CENTRE, "timeZone", "Europe/London"))
                .expect(201);
        store("/skills", "{'id': 'basic', 'family': 'nursing', 'level': 1}");
        store("/skills", "{'id': 'expert', 'family': 'nursing', 'level': 2}");
        store("/skills", "{'id': 'physio', 'family': 'therapy', 'level': 1}");
        store("/services", "{'id': 'wound', 'name': 'Wound care', 'minutes': 15, 'skills': ['basic']}");
        store(centre + "/vehicles", "{'id': 'bike', 'mode': 'bicycle', 'capacity': 3}");
        store(centre + "/caregivers", """
                {'id': 'c1', 'skills': ['expert'], 'vehicle': 'bike', 'absences': [{'from': '2027-01-14', 'until': '2027-01-14'}],
                 'shifts': [{'days': ['mon', 'thu'], 'start': '08:00', 'end': '16:00'},
                            {'days': ['sat'], 'start': '22:00', 'end': '06:00',
                             'break': {'earliestStart': '23:30', 'latestStart': '02:00', 'minutes': 30}}]}""");
        store(centre + "/patients", """
                {'id': '007', 'name': 'İpek Işık', 'location': %s, 'standingVisits': [
                  {'days': ['mon', 'thu'], 'service': 'wound', 'earliestStart': '09:00', 'latestStart': '10:00'},
                  {'days': ['mon'], 'service': 'wound', 'minutes': 5}]}""".formatted(home));
    }

    @Test
    void fillsADayFromStandingVisitsShiftsAndAbsences() {
        Day monday = fill("2027-01-11");
        Day thursday = fill("2027-01-14");
        Day saturday = fill("2027-01-16");

        assertThat(monday.visits()).extracting(Visit::minutes).containsExactly(15.0, 5.0);
        assertThat(monday.visits().get(0).windows().get(0).latestStart()).isEqualTo("2027-01-11T10:00");
        assertThat(monday.caregivers().get(0).skills()).containsExactlyInAnyOrder("expert", "basic");
        assertThat(monday.caregivers().get(0).vehicle()).isEqualTo(new Vehicle(TravelMode.BICYCLE, 3));
        assertThat(thursday.visits()).hasSize(1);
        assertThat(thursday.caregivers()).isEmpty();
        assertThat(saturday.visits()).isEmpty();
        assertThat(saturday.caregivers().get(0).breakRule().window().latestStart())
                .isEqualTo("2027-01-17T02:00");
    }

    @Test
    void findsAnEntryHoweverItIsTypedAndRetiresIt() {
        String patients = centre + "/patients";
        assertThat(api.get(patients + "?q=IPEK+isik").each("id")).containsExactly("007");
        assertThat(api.get(patients + "?q=%25").each("id")).isEmpty();
        Reply read = api.get(patients + "/007");

        api.put(patients + "/007", ((ObjectNode) read.json()).put("retired", true), "If-Match", read.header("ETag"))
                .expect(200);

        api.put(patients + "/007", read.json(), "If-Match", read.header("ETag")).expect(412);
        assertThat(api.get(patients).each("id")).isEmpty();
        assertThat(api.get(patients + "?retired=true").each("name")).containsExactly("İpek Işık");
        assertThat(fill("2027-01-11").visits()).isEmpty();
    }

    @Test
    void namesEveryFaultOfAnEntry() {
        String bad = """
                {"id": "c2", "skils": [], "vehicle": "van", "absences": [{"from": "2027-01-14", "until": "2027-01-13"}],
                 "shifts": [{"days": ["mon"], "start": "8", "end": "16:00"},
                            {"days": ["mon"], "start": "08:00", "end": "12:00",
                             "break": {"earliestStart": "11:45", "latestStart": "13:00", "minutes": 30}}]}""";

        assertThat(api.put(centre + "/caregivers/c2", bad).faultyFields())
                .containsExactlyInAnyOrder(
                        "skils",
                        "vehicle",
                        "absences[0].until",
                        "shifts[0].start",
                        "shifts[1].days",
                        "shifts[1].break");
        api.get(centre + "/caregivers/c2").expect(404);
    }

    @Test
    void plansEveryCentreFromTheBoardOnce() {
        String board = "/board/2027-02-01";
        assertThat(own(api.get(board + "?limit=500")).has("day")).isFalse();

        assertThat(own(api.post(board + "/plans", "{\"seconds\": 0.1}").expect(202))
                        .get("outcome")
                        .asText())
                .isEqualTo("queued");

        await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> own(api.get(board + "?limit=500"))
                                .at("/plan/status")
                                .asText(),
                        "done"::equals);
        assertThat(own(api.get(board + "?limit=500")).at("/plan/totals/visited").asInt())
                .isEqualTo(2);
        assertThat(own(api.post(board + "/plans", null)).get("outcome").asText())
                .isEqualTo("current");
        assertThat(own(api.post("/board/2027-02-02/plans", null)).get("outcome").asText())
                .isEqualTo("empty");
    }

    private JsonNode own(Reply list) {
        return list.json()
                .get("items")
                .valueStream()
                .filter(item -> item.get("centre").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private Day fill(String date) {
        api.post(centre + "/days/" + date + "/fill", null).expect(201);
        return DayJson.read(api.get(centre + "/days/" + date).bytes());
    }

    private void store(String register, String entry) {
        JsonNode json = Json.read(entry.replace('\'', '"').getBytes(StandardCharsets.UTF_8), JsonNode.class);
        Reply reply = api.put(register + "/" + json.get("id").asText(), json);
        assertThat(reply.status()).as(reply.text()).isIn(200, 201);
    }
}

package org.homerounds.system.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.homerounds.model.plan.Pin;
import org.homerounds.samples.MadeUpTown;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Reply;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Topics;
import org.junit.jupiter.api.Test;

/** What a caregiver needs at the door goes from the registers to their round, and nowhere that it must not. */
class CareDetailsTest {
    private static final String CODE = "Key safe 739-184";
    private static final String NOTE = "Deaf in the left ear";

    /** Its own, since a patient who is in a current plan cannot be erased. */
    private final Office office = new Office();

    private final Api admin = office.admin;

    private JsonNode publish(String day) {
        office.newDate();
        ObjectNode patient = office.patientWith(0, List.of(8))
                .put("access", CODE)
                .put("notes", NOTE)
                .put("phone", "0123 456");
        ((ObjectNode) patient.at("/standingVisits/0"))
                .put("secondService", "insulin")
                .put("notes", "12 units");
        office.store(Office.patient(0), patient);
        admin.post(day + "/fill", null).expect(201);
        String visit = admin.get(day).json().at("/visits/0/id").asText();
        JsonNode plan = office.planned(admin, day, Map.of("pins", List.of(new Pin(visit, "c1", null))));
        admin.post("/plans/" + plan.get("id").asText() + "/publish", null).expect(200);
        return plan;
    }

    @Test
    void aDoorCodeReachesThoseWhoHaveTheVisitTodayAndNoCalendarMapRecordOrLog() throws IOException {
        LocalDate today = LocalDate.now(MadeUpTown.ZONE);
        String plan =
                "/plans/" + publish(Office.CENTRE + "/days/" + today).get("id").asText();
        publish(Office.CENTRE + "/days/" + today.plusDays(2));

        Map<String, Reply> rounds = new HashMap<>();
        office.phones.forEach(
                (id, phone) -> rounds.put(id, phone.get("/me/rounds/" + today).expect(200)));
        assertThat(rounds.get("c1").text()).contains("Insulin", "12 units\\n" + NOTE, "0123 456", "critical");
        String partner = rounds.get("c1")
                .json()
                .at("/items/0/partners")
                .elements()
                .next()
                .get(0)
                .asText();
        // Unless the date has just changed.
        if (today.equals(LocalDate.now(MadeUpTown.ZONE))) {
            rounds.forEach((id, round) ->
                    assertThat(round.text().contains(CODE)).as(id).isEqualTo(id.equals("c1") || partner.endsWith(id)));
        }
        assertThat(office.phones
                        .get("c1")
                        .get("/me/rounds/" + today.plusDays(2))
                        .text())
                .contains(NOTE)
                .doesNotContain(CODE);

        List<String> elsewhere = new ArrayList<>(Stack.get().logs().values());
        elsewhere.add(admin.get(plan + "/calendar").expect(200).text());
        elsewhere.add(admin.get("/maps" + plan).expect(200).text());
        String calendar = office.phones
                .get("c1")
                .get("/me/rounds/" + today + "/calendar?centre=west")
                .expect(200)
                .text();
        assertThat(calendar.replace("\r\n ", "")).contains(partner);
        elsewhere.add(calendar);
        Stream.of("day-lists", "solve-requests", "solve-results", "plans", "dead-letters")
                .flatMap(topic -> Topics.all(topic).stream())
                .forEach(record -> elsewhere.add(record.value()));
        assertThat(elsewhere).noneMatch(text -> text.contains(CODE) || text.contains(NOTE));
    }

    @Test
    void exportAndErasureCoverTheDetailsTheReportsThePinsAndWhatTheRegistersSaid() {

        String day = Office.CENTRE + "/days/2020-01-13";
        publish(day);
        String visit = admin.get(day).json().at("/visits/0/id").asText();
        admin.post(
                        day + "/reports",
                        Map.of(
                                "id",
                                UUID.randomUUID(),
                                "visit",
                                visit,
                                "kind",
                                "not-made",
                                "reason",
                                "away",
                                "note",
                                "In hospital"))
                .expect(200);
        String data = Office.patient(0) + "/data";
        assertThat(admin.get(data).text()).contains(CODE, NOTE, "0123 456", "In hospital");

        admin.call("DELETE", data, null).expect(200);
        String tenant = admin.get("/me").json().get("tenant").asText();
        for (String table : List.of("day_revision", "day_facts", "register_entry")) {
            assertThat(Stack.get()
                            .sql(
                                    "intake",
                                    tenant,
                                    "select count(*) from " + table
                                            + " where convert_from(document, 'UTF8') ~ 'p0-|739-184'"))
                    .as(table)
                    .isZero();
        }
        assertThat(admin.get(day + "/reports").each("id")).isEmpty();
    }
}

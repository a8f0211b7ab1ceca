package org.homerounds.system.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.PlanJson;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Order;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each way in which a day once forgot something, step by step through the API. */
class FactsTest {
    private final Office office = Office.get();
    private final LocalDate date = office.newDate();
    private final String day = Office.CENTRE + "/days/" + date;
    private final Api ana = office.planners.get(0);
    private final Api bo = office.planners.get(1);
    private JsonNode morning;
    private Route busy;

    @BeforeEach
    void publishTheMorning() {
        ana.post(day + "/fill", null).expect(201);
        morning = office.planned(ana, day, Map.of());
        publish(ana, morning).expect(200);
        busy = Collections.max(
                read(morning).routes(),
                Comparator.comparingInt(route -> route.visits().size()));
    }

    private static Plan read(JsonNode plan) {
        return PlanJson.read(Json.write(plan));
    }

    private static Reply publish(Api planner, JsonNode plan, String... keys) {
        return planner.post("/plans/" + plan.get("id").asText() + "/publish", Map.of("confirm", keys));
    }

    private static List<String> warnings(Reply refusal, String field) {
        return refusal.expect(409)
                .json()
                .get("warnings")
                .valueStream()
                .map(warning -> warning.path(field).asText())
                .toList();
    }

    private Reply report(Api sender, String visit, String kind, Map<String, Object> more) {
        Map<String, Object> report = new HashMap<>(Map.of("id", UUID.randomUUID(), "visit", visit, "kind", kind));
        report.putAll(more);
        return sender.post(day + "/reports", report);
    }

    private void editList(Consumer<ObjectNode> change) {
        ObjectNode document = (ObjectNode) ana.get(day).json();
        change.accept(document);
        ana.put(day, document).expect(200);
    }

    private JsonNode line(String visit) {
        return ana.get(day + "/progress")
                .json()
                .get("visits")
                .valueStream()
                .filter(line -> line.get("visit").asText().equals(visit))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aPlainPlanAfterAnEditOfTheListKeepsTheAbsenceThePinAndTheMorning() {
        String other = Office.CAREGIVERS.stream()
                .filter(id -> !id.equals(busy.caregiver()))
                .findFirst()
                .orElseThrow();
        Pin pin = new Pin(ana.get(day).json().at("/visits/1/id").asText(), other, null);
        JsonNode noon = office.planned(
                ana, day, Map.of("now", "12:00", "absent", List.of(busy.caregiver()), "pins", List.of(pin)));
        publish(ana, noon).expect(200);
        editList(document -> ((ObjectNode) document.at("/visits/3")).put("minutes", 20));

        Plan again = read(office.planned(bo, day, Map.of()));
        assertThat(again.absent()).containsExactly(busy.caregiver());
        assertThat(again.pins()).containsExactly(pin);
        assertThat(Changes.between(read(morning), again))
                .noneMatch(change -> change.from().start().isBefore(again.now()))
                .noneMatch(
                        change -> change.to() != null && change.to().caregiver().equals(busy.caregiver()));
        assertThat(warnings(publish(ana, morning), "kind")).contains("past");
        assertThat(ana.post(day + "/plans", Map.of("algorithm", "a0")).faultyFields())
                .containsExactly("algorithm");
        assertThat(ana.post(day + "/plans", Map.of("back", List.of("c9"))).faultyFields())
                .containsExactly("back[0]");
    }

    @Test
    void aRepeatedRequestGivesTheSamePlanThoughTheFactsHaveMovedOn() {
        Map<String, Object> request = Office.quick(Map.of());
        String first =
                ana.post(day + "/plans", request, "Idempotency-Key", "once").header("Location");
        publish(ana, office.planned(ana, day, Map.of("now", "12:00"))).expect(200);
        assertThat(ana.post(day + "/plans", request, "Idempotency-Key", "once").header("Location"))
                .isEqualTo(first);
    }

    @Test
    void theEveningVisitDoesNotInheritTheMorningsMark() {
        JsonNode visits = ana.get(day).json().get("visits");
        report(ana, visits.at("/0/id").asText(), "done", Map.of()).expect(200);
        office.store(Office.patient(0), office.patientWith(0, List.of(16)));
        ana.post(day + "/fill", null, "If-Match", "*").expect(200);
        assertThat(line(visits.at("/0/id").asText()).get("state").asText()).isEqualTo("done");
        assertThat(line(visits.at("/1/id").asText()).get("state").asText()).isEqualTo("planned");

        String tomorrow = Office.CENTRE + "/days/" + date.plusYears(1);
        ana.post(tomorrow + "/fill", null).expect(201);
        assertThat(ana.get(tomorrow).json().at("/visits/0/id")).isEqualTo(visits.at("/1/id"));
    }

    @Test
    void theSecondOfTwoPlannersIsToldEveryReasonAndConfirmsEachByItself() {
        String edits = "/plans/" + morning.get("id").asText() + "/edits";
        List<String> shorter = busy.visits().stream()
                .map(Stop::place)
                .filter(id -> !id.matches("p[01]-.*"))
                .skip(1)
                .toList();
        JsonNode anas = ana.post(edits, Map.of("routes", List.of(new Order(busy.caregiver(), shorter))))
                .expect(201)
                .json();
        JsonNode bos = bo.post(
                        edits,
                        Map.of(
                                "routes",
                                read(morning).routes().stream()
                                        .map(route -> new Order(route.caregiver(), List.of()))
                                        .toList()))
                .expect(201)
                .json();
        ana.post("/plans/" + anas.get("id").asText() + "/publish?anyway=true", null)
                .expect(200);

        Reply refusal = publish(bo, bos);
        assertThat(warnings(refusal, "kind"))
                .containsExactly("critical", "critical", "critical", "critical", "replaces");
        assertThat(warnings(refusal, "by"))
                .contains(ana.get("/me").json().get("user").asText());
        String[] keys = warnings(refusal, "key").toArray(String[]::new);
        publish(bo, bos, Arrays.copyOf(keys, 4)).expect(409);
        publish(bo, bos, keys).expect(200);
    }

    @Test
    void anAbsenceInTheRegistersIsShownAppliedAndPlannedAround() {
        editList(document -> ((ObjectNode) document.at("/visits/0")).put("minutes", 21));
        office.storeCaregiver(busy.caregiver(), date);
        office.store(Office.patient(7), office.patientWith(7, List.of(8, 16)).put("retired", true));
        Reply differences = ana.get(day + "/differences");
        assertThat(differences.each("cause")).containsExactly("absent", "retired", "retired");
        assertThat(warnings(publish(ana, office.planned(ana, day, Map.of())), "kind"))
                .containsOnly("registers");

        Map<String, Object> all = Map.of("apply", differences.each("key"));
        ana.post(day + "/differences", all, "If-Match", "\"stale\"").expect(412);
        ana.post(day + "/differences", all).expect(200);
        ana.post(day + "/differences", all).expect(409);
        assertThat(ana.get(day).json().at("/visits/0/minutes").asInt()).isEqualTo(21);
        assertThat(office.phones
                        .get(busy.caregiver())
                        .get("/me/rounds/" + date)
                        .json()
                        .at("/items/0/day/visits"))
                .isEmpty();
        Plan around = read(office.planned(ana, day, Map.of("now", "08:45")));
        assertThat(around.routes()).noneMatch(route -> route.caregiver().equals(busy.caregiver()));
        assertThat(around.totals().visited() + around.totals().unvisited()).isEqualTo(14);
    }

    @Test
    void aStrayDoneMakesNoOtherVisit() {
        String last = busy.visits().get(busy.visits().size() - 1).place();
        report(office.phones.get(busy.caregiver()), last, "done", Map.of()).expect(200);
        assertThat(read(office.planned(ana, day, Map.of("now", "07:00"))).routes().stream()
                        .flatMap(route -> route.kept().stream())
                        .filter(stop -> stop.kind() == StopKind.VISIT))
                .extracting(Stop::place)
                .containsExactly(last);
    }

    @Test
    void aReportThatWaitedForASignalCountsThoughTheVisitHasGoneToAnother() {
        Stop first = busy.visits().get(0);
        Api phone = office.phones.get(busy.caregiver());
        publish(ana, office.planned(ana, day, Map.of("now", "07:00", "absent", List.of(busy.caregiver()))))
                .expect(200);
        String heir = line(first.place()).get("caregiver").asText();
        OffsetDateTime end = first.end().plusMinutes(7);

        report(phone, first.place(), "started", Map.of("at", first.start(), "plan", morning.get("id")))
                .expect(200);
        report(phone, first.place(), "done", Map.of("at", end)).expect(200);
        assertThat(office.phones
                        .get(heir)
                        .get("/me/rounds/" + date)
                        .json()
                        .at("/items/0/reports/" + first.place() + "/byOther")
                        .asBoolean())
                .isTrue();
        assertThat(read(office.planned(ana, day, Map.of())).routes())
                .filteredOn(route -> route.caregiver().equals(busy.caregiver()))
                .flatExtracting(Route::visits)
                .extracting(Stop::place, Stop::start, Stop::end)
                .containsExactly(tuple(first.place(), first.start(), end));
    }

    @Test
    void aFaultyReportNamesItsFieldsAndAnothersVisitIsNotFound() {
        String own = busy.visits().get(0).place();
        Api phone = office.phones.get(busy.caregiver());
        assertThat(report(phone, own, "not-made", Map.of("at", "2020-01-01T09:00", "minutes", 5, "note", "\0"))
                        .faultyFields())
                .containsExactlyInAnyOrder("at", "reason", "minutes", "note");
        office.phones.values().stream()
                .filter(other -> other != phone)
                .forEach(other -> report(other, own, "done", Map.of()).expect(404));
        Map<String, Object> id = Map.of("id", UUID.randomUUID());
        report(phone, own, "started", id).expect(200);
        assertThat(report(phone, own, "done", id).faultyFields()).containsExactly("id");
        assertThat(ana.get(day + "/reports").each("kind")).containsExactly("started");
    }

    @Test
    void manyPhonesCanReportAtOnce() {
        List<String> visits = List.copyOf(Changes.bookings(read(morning)).keySet());
        Map<String, Object> twice = Map.of("id", UUID.randomUUID(), "at", "09:00");
        Stream.concat(
                        visits.stream()
                                .map(visit ->
                                        CompletableFuture.supplyAsync(() -> report(ana, visit, "done", Map.of()))),
                        Stream.generate(() -> CompletableFuture.supplyAsync(
                                        () -> report(ana, visits.get(0), "started", twice)))
                                .limit(3))
                .toList()
                .forEach(reply -> reply.join().expect(200));
        assertThat(ana.get(day + "/reports").each("id")).hasSize(visits.size() + 1);
    }
}

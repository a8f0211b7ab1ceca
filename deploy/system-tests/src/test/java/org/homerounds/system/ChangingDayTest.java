package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.PlanJson;
import org.homerounds.model.change.Change.Booking;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Order;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;

/** Replanning, marks, offers and plans made by hand, through the API. */
class ChangingDayTest {
    private static final String NOW = "11:20";

    private final Api admin = Api.admin();

    private static Plan read(JsonNode plan) {
        return PlanJson.read(Json.write(plan));
    }

    private static String address(JsonNode plan) {
        return "/plans/" + plan.get("id").asText();
    }

    private static List<String> ids(Route route) {
        return route.visits().stream().map(Stop::place).toList();
    }

    private static String last(Route route) {
        return ids(route).get(ids(route).size() - 1);
    }

    private static Map<String, Object> order(String caregiver, List<String> visits) {
        return Map.of("routes", List.of(Map.of("caregiver", caregiver, "visits", visits)));
    }

    private static Map<String, Object> urgent(Day day) {
        return Map.of(
                "id",
                "urgent",
                "minutes",
                20,
                "priority",
                "critical",
                "location",
                day.visits().get(0).location());
    }

    private static Route longest(Plan plan) {
        return Collections.max(
                plan.routes(), Comparator.comparingInt(route -> route.stops().size()));
    }

    private JsonNode replan(Day day, Map<String, Object> request) {
        Map<String, Object> quick = new HashMap<>(request);
        quick.put("seconds", 0.3);
        JsonNode plan = admin.ended(
                address(admin.post(Days.path(day) + "/plans", quick).expect(202).json()));
        assertThat(plan.get("status").asText())
                .as(plan.path("failure").asText())
                .isEqualTo("done");
        return plan;
    }

    @Test
    void aPartnerMustBeTiedToANewVisit() {
        Day day = Days.ofNewCentre(10);
        String offers = address(admin.plan(day)) + "/offers";
        ObjectNode partner = Json.tree(urgent(day), ObjectNode.class).put("id", "second");

        assertThat(admin.post(offers, Map.of("visit", urgent(day), "partner", partner))
                        .faultyFields())
                .containsExactly("partner.togetherWith");
        assertThat(admin.post(offers, Map.of("visit", day.visits().get(0).id(), "partner", partner))
                        .faultyFields())
                .containsExactly("partner");
    }

    @Test
    void aCaregiverFallsIllAVisitIsCancelledAndAnUrgentOneTakesItsOffer() {
        Day day = Days.ofNewCentre(100);
        JsonNode first = admin.plan(day);
        Plan morning = read(first);
        Route ill = longest(morning);
        String cancelled = last(ill);
        JsonNode offers = admin.post(
                        address(first) + "/offers",
                        Map.of("visit", urgent(day), "now", NOW, "absent", List.of(ill.caregiver())))
                .expect(200)
                .json()
                .get("items");
        assertThat(offers)
                .hasSize(3)
                .noneMatch(offer -> offer.get("caregiver").asText().equals(ill.caregiver()));
        Day changed = Days.edited(
                day.withoutVisits(Set.of(new TiedVisits(day.visits()).indexOf(cancelled))),
                document -> document.withArray("visits").add(Json.tree(urgent(day), JsonNode.class)));
        admin.put(Days.path(day), changed).expect(200);
        Booking offered = Json.read(Json.write(offers.get(1)), Booking.class);

        JsonNode second = replan(
                day,
                Map.of(
                        "basedOn",
                        first.get("id"),
                        "now",
                        NOW,
                        "absent",
                        List.of(ill.caregiver()),
                        "pins",
                        List.of(new Pin("urgent", offered.caregiver(), offered.start()))));

        Plan noon = read(second);
        assertThat(Changes.bookings(noon)).containsEntry("urgent", offered);
        for (Route before : morning.routes()) {
            List<Stop> past = before.stops().stream()
                    .filter(stop -> stop.start().isBefore(noon.now()))
                    .toList();
            if (past.stream().anyMatch(stop -> stop.kind() == StopKind.VISIT)) {
                assertThat(noon.routes())
                        .filteredOn(route -> route.caregiver().equals(before.caregiver()))
                        .singleElement()
                        .satisfies(route -> assertThat(route.visits())
                                .containsAll(past.stream()
                                        .filter(stop -> stop.kind() == StopKind.VISIT)
                                        .toList()));
            }
        }
        JsonNode changes = admin.get(address(second) + "/changes").expect(200).json();
        assertThat(changes.at("/since/id")).isEqualTo(first.get("id"));
        assertThat(changes.get("changes"))
                .extracting(change ->
                        change.get("kind").asText() + " " + change.path("visit").asText())
                .contains("cancelled " + cancelled, "added urgent")
                .anyMatch(change -> change.startsWith("handed-over"));
        admin.get("/maps" + address(second)).expect(200);
        assertThat(read(replan(day, Map.of("basedOn", second.get("id"), "now", "14:00")))
                        .absent())
                .containsExactly(ill.caregiver());
    }

    @Test
    void aCaregiversMarkHoldsAgainstReplanningAndAgainstPublishing() {
        // The demo centre is shared, so the date is one that nothing else uses.
        Day day = Days.of("demo", LocalDate.of(2100, 1, 1).plusDays(new Random().nextInt(1_000_000)), 100);
        Api caregiver = Api.as("north-caregiver");
        JsonNode first = admin.plan(day);
        String own = read(first).routes().get(0).visits().get(0).place();
        Route other = read(first).routes().get(1);
        JsonNode forC1 = admin.post(address(first) + "/edits", order("c1", List.of(own)))
                .expect(201)
                .json();
        String marks = Days.path(day) + "/marks";
        caregiver.post(marks, Map.of("visit", own, "done", true)).expect(404);
        admin.post(address(forC1) + "/publish?anyway=true", null).expect(200);
        JsonNode moved = admin.post(address(forC1) + "/edits", order("c1", List.of()))
                .expect(201)
                .json();

        caregiver.post(marks, Map.of("visit", own, "done", true)).expect(200);
        caregiver.post(marks, Map.of("visit", own, "done", true)).expect(200);
        caregiver.post(marks, Map.of("visit", last(other), "done", true)).expect(404);

        assertThat(admin.get(marks).each("visit")).containsExactly(own);
        assertThat(caregiver
                        .get("/me/rounds/" + day.date())
                        .json()
                        .at("/items/0/done/0")
                        .asText())
                .isEqualTo(own);
        assertThat(admin.post(address(moved) + "/publish", null).expect(409).text())
                .contains("marked");
        Plan early = read(replan(day, Map.of("basedOn", forC1.get("id"), "now", "06:00", "absent", List.of("c1"))));
        assertThat(Changes.bookings(early).get(own))
                .isEqualTo(Changes.bookings(read(forC1)).get(own));
        caregiver.post(marks, Map.of("visit", own, "done", false)).expect(200);
        admin.post(address(moved) + "/publish", null).expect(200);
    }

    @Test
    void aPatientsMarksAreExportedAndErasedAndOthersStay() {
        Day day = Days.of(Days.newCentre(), LocalDate.of(2020, 1, 13), 10);
        admin.post(address(admin.plan(day)) + "/publish", null).expect(200);
        String marks = Days.path(day) + "/marks";
        List<Visit> two = day.visits().subList(0, 2);
        two.forEach(visit ->
                admin.post(marks, Map.of("visit", visit.id(), "done", true)).expect(200));
        String data =
                "/centres/" + day.centre().id() + "/patients/" + two.get(0).patient() + "/data";

        assertThat(admin.get(data).json().get("marks").findValuesAsText("visit"))
                .containsExactly(two.get(0).id());
        admin.call("DELETE", data, null).expect(200);
        assertThat(admin.get(marks).each("visit")).containsExactly(two.get(1).id());
    }

    @Test
    void anEditIsPreviewedSavedPinnedAndPlannedAroundEvenOnceItsMatrixHasExpired() {
        Day day = Days.ofNewCentre(40);
        JsonNode first = admin.plan(day);
        Route route = longest(read(first));
        List<String> backwards = new ArrayList<>(ids(route));
        Collections.reverse(backwards);
        Map<String, Object> edit = order(route.caregiver(), backwards);

        JsonNode preview =
                admin.post(address(first) + "/edits/preview", edit).expect(200).json();
        assertThat(preview.get("brokenRules").findValuesAsText("rule")).contains("window");
        assertThat(admin.get(Days.path(day) + "/plans").each("id")).hasSize(1);
        assertThat(Stack.get()
                        .sql(
                                "matrix",
                                "north",
                                "delete from job where plan = '"
                                        + first.get("id").asText() + "'"))
                .isOne();
        JsonNode saved = admin.post(address(first) + "/edits", edit).expect(201).json();
        assertThat(saved.get("routes")).isEqualTo(preview.get("routes"));
        admin.get("/maps" + address(saved)).expect(200);
        admin.post(address(saved) + "/publish", null).expect(409);

        Pin pin = new Pin(
                last(route),
                route.caregiver(),
                Changes.bookings(read(first)).get(last(route)).start());
        JsonNode pinned = admin.post(address(first) + "/edits", Map.of("pins", List.of(pin)))
                .expect(201)
                .json();
        Plan around = read(replan(day, Map.of("basedOn", pinned.get("id"), "preset", "even-load")));
        assertThat(around.pins()).containsExactly(pin);
        assertThat(Changes.bookings(around)).containsEntry(pin.visit(), new Booking(pin.caregiver(), pin.start()));
    }

    @Test
    void aDownloadedPlanImportsAsTheSameAndAFaultyTableNamesItsCell() {
        JsonNode first = admin.plan(Days.ofNewCentre(40));

        JsonNode back = admin.upload(
                        address(first) + "/imports",
                        Map.of(
                                "plan.xlsx",
                                admin.get(address(first) + "/workbook").bytes()))
                .expect(201)
                .json();

        assertThat(back.get("origin").asText()).isEqualTo("import");
        assertThat(back.get("brokenRules")).isEmpty();
        assertThat(back.at("/totals/costSeconds")).isEqualTo(first.at("/totals/costSeconds"));
        assertThat(admin.upload(
                                address(first) + "/imports",
                                Map.of("own.csv", "caregiver,visit\nc1,nobody\n".getBytes(StandardCharsets.UTF_8)))
                        .faultyFields())
                .containsExactly("own.csv, row 2, column B");
    }

    @Test
    void namesTheFieldOfWhatCannotHold() {
        Day day = Days.ofNewCentre(40);
        JsonNode first = admin.plan(day);
        JsonNode foreign = admin.plan(Days.ofNewCentre(10));
        String plans = Days.path(day) + "/plans";
        Route route = longest(read(first));

        assertThat(admin.post(plans, Map.of("basedOn", foreign.get("id"), "now", "noon", "algorithm", "a0"))
                        .faultyFields())
                .containsExactlyInAnyOrder("basedOn", "now", "algorithm");
        assertThat(admin.post(plans, Map.of("absent", List.of("nobody"))).faultyFields())
                .containsExactly("absent[0]");
        assertThat(admin.get(address(first) + "/changes?since="
                                + foreign.get("id").asText())
                        .faultyFields())
                .containsExactly("since");
        assertThat(admin.post(address(first) + "/edits", order(route.caregiver(), List.of("nothing")))
                        .faultyFields())
                .containsExactly("routes[0].visits[0]");
        assertThat(admin.post(
                                address(first) + "/edits",
                                Map.of("now", "23:00", "routes", List.of(new Order(route.caregiver(), List.of()))))
                        .text())
                .contains("done or under way");
        assertThat(admin.post(address(first) + "/offers", Map.of("visit", last(route)))
                        .faultyFields())
                .containsExactly("visit");
        assertThat(admin.post(
                                address(first) + "/offers",
                                Map.of("visit", Map.of("id", "new", "minutes", -1, "location", new Location(1, 1))))
                        .faultyFields())
                .containsExactly("visit.minutes");
        assertThat(admin.post(
                                address(first) + "/offers",
                                Map.of("visit", Map.of("id", "new", "minutes", 5, "location", new Location(0, 0))))
                        .faultyFields())
                .containsExactly("visit.location");
        Map<String, Object> again = Map.of("basedOn", first.get("id"), "now", NOW, "seconds", 0.1);
        assertThat(admin.post(plans, again, "Idempotency-Key", "once").header("Location"))
                .isEqualTo(admin.post(plans, again, "Idempotency-Key", "once")
                        .expect(202)
                        .header("Location"));
        assertThat(admin.post(
                                plans,
                                Map.of("basedOn", first.get("id"), "now", "12:00", "seconds", 0.1),
                                "Idempotency-Key",
                                "once")
                        .faultyFields())
                .containsExactly("Idempotency-Key");
    }
}

package org.homerounds.system.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Visit;
import org.homerounds.samples.MadeUpTown;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Reply;
import org.homerounds.system.stack.Stack;

/** A centre of a new tenant with its registers, two planners and a phone for each caregiver. */
final class Office {
    /**
     * Keeps to the routes of the first release, so that the histories can be run against it and seen to fail:
     * {@code -DreleasedRoutes=true}, with {@code -Dstack.port} and {@code -Dstack.data} of that release.
     */
    static final boolean RELEASED_ROUTES = Boolean.getBoolean("releasedRoutes");

    static final List<String> CAREGIVERS = List.of("c1", "c2", "c3", "c4");
    static final String CENTRE = "/centres/west";

    private static Office shared;

    final Api admin;
    final List<Api> planners = new ArrayList<>();
    final Map<String, Api> phones = new LinkedHashMap<>();
    final List<Location> homes =
            Days.ofNewCentre(20).visits().stream().map(Visit::location).toList();
    private final Stack stack = Stack.get();
    private LocalDate next = Days.MONDAY;

    Office() {
        String tenant = Realm.newName();
        String group = "/" + tenant + "/west";
        Realm.add(Map.of(
                "groups",
                List.of(Map.of(
                        "name",
                        tenant,
                        "path",
                        "/" + tenant,
                        "attributes",
                        Map.of("tenant", List.of(tenant)),
                        "subGroups",
                        List.of(Map.of(
                                "name", "west", "path", group, "attributes", Map.of("centres", List.of("west"))))))));
        admin = Realm.newAdminOf(List.of("/" + tenant));
        planners.add(Realm.newAccount("planner", List.of(group)));
        planners.add(Realm.newAccount("planner", List.of(group)));
        CAREGIVERS.forEach(
                id -> phones.put(id, Realm.newAccount(Realm.newName(), List.of("caregiver"), List.of(group), id)));
        store(CENTRE, Map.of("id", "west", "location", MadeUpTown.CENTRE, "timeZone", MadeUpTown.ZONE.getId()));
        store("/services/insulin", Map.of("id", "insulin", "name", "Insulin", "minutes", 35));
    }

    static synchronized Office get() {
        if (shared == null || shared.stack != Stack.get()) {
            shared = new Office();
        }
        return shared;
    }

    /** Sets the registers back to eight patients with a morning and an evening visit, and gives a date that is unused. */
    LocalDate newDate() {
        CAREGIVERS.forEach(id -> storeCaregiver(id, null));
        for (int patient = 0; patient < 8; patient++) {
            store(patient(patient), patientWith(patient, List.of(8, 16)));
        }
        next = next.plusDays(1);
        return next;
    }

    static String patient(int number) {
        return CENTRE + "/patients/p" + number;
    }

    /** The standing visits have no ids, as from a records system that knows of none. */
    ObjectNode patientWith(int number, List<Integer> hours) {
        List<String> names = List.of("Ada", "Bruno", "Cemil", "Dorothea", "Emeka", "Fatma", "Gustav", "Hildegard");
        return Json.tree(
                Map.of(
                        "id",
                        "p" + number,
                        "name",
                        names.get(number),
                        "location",
                        homes.get(number),
                        "standingVisits",
                        hours.stream()
                                .map(hour -> Map.of(
                                        "days",
                                        everyDay(),
                                        "service",
                                        "insulin",
                                        "priority",
                                        number < 2 ? "critical" : "normal",
                                        "earliestStart",
                                        LocalTime.of(hour, 0).toString(),
                                        "latestStart",
                                        LocalTime.of(hour + 2, 0).toString()))
                                .toList()),
                ObjectNode.class);
    }

    void storeCaregiver(String id, LocalDate absentOn) {
        store(
                CENTRE + "/caregivers/" + id,
                Map.of(
                        "id",
                        id,
                        "name",
                        "Carer " + id,
                        "shifts",
                        List.of(Map.of("days", everyDay(), "start", "07:30", "end", "19:30")),
                        "absences",
                        absentOn == null ? List.of() : List.of(Map.of("from", absentOn, "until", absentOn))));
    }

    void store(String path, Object entry) {
        Reply reply = call(admin, "PUT", path, entry);
        assertThat(reply.status()).as(reply.text()).isIn(200, 201);
    }

    /** The plan that a request gives, once it is done. */
    JsonNode planned(Api planner, String day, Map<String, Object> request) {
        return ended(
                planner, call(planner, "POST", day + "/plans", quick(request)).expect(202));
    }

    static Map<String, Object> quick(Map<String, Object> request) {
        Map<String, Object> quick = new HashMap<>(Map.of("iterations", 300, "searches", 1));
        quick.putAll(request);
        return quick;
    }

    JsonNode ended(Api planner, Reply accepted) {
        String address = "/plans/" + accepted.json().get("id").asText();
        JsonNode plan = await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(50))
                .until(
                        () -> call(planner, "GET", address, null).expect(200).json(),
                        seen -> seen.get("status").asText().matches("done|failed"));
        assertThat(plan.get("status").asText())
                .as(plan.path("failure").asText())
                .isEqualTo("done");
        return plan;
    }

    /** The first release cannot be held to today's contract. */
    static Reply call(Api account, String method, String path, Object body, String... headers) {
        if (!RELEASED_ROUTES) {
            return account.call(method, path, body, headers);
        }
        HttpRequest.Builder request = Api.at(Stack.get().port, "/api/v1" + path)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body == null ? new byte[0] : Json.write(body)));
        return account.send(headers.length == 0 ? request : request.headers(headers));
    }

    private static List<String> everyDay() {
        return List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
    }
}

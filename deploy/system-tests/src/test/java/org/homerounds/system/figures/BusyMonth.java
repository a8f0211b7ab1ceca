package org.homerounds.system.figures;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Realm;

/** A centre's month, long past, as planners and phones left it: replanned, added to, reported on and taken back. */
final class BusyMonth {

    static final List<String> CAREGIVERS = List.of("c1", "c2", "c3");

    final YearMonth month = YearMonth.now(ZoneOffset.UTC).minusMonths(5);
    final String centre = Days.newCentre();
    final Realm.Tenant tenant = Realm.newTenant();
    final Api admin = tenant.admin();
    /** By date, the list as it was filled. */
    final Map<LocalDate, JsonNode> firstLists = new TreeMap<>();

    private final Random random;
    private final Map<String, Api> phones = new HashMap<>();

    BusyMonth(long seed) {
        random = new Random(seed);
    }

    String span() {
        return "from=" + month.atDay(1) + "&until=" + month.atEndOfMonth();
    }

    String path(LocalDate date) {
        return "/centres/" + centre + "/days/" + date;
    }

    /** @param teams of three caregivers and seven patients, who need twelve visits a day */
    BusyMonth register(int teams) {
        Day town = Days.of(centre, Days.MONDAY, Math.max(10, 7 * teams));
        admin.put(
                        "/centres/" + centre,
                        Map.of(
                                "id",
                                centre,
                                "name",
                                "Harbour",
                                "location",
                                town.centre().location(),
                                "timeZone",
                                town.timeZone()))
                .expect(201);
        admin.put("/skills/nurse", "{\"id\": \"nurse\", \"name\": \"Nurse\"}").expect(201);
        store("/services", "{'id': 'insulin', 'name': 'Insulin', 'minutes': 15, 'skills': ['nurse']}");
        store("/services", "{'id': 'wash', 'name': '=Washing', 'minutes': 40}");
        String own = "/centres/" + centre;
        store(own + "/vehicles", "{'id': 'van', 'name': 'Blue van', 'mode': 'car'}");
        store(own + "/vehicles", "{'id': 'bike', 'mode': 'bicycle'}");
        String week = "'days': ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun']";
        for (int c = 0; c < 3 * teams; c++) {
            store(own + "/caregivers", """
                    {'id': 'c%d', 'name': 'Caregiver %1$d', 'maxOvertimeMinutes': 60, 'shifts': [{%s, 'start': '07:00', 'end': '%s',
                     'break': {'earliestStart': '10:00', 'latestStart': '11:30', 'minutes': 20}}], %s}""".formatted(
                            c + 1,
                            week,
                            c % 3 == 0 ? "12:30" : "14:00",
                            List.of(
                                            "'skills': ['nurse'], 'vehicle': 'van', 'contract': {'weeklyHours': 35}",
                                            "'vehicle': 'bike'",
                                            "'skills': []")
                                    .get(c % 3)));
        }
        for (int p = 0; p < 7 * teams; p++) {
            String window = "'earliestStart': '%02d:00', 'latestStart': '%1$02d:30'";
            String wash = "{%s, 'service': 'wash', %s}".formatted(week, window.formatted(7 + p % 7));
            String insulin = ", {%s, 'service': 'insulin', 'priority': 'critical', %s}"
                    .formatted(
                            week,
                            window.formatted(List.of(12, 13, 7, 8, 9, 0, 0).get(p % 7)));
            store(
                    own + "/patients",
                    "{'id': 'p%d', 'name': 'Patient %1$d', 'location': %s, 'standingVisits': [%s]}"
                            .formatted(
                                    p + 1,
                                    Json.tree(town.visits().get(p).location(), JsonNode.class),
                                    p % 7 < 5 ? wash + insulin : wash));
        }
        Realm.manage(
                        "POST",
                        "/groups/"
                                + Realm.manage("GET", "/group-by-path/" + tenant.id(), null)
                                        .json()
                                        .get("id")
                                        .asText() + "/children",
                        Map.of("name", centre, "attributes", Map.of("centres", List.of(centre))))
                .expect(201);
        for (String caregiver : CAREGIVERS) {
            phones.put(
                    caregiver,
                    Realm.newAccount(
                            Realm.newName(),
                            List.of("caregiver"),
                            List.of("/" + tenant.id() + "/" + centre),
                            caregiver));
        }
        return this;
    }

    private void store(String register, String entry) {
        String json = entry.replace('\'', '"');
        String id = Json.read(json.getBytes(StandardCharsets.UTF_8), JsonNode.class)
                .get("id")
                .asText();
        admin.put(register + "/" + id, json).expect(201);
    }

    /** The last day is left with no plan. The figures are read between the steps, so that each must be counted again. */
    BusyMonth live() {
        Map<LocalDate, String> mornings = new TreeMap<>();
        for (LocalDate date :
                month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)).toList()) {
            admin.post(path(date) + "/fill", null).expect(201);
            firstLists.put(date, admin.get(path(date)).json());
            if (date.isBefore(month.atEndOfMonth())) {
                mornings.put(date, ask(date, Map.of()));
            }
        }
        mornings.forEach((date, plan) -> report(date, publish(plan), "00:00", "09:30"));
        look();
        Map<LocalDate, String> plans = new TreeMap<>();
        mornings.forEach((date, plan) -> plans.put(date, disturb(date, plan)));
        look();
        plans.forEach((date, plan) -> report(date, publish(plan), "09:30", "13:00"));
        look();
        mornings.forEach((date, plan) -> {
            if (date.getDayOfMonth() % 12 == 2) {
                publish(plan);
            }
        });
        return this;
    }

    private void look() {
        admin.get("/figures/totals?" + span()).expect(200);
    }

    /** Gives the plan that is to be published next. */
    private String disturb(LocalDate date, String morning) {
        ObjectNode list = firstLists.get(date).deepCopy();
        ArrayNode visits = list.withArrayProperty("visits");
        switch (date.getDayOfMonth() % 6) {
            case 0, 1 -> {
                return ask(date, Map.of("now", "09:30", "absent", List.of(CAREGIVERS.get(date.getDayOfMonth() % 6))));
            }
            case 2 -> {
                return ask(date, Map.of("now", "09:30"));
            }
            case 3 ->
                visits.add(visits.get(0)
                        .<ObjectNode>deepCopy()
                        .put("id", "extra")
                        .put("patient", "new")
                        .put("name", "New"));
            case 4 -> visits.removeIf(visit -> visit.get("patient").asText().matches("p1|p7"));
            default -> {
                return morning;
            }
        }
        admin.put(path(date), list).expect(200);
        return morning;
    }

    private String ask(LocalDate date, Map<String, Object> around) {
        Map<String, Object> order = new HashMap<>(around);
        order.putAll(Map.of("iterations", 200, "searches", 1, "seed", date.getDayOfMonth()));
        return "/plans/"
                + admin.post(path(date) + "/plans", order)
                        .expect(202)
                        .json()
                        .get("id")
                        .asText();
    }

    private JsonNode publish(String plan) {
        JsonNode done = admin.ended(plan);
        admin.post(plan + "/publish?anyway=true", null).expect(200);
        return done;
    }

    private void report(LocalDate date, JsonNode plan, String from, String before) {
        for (JsonNode route : plan.get("routes")) {
            Api phone = phones.get(route.get("caregiver").asText());
            for (JsonNode stop : route.get("stops")) {
                OffsetDateTime start = OffsetDateTime.parse(stop.get("start").asText());
                String clock = start.toLocalTime().toString();
                if (phone != null
                        && stop.get("kind").asText().equals("visit")
                        && clock.compareTo(from) >= 0
                        && clock.compareTo(before) < 0) {
                    Duration length = Duration.between(
                            start, OffsetDateTime.parse(stop.get("end").asText()));
                    visit(start, length, (kind, more) -> {
                        Map<String, Object> report = new HashMap<>(more);
                        report.putAll(Map.of("id", UUID.randomUUID(), "visit", stop.get("place"), "kind", kind));
                        phone.post(path(date) + "/reports", report).expect(200);
                    });
                }
            }
        }
    }

    /** Each takes about 8 minutes more than planned. */
    private void visit(OffsetDateTime planned, Duration length, BiConsumer<String, Map<String, Object>> send) {
        int luck = random.nextInt(12);
        OffsetDateTime start = planned.plusMinutes(luck == 11 ? 50 : random.nextInt(8));
        switch (luck) {
            case 0 ->
                send.accept(
                        "not-made",
                        Map.of(
                                "at",
                                start,
                                "reason",
                                List.of("no-answer", "refused", "away").get(random.nextInt(3))));
            case 1 -> send.accept("late", Map.of("minutes", 20));
            case 2, 3 -> send.accept("done", Map.of());
            case 4 -> send.accept("started", Map.of("at", start));
            default -> {
                send.accept("started", Map.of("at", start));
                send.accept("done", Map.of("at", start.plus(length).plusMinutes(5L + random.nextInt(7))));
            }
        }
        if (luck == 3) {
            send.accept("undo", Map.of());
        }
    }
}

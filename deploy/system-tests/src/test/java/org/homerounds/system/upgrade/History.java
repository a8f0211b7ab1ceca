package org.homerounds.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.homerounds.compatibility.Version;
import org.homerounds.formats.json.Json;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Reply;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Topics;

/** A tenant's use of a released stack. It sends plain JSON, since today's writers may add what a release would refuse. */
final class History {
    /** A week after the demo's own day, so that the registers give the same 100 visits. */
    static final LocalDate DATE = LocalDate.now().plusWeeks(1);

    static final String DAY = "/centres/demo/days/" + DATE;
    static final String UNREADABLE = "no event";
    /** An admin of another tenant, so that what they leave under way alters no answer that was kept. */
    static final String HURRIED = "hurried";

    static final String OF_TWO_CENTRES = "of-two-centres";

    private final Version release;
    private final Api admin;

    History(Version release, String admin) {
        this.release = release;
        this.admin = signIn(admin);
    }

    static Api signIn(String account) {
        return Realm.signIn("demo-tokens", account, "demo").unchecked();
    }

    /** Gives the address of the plan that is published for {@link #DAY}. */
    String write() throws IOException {
        Realm.newAccount(OF_TWO_CENTRES, List.of("caregiver"), List.of("/north/demo", "/north/west"), "c1");
        Realm.newAccount(
                HURRIED, List.of("admin"), List.of("/" + Realm.newTenant().id()), null);
        addToTheRegisters();
        try (Stream<Path> examples = Files.list(release.file("examples/rules"))) {
            for (Path example : examples.toList()) {
                plan(store(admin, example, example.getFileName().toString()), Map.of());
            }
        }
        store(signIn("south-admin"), release.file("examples/day.json"), "demo");
        endPlansInEveryOtherWay();
        return liveThroughADay();
    }

    /** Leaves one search between two slices, and another day's list waiting in Kafka. Gives both plans' addresses. */
    List<String> leaveUnderWay() throws IOException {
        String slow = store(admin, release.file("examples/changes/morning.json"), "solving");
        String other = store(admin, release.file("examples/day.json"), "waiting");
        String first = plan(slow, Map.of());
        String solving = request(slow, Map.of("basedOn", idOf(first), "now", "09:00", "seconds", 15, "searches", 1));
        await().atMost(Duration.ofMinutes(1)).until(() -> recordsOf("solve-requests", solving) > 1);
        Stack.get().kill("matrix-service");
        String waiting = request(other, Map.of("seconds", 0.1));
        await().atMost(Duration.ofMinutes(1)).until(() -> recordsOf("day-lists", waiting) > 0);
        return List.of(solving, waiting);
    }

    static long recordsOf(String topic, String plan) {
        return Topics.all(topic).stream()
                .filter(record -> record.key().endsWith(idOf(plan)))
                .count();
    }

    private static String idOf(String plan) {
        return plan.substring("/plans/".length());
    }

    private void addToTheRegisters() {
        JsonNode home = admin.get("/centres/demo/patients/p1").json().get("location");
        admin.put("/centres/demo/vehicles/bike", """
                {"id": "bike", "mode": "bicycle", "capacity": 3}""").expect(201);
        admin.put("/centres/demo/caregivers/away", """
                {"id": "away", "name": "Çağla Ünal", "skills": ["infusion"], "vehicle": "bike", "languages": ["tr"], "gender": "female",
                 "maxOvertimeMinutes": 30, "absences": [{"from": "%1$s", "until": "%1$s"}],
                 "shifts": [{"days": ["mon", "sat"], "start": "22:00", "end": "06:00"}]}""".formatted(DATE)).expect(201);
        admin.put("/centres/demo/patients/twice", """
                {"id": "twice", "name": "İpek Işık", "location": %s, "preferredLanguages": ["tr"], "refusedCaregivers": ["away"],
                 "standingVisits": [
                  {"days": %2$s, "service": "wound-care", "earliestStart": "09:00", "latestStart": "11:00", "priority": "critical"},
                  {"days": %2$s, "service": "personal-care", "secondService": "personal-care", "minutes": 5}]}""".formatted(
                                home, "[\"mon\", \"tue\", \"wed\", \"thu\", \"fri\", \"sat\", \"sun\"]"))
                .expect(201);
        admin.put("/centres/demo/patients/gone", """
                {"id": "gone", "location": %s, "retired": true}""".formatted(home)).expect(201);
    }

    private void endPlansInEveryOtherWay() throws IOException {
        String day = store(admin, release.file("examples/day.json"), "ended");
        admin.post(request(day, Map.of("seconds", 600)) + "/cancel", null).expect(200);
        String failing = request(day, Map.of("seconds", 600, "searches", 1));
        Topics.send("solve-requests", failing, UNREADABLE);
        assertThat(admin.ended(failing).get("status").asText()).isEqualTo("failed");

        plan(store(admin, release.file("examples/rules/two-caregivers.json"), "erased"), Map.of());
        admin.call("DELETE", "/centres/erased/patients/p1/data", null).expect(200);
    }

    private String liveThroughADay() {
        admin.post(DAY + "/fill", null).expect(201);
        String morning = plan(DAY, Map.of());
        admin.post(morning + "/publish", null).expect(200);
        JsonNode routes = admin.get(morning).json().get("routes");
        JsonNode ill = routes.get(routes.size() - 1);
        for (JsonNode route : List.of(routes.get(0), ill)) {
            admin.post(DAY + "/marks", Map.of("visit", visitsOf(route).get(0), "done", true))
                    .expect(200);
        }
        admin.upload(
                        morning + "/imports",
                        Map.of("plan.xlsx", admin.get(morning + "/workbook").bytes()))
                .expect(201);

        reviseAVisit(5);
        List<String> firstRound = visitsOf(routes.get(0));
        Map<String, Object> pin = Map.of(
                "visit",
                firstRound.get(firstRound.size() - 1),
                "caregiver",
                routes.get(0).get("caregiver"));
        String noon = plan(
                DAY,
                Map.of(
                        "basedOn",
                        idOf(morning),
                        "now",
                        "10:30",
                        "absent",
                        List.of(ill.get("caregiver")),
                        "pins",
                        List.of(pin)));
        String edited = addressOf(
                admin.post(noon + "/edits", Map.of("pins", List.of(pin))).expect(201));
        admin.post(edited + "/publish", null).expect(200);
        assertThat(admin.get(edited).json().has("absent")).isTrue();
        reviseAVisit(6);
        admin.put(DAY, admin.get(DAY).json(), "If-Match", "\"1\"").expect(412);
        return edited;
    }

    private void reviseAVisit(int minutes) {
        Reply stored = admin.get(DAY).expect(200);
        JsonNode day = stored.json();
        ((ObjectNode) day.at("/visits/0")).put("minutes", minutes);
        admin.put(DAY, day, "If-Match", stored.header("ETag")).expect(200);
    }

    private static List<String> visitsOf(JsonNode route) {
        return route.get("stops")
                .valueStream()
                .filter(stop -> stop.get("kind").asText().equals("visit"))
                .map(stop -> stop.get("place").asText())
                .toList();
    }

    private static String store(Api account, Path example, String centre) throws IOException {
        ObjectNode day = Json.read(Files.readAllBytes(example), ObjectNode.class);
        day.withObject("/centre").put("id", centre);
        String path = "/centres/" + centre + "/days/" + day.get("date").asText();
        account.put(path, day).expect(201);
        return path;
    }

    private String plan(String day, Map<String, Object> wishes) {
        Map<String, Object> order = new HashMap<>(wishes);
        order.putAll(Map.of("iterations", 300, "searches", 1));
        String plan = request(day, order);
        JsonNode ended = admin.ended(plan);
        assertThat(ended.get("status").asText())
                .as("%s: %s", day, ended.path("failure"))
                .isEqualTo("done");
        return plan;
    }

    private String request(String day, Map<String, Object> order) {
        return addressOf(admin.post(day + "/plans", order).expect(202));
    }

    private static String addressOf(Reply plan) {
        return "/plans/" + plan.json().get("id").asText();
    }
}

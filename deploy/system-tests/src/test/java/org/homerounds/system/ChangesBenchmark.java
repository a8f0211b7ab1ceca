package org.homerounds.system;

import static java.util.Objects.requireNonNull;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.PlanJson;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Order;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Reply;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;

/**
 * Times replanning, offers and the feedback to a drag, through the API. It prints its figures beside their targets, and
 * fails only on an error. Run it with {@code deploy/system-tests/run ChangesBenchmark -Dday=FILE -Droads=FILE}, and
 * {@code -Dmornings=N} to replan several plans of the morning.
 */
class ChangesBenchmark {
    private static final String NOW = "11:20";
    private static final int CALLS = 100;

    private final Random random = new Random(1);
    private Api admin;
    private Day day;
    private String id;
    private Plan morning;

    @Test
    void measure() throws IOException {
        day = DayJson.read(Files.readAllBytes(Path.of(requireNonNull(System.getProperty("day"), "Give -Dday=FILE"))));
        Stack stack = Stack.of(Stack.HOME, Stack.newDataFolder());
        stack.up(Map.of(), "--roads", requireNonNull(System.getProperty("roads"), "Give -Droads=FILE"));
        stack.share();
        try {
            admin = Api.admin();
            planMorning(1);
            time("Drag feedback", "/edits/preview", this::move);
            time("Offers for a new visit", "/offers", this::newVisit);
            morning.routes().forEach(this::lose);
            for (int seed = 2; seed <= Integer.getInteger("mornings", 1); seed++) {
                planMorning(seed);
                morning.routes().forEach(this::lose);
            }
        } finally {
            stack.down();
        }
    }

    private void planMorning(int seed) {
        JsonNode first = admin.ended(admin.request(day, "{\"seed\": " + 100 * seed + "}"));
        id = first.get("id").asText();
        morning = PlanJson.read(Json.write(first));
        admin.get("/maps/plans/" + id).expect(200);
    }

    private Object move() {
        Route route = morning.routes().get(random.nextInt(morning.routes().size()));
        String visit = day.visits().get(random.nextInt(day.visits().size())).id();
        List<String> order =
                new ArrayList<>(route.visits().stream().map(Stop::place).toList());
        order.remove(visit);
        order.add(random.nextInt(order.size() + 1), visit);
        return Map.of("routes", List.of(new Order(route.caregiver(), order)));
    }

    /** Some metres from a patient's home, so at a place that nobody has measured. */
    private Object newVisit() {
        Location near = day.visits().get(random.nextInt(day.visits().size())).location();
        Location place = new Location(near.lat() + random.nextDouble() / 10_000, near.lon());
        return Map.of("now", NOW, "visit", Map.of("id", "urgent", "minutes", 20, "location", place));
    }

    private void time(String name, String route, Supplier<Object> request) {
        List<Long> millis = new ArrayList<>();
        for (int call = 0; call < CALLS; call++) {
            long began = System.nanoTime();
            post("/api/v1/plans/" + id + route, request.get()).expect(200);
            millis.add((System.nanoTime() - began) / 1_000_000);
        }
        long first = millis.remove(0);
        Collections.sort(millis);
        print(
                "%s: first %d ms; then median %d, 95th percentile %d, longest %d (target 200)",
                name, first, millis.get(CALLS / 2), millis.get(CALLS * 95 / 100), Collections.max(millis));
    }

    private void lose(Route ill) {
        long began = System.nanoTime();
        String address = post(
                        "/api/v1" + Days.path(day) + "/plans",
                        Map.of("basedOn", id, "now", NOW, "absent", List.of(ill.caregiver())))
                .expect(202)
                .header("Location");
        JsonNode done = await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(100))
                .until(
                        () -> admin.send(Api.at(Stack.get().port, address)).json(),
                        seen -> seen.get("status").asText().matches("done|failed"));
        double seconds = (System.nanoTime() - began) / 1e9;
        // So that the drawing of this plan's map does not fall on the next.
        admin.get("/maps" + address.substring("/api/v1".length())).expect(200);
        Plan noon = PlanJson.read(Json.write(done));
        Set<Stop> stops =
                noon.routes().stream().flatMap(route -> route.stops().stream()).collect(Collectors.toSet());
        long pastChanged = morning.routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(stop -> stop.start().isBefore(noon.now()) && !stops.contains(stop))
                .count();
        Map<Boolean, Long> ahead = Changes.bookings(morning).values().stream()
                .filter(booking -> !booking.start().isBefore(noon.now()))
                .collect(Collectors.partitioningBy(
                        booking -> booking.caregiver().equals(ill.caregiver()), Collectors.counting()));
        List<Change> changes = Changes.between(morning, noon);
        long moved = changes.stream()
                .filter(change -> change.kind() == Change.Kind.HANDED_OVER || change.kind() == Change.Kind.LEFT_OUT)
                .filter(change -> !change.from().caregiver().equals(ill.caregiver()))
                .count();
        print(
                "Without %s (%d visits ahead): %.2f s (target 3), %d past stops changed, %d of the others' %d change hands (%.1f%%, target 10), %d retimed, %d left out",
                ill.caregiver(),
                ahead.get(true),
                seconds,
                pastChanged,
                moved,
                ahead.get(false),
                100.0 * moved / ahead.get(false),
                changes.stream()
                        .filter(change -> change.kind() == Change.Kind.RETIMED)
                        .count(),
                noon.unvisited().size());
    }

    /** Unchecked against the contract, which would take longer than the call. */
    private Reply post(String path, Object body) {
        return admin.send(Api.at(Stack.get().port, path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.write(body))));
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}

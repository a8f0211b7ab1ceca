package org.homerounds.system;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.PlanJson;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/**
 * Plays a morning in which visits overrun. It times reports until they are on a planner's screen, and replanning from
 * them, and fails only on an error. Run it with {@code deploy/system-tests/run LiveDayBenchmark -Dday=FILE -Droads=FILE}.
 */
class LiveDayBenchmark {
    private static final LocalTime NOW = LocalTime.of(9, 40);
    private static final int TIMED_REPORTS = 30;

    private record Made(String visit, OffsetDateTime start, OffsetDateTime end) {}

    private final Random random = new Random(1);
    private Api admin;
    private Day day;

    @Test
    void measure() throws IOException, InterruptedException {
        day = DayJson.read(Files.readAllBytes(Path.of(requireNonNull(System.getProperty("day"), "Give -Dday=FILE"))));
        Stack stack = Stack.of(Stack.HOME, Stack.newDataFolder());
        stack.up(Map.of(), "--roads", requireNonNull(System.getProperty("roads"), "Give -Droads=FILE"));
        stack.share();
        try {
            admin = Api.admin();
            String address = admin.request(day, "{}");
            Plan morning = PlanJson.read(Json.write(admin.ended(address)));
            admin.post(address + "/publish", null).expect(200);
            try (Tab tab = Tab.atDesk("north-admin")) {
                tab.page.navigate(Tab.addressOf("day", day));
                tab.page.locator(".timeline").waitFor();
                report(tab, played(morning));
                replan(morning);
            }
        } finally {
            stack.down();
        }
    }

    /** The visits that have ended by now, in the order of their ends. Each takes from 0.8 to 1.4 of its time. */
    private List<Made> played(Plan plan) {
        List<Made> made = new ArrayList<>();
        for (Route route : plan.routes()) {
            OffsetDateTime free = route.stops().get(0).start();
            for (Stop stop : route.visits()) {
                OffsetDateTime start = Collections.max(List.of(stop.start(), free.plusSeconds(stop.travelSeconds())));
                long planned = Duration.between(stop.start(), stop.end()).toSeconds();
                free = start.plusSeconds(Math.round(planned * (0.8 + 0.6 * random.nextDouble())));
                made.add(new Made(stop.place(), start, free));
            }
        }
        return made.stream()
                .filter(visit -> visit.start.toLocalTime().isBefore(NOW))
                .sorted(Comparator.comparing(Made::end))
                .toList();
    }

    private void report(Tab tab, List<Made> made) throws InterruptedException {
        List<Double> seconds = new ArrayList<>();
        int done = 0;
        for (Made visit : made) {
            send(visit.visit, "started", visit.start);
            if (!visit.end.toLocalTime().isBefore(NOW)) {
                continue;
            }
            boolean timed = seconds.size() < TIMED_REPORTS;
            // At any point of the page's rhythm.
            Thread.sleep(timed ? random.nextInt(2_000) : 0);
            long began = System.nanoTime();
            send(visit.visit, "done", visit.end);
            done++;
            if (timed) {
                tab.page.waitForFunction(
                        "done => document.querySelector('.live .tally')?.textContent.startsWith(done + ' ')",
                        done,
                        new Page.WaitForFunctionOptions().setPollingInterval(20));
                seconds.add((System.nanoTime() - began) / 1e9);
            }
        }
        print("From a report to the planner's screen, with " + done + " done in all", seconds, 5);
    }

    private void replan(Plan morning) {
        List<Double> seconds = new ArrayList<>();
        int mostLeftOut = 0;
        for (Route route : morning.routes()) {
            long began = System.nanoTime();
            String address = admin.post(
                            Days.path(day) + "/plans",
                            Map.of("now", NOW.toString(), "absent", List.of(route.caregiver())))
                    .expect(202)
                    .header("Location");
            JsonNode plan = await().atMost(Duration.ofMinutes(1))
                    .pollInterval(Duration.ofMillis(100))
                    .until(
                            () -> admin.send(Api.at(Stack.get().port, address)).json(),
                            seen -> seen.get("status").asText().matches("done|failed"));
            seconds.add((System.nanoTime() - began) / 1e9);
            assertThat(plan.get("status").asText()).isEqualTo("done");
            mostLeftOut = Math.max(mostLeftOut, plan.get("unvisited").size());
            // So that the drawing of this plan's map does not fall on the next.
            admin.get("/maps" + address.substring("/api/v1".length())).expect(200);
        }
        print("Replanning without each caregiver in turn, leaving out at most " + mostLeftOut, seconds, 3);
    }

    private void send(String visit, String kind, OffsetDateTime at) {
        admin.post(Days.path(day) + "/reports", Map.of("id", UUID.randomUUID(), "visit", visit, "kind", kind, "at", at))
                .expect(200);
    }

    private static void print(String what, List<Double> seconds, int target) {
        List<Double> sorted = seconds.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%s: %d times; first %.2f s, median %.2f, longest %.2f (target %d)%n",
                what,
                sorted.size(),
                seconds.get(0),
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() - 1),
                target);
    }
}

package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpRequest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.formats.json.DayJson;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;

/**
 * The morning's flood, and what a second worker adds. It prints its figures beside their targets, and fails only on an
 * error. Run it with {@code deploy/system-tests/run FloodBenchmark}.
 */
class FloodBenchmark {
    private static final String HALF_A_SECOND = "{\"seconds\": 0.5, \"searches\": 1}";
    private static final String FIXED =
            "{\"iterations\": " + Integer.getInteger("iterations", 1_000_000) + ", \"searches\": 1}";
    private static final String SECOND_WORKER = "solver-service-2";
    private static final int WORKERS = 2;
    private static final int BACKLOG = Integer.getInteger("backlog", 16);

    private final ExecutorService clients = Executors.newCachedThreadPool();
    private Stack stack;
    private Day pattern;

    private record Request(Realm.Tenant tenant, Day day) {}

    @Test
    void measure() throws Exception {
        stack = Stack.of(Stack.HOME, Stack.newDataFolder());
        stack.up(Map.of("HOMEROUNDS_SOLVER_THREADS", "1", "HOMEROUNDS_PLANS_AT_ONCE", "12"), "--workers", "" + WORKERS);
        stack.share();
        pattern = Days.ofNewCentre(100);
        try {
            clear(stored(1, 40), HALF_A_SECOND);
            if (!Boolean.getBoolean("scalingOnly")) {
                flood();
            }
            scaling();
        } finally {
            clients.shutdownNow();
            stack.down();
        }
    }

    private void flood() throws Exception {
        List<Request> requests = stored(3, 100);
        Request latecomer = stored(1, 1).get(0);
        List<String> plans = new CopyOnWriteArrayList<>(Collections.nCopies(requests.size(), ""));
        List<Future<Long>> reads = new CopyOnWriteArrayList<>();
        Random random = new Random(1);
        // On a clock, so that a slow answer does not spare the server the reads behind it.
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        clock.scheduleAtFixedRate(
                () -> {
                    int pick = random.nextInt(requests.size());
                    Request request = requests.get(pick);
                    String path = plans.get(pick).isEmpty() ? "/api/v1" + Days.path(request.day()) : plans.get(pick);
                    reads.add(clients.submit(() -> millisToRead(request.tenant(), path)));
                },
                0,
                100,
                TimeUnit.MILLISECONDS);
        Future<Double> late = clients.submit(() -> {
            Thread.sleep(35_000);
            return clear(List.of(latecomer), HALF_A_SECOND);
        });

        double seconds = clear(requests, HALF_A_SECOND, plans::set);
        clock.shutdownNow();

        List<Long> millis = new ArrayList<>();
        for (Future<Long> read : reads) {
            millis.add(read.get());
        }
        Collections.sort(millis);
        double ideal = requests.size() * 0.5 / WORKERS;
        print("300 plans: %.1f s, %.2f times the search time over the cores (target 1.4)", seconds, seconds / ideal);
        print(
                "%d reads meanwhile: median %d ms, 95th percentile %d ms (target 200)",
                millis.size(), millis.get(millis.size() / 2), millis.get(millis.size() * 95 / 100));
        print("A fourth tenant's plan, sent after 35 s: %.1f s (target 15)", late.get());
    }

    private void scaling() throws Exception {
        // Or the first run alone would pay for compiling the search, and twice over.
        clear(stored(1, 2 * WORKERS), FIXED);
        double two = clear(stored(1, BACKLOG), FIXED);
        stack.kill(SECOND_WORKER);
        clear(stored(1, 2), HALF_A_SECOND);
        double one = clear(stored(1, BACKLOG), FIXED);
        print(
                "%d plans of %s: one worker %.1f s, two %.1f s, %.2f times as fast (target 1.7)",
                BACKLOG, FIXED, one, two, one / two);

        List<Request> requests = stored(1, BACKLOG);
        Future<Double> run = clients.submit(() -> clear(requests, FIXED));
        stack.restart(SECOND_WORKER);
        double joined = run.get();
        double slices = Api.withToken(null)
                .send(Api.at(stack.port + 11, "/q/metrics").header("Accept", "text/plain"))
                .text()
                .lines()
                .filter(line -> line.startsWith("homerounds_records_seconds_count"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
        print("With the second worker started mid-run: %.1f s, and it ran %.0f slices", joined, slices);
        assertThat(slices).isPositive();
    }

    private List<Request> stored(int tenants, int centresEach) {
        List<Realm.Tenant> owners =
                Stream.generate(Realm::newTenant).limit(tenants).toList();
        List<Request> requests = IntStream.range(0, tenants * centresEach)
                .mapToObj(i -> new Request(owners.get(i % tenants), Days.forCentre("c" + i, pattern)))
                .toList();
        requests.forEach(request -> request.tenant()
                .admin()
                .put(Days.path(request.day()), DayJson.write(request.day()))
                .expect(201));
        return requests;
    }

    private double clear(List<Request> requests, String order) throws Exception {
        return clear(requests, order, (index, plan) -> {});
    }

    /** Asks for every plan at once, and returns the seconds until the last is seen to be done and drawn. */
    private double clear(List<Request> requests, String order, BiConsumer<Integer, String> accepted) throws Exception {
        long began = System.nanoTime();
        List<Callable<Void>> calls = IntStream.range(0, requests.size())
                .<Callable<Void>>mapToObj(i -> () -> {
                    Request request = requests.get(i);
                    accepted.accept(
                            i,
                            request.tenant()
                                    .admin()
                                    .send(Api.at(stack.port, "/api/v1" + Days.path(request.day()) + "/plans")
                                            .header("Content-Type", "application/json")
                                            .POST(HttpRequest.BodyPublishers.ofString(order)))
                                    .expect(202)
                                    .header("Location"));
                    return null;
                })
                .toList();
        for (Future<Void> call : clients.invokeAll(calls)) {
            call.get();
        }
        String tenants = requests.stream()
                .map(request -> "'" + request.tenant().id() + "'")
                .distinct()
                .collect(Collectors.joining(","));
        awaitMaps(tenants, requests.size());
        return (System.nanoTime() - began) / 1e9;
    }

    /** Only a plan that is done gets a map. */
    private void awaitMaps(String tenants, int wanted) throws SQLException {
        try (Connection connection = stack.database("visualization");
                Statement sql = connection.createStatement()) {
            sql.execute("set homerounds.tenant = '*'");
            await().atMost(Duration.ofMinutes(10))
                    .pollInterval(Duration.ofMillis(250))
                    .until(() -> {
                        try (ResultSet maps =
                                sql.executeQuery("select count(*) from plan_map where tenant in (" + tenants + ")")) {
                            return maps.next() && maps.getInt(1) == wanted;
                        }
                    });
        }
    }

    private long millisToRead(Realm.Tenant tenant, String path) {
        long began = System.nanoTime();
        tenant.admin().send(Api.at(stack.port, path)).expect(200);
        return (System.nanoTime() - began) / 1_000_000;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}

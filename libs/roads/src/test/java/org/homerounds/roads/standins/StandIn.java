package org.homerounds.roads.standins;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.StreamSupport;
import org.homerounds.model.day.Location;
import org.homerounds.roads.remote.Endpoint;
import org.homerounds.roads.remote.Timer;

/** A provider on loopback, written from its documentation. It notes each breach of that provider's rules. */
public abstract class StandIn implements AutoCloseable {
    public static final String KEY = "eyJ-secret+key=";
    private static final ObjectMapper JSON = new ObjectMapper();

    static {
        // Otherwise each small reply waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    public final List<Call> calls = new CopyOnWriteArrayList<>();
    /** The size of each matrix that was computed, and so paid for. */
    public final List<Integer> cells = new CopyOnWriteArrayList<>();

    public final List<String> breaches = new CopyOnWriteArrayList<>();

    private final HttpServer server;
    private final Timer timer;
    private volatile IntFunction<Answer> mishaps = number -> null;

    protected StandIn(Timer timer) {
        this.timer = timer;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.start();
    }

    protected abstract Answer answer(Call call);

    public URI url() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    public Endpoint endpoint(String key, boolean async) {
        return new Endpoint(url(), Map.of(), key, null, null, async);
    }

    /** Gives this answer to so many calls, after letting some through. */
    public void play(Answer answer, int after, int times) {
        int first = calls.size() + after;
        mishaps = number -> number >= first && number - first < times ? answer : null;
    }

    public void mend() {
        mishaps = number -> null;
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Call call = new Call(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI(),
                    exchange.getRequestHeaders(),
                    JSON.readTree(exchange.getRequestBody().readAllBytes()),
                    timer.now());
            Answer mishap = mishaps.apply(calls.size());
            calls.add(call);
            Answer answer = mishap == null ? answer(call) : mishap;
            if (answer != Answer.NONE) {
                answer.headers().forEach(exchange.getResponseHeaders()::add);
                byte[] body = answer.body() instanceof String text
                        ? text.getBytes(StandardCharsets.UTF_8)
                        : JSON.writeValueAsBytes(answer.body());
                exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    protected Answer breach(String rule, Answer answer) {
        breaches.add(rule);
        return answer;
    }

    protected boolean exceeds(int most, Duration window, Call call) {
        return calls.stream()
                        .filter(earlier -> earlier.path().equals(call.path()))
                        .filter(earlier -> call.time().minus(earlier.time()).compareTo(window) < 0)
                        .count()
                > most;
    }

    static List<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false).toList();
    }

    static List<Location> lonLats(JsonNode pairs) {
        return items(pairs).stream()
                .map(pair -> new Location(pair.get(1).asDouble(), pair.get(0).asDouble()))
                .toList();
    }

    static List<Double> lonLat(Location point) {
        return List.of(point.lon(), point.lat());
    }

    static List<List<Object>> rows(
            List<Location> from, List<Location> to, BiFunction<Location, Location, Object> cell) {
        return from.stream()
                .map(a -> to.stream().map(b -> cell.apply(a, b)).toList())
                .toList();
    }

    /** The whole route as one line, in which a leg ends and the next begins with a single point. */
    static List<Location> line(List<Location> stops) {
        List<Location> line = new ArrayList<>(List.of(stops.get(0)));
        for (int stop = 1; stop < stops.size(); stop++) {
            if (!stops.get(stop).equals(stops.get(stop - 1))) {
                line.addAll(World.road(stops.get(stop - 1), stops.get(stop)).subList(1, 3));
            }
        }
        return line;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

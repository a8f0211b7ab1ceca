package org.homerounds.system.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Location;

/** An openrouteservice and a Nominatim on loopback that count what they are asked. Their finer rules are tested in libs/roads. */
public final class RemoteRoads implements AutoCloseable {
    public static final String KEY = "key-of-the-south";

    /** The size of each matrix that was computed. */
    public final List<Integer> cells = new CopyOnWriteArrayList<>();

    public final AtomicInteger searches = new AtomicInteger();
    public final AtomicInteger callsLeft = new AtomicInteger(Integer.MAX_VALUE);

    private final HttpServer server;

    public RemoteRoads() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/v2/matrix/", exchange -> answer(exchange, this::matrix));
        server.createContext("/v2/directions/", exchange -> answer(exchange, RemoteRoads::directions));
        server.createContext("/search", exchange -> answer(exchange, nothing -> search()));
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public static int seconds(Location from, Location to) {
        return (int) (from.metresTo(to) / (from.lat() < to.lat() ? 9 : 8));
    }

    private void answer(HttpExchange exchange, Function<JsonNode, Object> reply) throws IOException {
        try (exchange) {
            byte[] request = exchange.getRequestBody().readAllBytes();
            boolean allowed = callsLeft.getAndDecrement() > 0;
            byte[] body = Json.write(
                    allowed
                            ? reply.apply(request.length == 0 ? Json.object() : Json.read(request, JsonNode.class))
                            : Map.of("error", "Quota exceeded for " + KEY));
            exchange.sendResponseHeaders(allowed ? 200 : 403, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private Object matrix(JsonNode request) {
        List<Location> from = points(request, "sources");
        List<Location> to = points(request, "destinations");
        cells.add(from.size() * to.size());
        Object rows = from.stream()
                .map(a -> to.stream().map(b -> seconds(a, b)).toList())
                .toList();
        return Map.of("durations", rows, "distances", rows);
    }

    private static List<Location> points(JsonNode request, String side) {
        return request.get(side)
                .valueStream()
                .map(index -> request.get("locations").get(index.asInt()))
                .map(pair -> new Location(pair.get(1).asDouble(), pair.get(0).asDouble()))
                .toList();
    }

    /** Each leg turns one corner. */
    private static Object directions(JsonNode request) {
        JsonNode stops = request.get("coordinates");
        List<Object> line = new ArrayList<>(List.of(stops.get(0)));
        for (int stop = 1; stop < stops.size(); stop++) {
            line.add(List.of(stops.get(stop - 1).get(0), stops.get(stop).get(1)));
            line.add(stops.get(stop));
        }
        int[] wayPoints = IntStream.range(0, stops.size()).map(stop -> 2 * stop).toArray();
        return Map.of(
                "features",
                List.of(Map.of(
                        "geometry", Map.of("coordinates", line), "properties", Map.of("way_points", wayPoints))));
    }

    private Object search() {
        searches.incrementAndGet();
        return List.of(Map.of(
                "lat",
                "1.5",
                "lon",
                "2.5",
                "display_name",
                "2, Elm Road",
                "address",
                Map.of("road", "Elm Road", "house_number", "2")));
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

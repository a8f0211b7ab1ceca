package org.homerounds.roads.standins;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.remote.Timer;

/** Azure Maps Route 2025-01-01. */
public final class AzureStandIn extends StandIn {
    private static final String VERSION = "?api-version=2025-01-01";

    private record Job(Duration started, Object matrix) {}

    private final List<Job> jobs = new ArrayList<>();

    public AzureStandIn(Timer timer) {
        super(timer);
    }

    @Override
    protected Answer answer(Call call) {
        if (!call.header("subscription-key").equals(KEY)) {
            return error(401, "Unauthorized " + call.header("subscription-key"));
        }
        if (!call.query("api-version").equals("2025-01-01")
                || (call.method().equals("POST") && !call.header("Content-Type").equals("application/geo+json"))) {
            return breach("the version and content type", error(415, "UnsupportedMediaType"));
        }
        if (exceeds(10, Duration.ofSeconds(1), call)) {
            return breach("10 calls a second", error(429, "TooManyRequests"));
        }
        return switch (call.path()) {
            case "/route/matrix", "/route/matrix:async" -> matrix(call);
            case "/route/directions" -> directions(call.body());
            default -> operation(call);
        };
    }

    private Answer matrix(Call call) {
        JsonNode body = call.body();
        List<Location> from = points(body, "origins");
        List<Location> to = points(body, "destinations");
        TravelMode mode = Map.of("driving", TravelMode.CAR, "walking", TravelMode.FOOT)
                .get(body.path("travelMode").asText("driving"));
        boolean async = call.path().endsWith("async");
        boolean plain = mode == TravelMode.CAR && body.size() <= 3;
        if (mode == null
                || from.size() * to.size() > (!plain ? 100 : async ? 50_000 : 2500)
                || Math.max(from.size(), to.size()) > (async ? 10_000 : 1000)) {
            return breach("the mode and its size", error(400, "BadRequest"));
        }
        cells.add(from.size() * to.size());
        List<Object> matrix = new ArrayList<>();
        for (int column = 0; column < to.size(); column++) {
            for (int row = 0; row < from.size(); row++) {
                Map<String, Object> cell = new HashMap<>(Map.of("originIndex", row, "destinationIndex", column));
                cell.putAll(trip(mode, from.get(row), to.get(column)));
                matrix.add(cell);
            }
        }
        Object result = Map.of("type", "Feature", "properties", Map.of("matrix", matrix));
        if (!async) {
            return Answer.ok(result);
        }
        jobs.add(new Job(call.time(), result));
        return Answer.of(202, "")
                .with("Operation-Location", url() + "/route/operations/" + (jobs.size() - 1) + VERSION);
    }

    private static Map<String, Object> trip(TravelMode mode, Location from, Location to) {
        return World.joins(from, to)
                ? Map.of(
                        "statusCode", 200,
                        "durationInSeconds", World.seconds(mode, from, to),
                        "distanceInMeters", World.metres(from, to))
                : Map.of("statusCode", 400, "error", Map.of("code", "OUT_OF_REGION"));
    }

    private Answer operation(Call call) {
        int job = Integer.parseInt(call.path().split("/")[3]);
        if (call.path().endsWith("/result")) {
            return Answer.ok(jobs.get(job).matrix);
        }
        long waited = call.time().minus(jobs.get(job).started).toSeconds();
        // The documentation names success both ways.
        String success = job % 2 == 0 ? "Completed" : "Succeeded";
        return Answer.ok(
                waited < 6
                        ? Map.of("status", waited < 3 ? "NotStarted" : "Running")
                        : Map.of(
                                "status",
                                success,
                                "result",
                                Map.of("resultUrl", url() + call.path() + "/result" + VERSION)));
    }

    private Answer directions(JsonNode body) {
        List<Location> stops = items(body.path("features")).stream()
                .map(feature -> feature.at("/geometry/coordinates"))
                .map(pair -> new Location(pair.get(1).asDouble(), pair.get(0).asDouble()))
                .toList();
        if (stops.size() > 150 || !body.path("routeOutputOptions").toString().contains("routePath")) {
            return breach("150 waypoints, and asking for the path", error(400, "BadRequest"));
        }
        if (!World.joinsAll(stops)) {
            return error(400, "BadRequest");
        }
        List<?> legs = IntStream.range(1, stops.size())
                .mapToObj(stop -> World.road(stops.get(stop - 1), stops.get(stop)).stream()
                        .map(StandIn::lonLat)
                        .toList())
                .toList();
        return Answer.ok(Map.of(
                "features", List.of(feature("Waypoint", lonLat(stops.get(0))), feature("RoutePath", legs))));
    }

    private static Object feature(String type, Object coordinates) {
        return Map.of("properties", Map.of("type", type), "geometry", Map.of("coordinates", coordinates));
    }

    private static List<Location> points(JsonNode body, String pointType) {
        return items(body.path("features")).stream()
                .filter(feature -> feature.at("/properties/pointType").asText().equals(pointType))
                .flatMap(feature -> lonLats(feature.at("/geometry/coordinates")).stream())
                .toList();
    }

    private static Answer error(int status, String code) {
        return Answer.of(status, Map.of("error", Map.of("code", code)));
    }
}

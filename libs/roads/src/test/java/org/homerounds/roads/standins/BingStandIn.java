package org.homerounds.roads.standins;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.remote.Timer;

/** Bing Maps with an Enterprise key. */
public final class BingStandIn extends StandIn {
    public static final Answer SILENTLY_THROTTLED =
            envelope(Map.of("results", List.of())).with("X-MS-BM-WS-INFO", "1");
    private static final int JOB_SECONDS = 10;

    private record Job(Duration started, Object matrix) {}

    private final List<Job> jobs = new ArrayList<>();

    public BingStandIn(Timer timer) {
        super(timer);
    }

    public static Answer envelope(Object resource) {
        return Answer.ok(Map.of("statusCode", 200, "resourceSets", List.of(Map.of("resources", List.of(resource)))));
    }

    @Override
    protected Answer answer(Call call) {
        if (call.path().startsWith("/blob/")) {
            int job = Integer.parseInt(call.path().substring("/blob/".length()));
            if (!call.query("key").isEmpty()) {
                return breach("no key for the blob store", Answer.of(400, ""));
            }
            // The documentation shows a result both with and without its envelope.
            return job % 2 == 0 ? Answer.ok(jobs.get(job).matrix) : envelope(jobs.get(job).matrix);
        }
        if (!call.query("key").equals(KEY)) {
            return Answer.of(
                    401, Map.of("authenticationResultCode", "InvalidCredentials", "errorDetails", List.of(call.uri())));
        }
        return switch (call.path()) {
            case "/Routes/DistanceMatrix", "/Routes/DistanceMatrixAsync" -> matrix(call);
            case "/Routes/DistanceMatrixAsyncCallback" -> status(Integer.parseInt(call.query("requestId")), call);
            case "/Routes/Driving", "/Routes/Walking" -> route(call);
            default -> breach("a known path", Answer.of(404, ""));
        };
    }

    private Answer matrix(Call call) {
        JsonNode body = call.body();
        List<Location> from = points(body.path("origins"));
        List<Location> to = points(body.path("destinations"));
        TravelMode mode = Map.of("driving", TravelMode.CAR, "walking", TravelMode.FOOT)
                .get(body.path("travelMode").asText());
        boolean async = call.path().endsWith("Async");
        if (mode == null || from.size() * to.size() > (mode == TravelMode.CAR ? 10_000 : 650)) {
            return breach("the mode and its size", Answer.of(400, ""));
        }
        if (async && (mode != TravelMode.CAR || !body.has("startTime"))) {
            return breach("a job drives and has a start time", Answer.of(400, ""));
        }
        cells.add(from.size() * to.size());
        double unit = body.path("timeUnit").asText("minute").equals("second") ? 1 : 60;
        List<Object> results = new ArrayList<>();
        for (int row = 0; row < from.size(); row++) {
            for (int column = 0; column < to.size(); column++) {
                Location a = from.get(row);
                Location b = to.get(column);
                if (row != column || !a.equals(b)) {
                    results.add(Map.of(
                            "originIndex",
                            row,
                            "destinationIndex",
                            column,
                            "travelDistance",
                            World.joins(a, b) ? World.metres(a, b) / 1000.0 : -1,
                            "travelDuration",
                            World.joins(a, b) ? World.seconds(mode, a, b) / unit : -0.0167));
                }
            }
        }
        Collections.reverse(results);
        if (!async) {
            return envelope(Map.of("results", results));
        }
        jobs.add(new Job(call.time(), Map.of("results", results)));
        return envelope(
                Map.of("isAccepted", true, "requestId", "" + (jobs.size() - 1), "callbackInSeconds", JOB_SECONDS));
    }

    private Answer status(int job, Call call) {
        long waited = call.time().minus(jobs.get(job).started).toSeconds();
        if (waited < JOB_SECONDS) {
            breaches.add("waiting for the callback");
        }
        return envelope(
                waited < 2 * JOB_SECONDS
                        ? Map.of("isAccepted", true, "callbackInSeconds", JOB_SECONDS)
                        : Map.of("isCompleted", true, "callbackInSeconds", -1, "resultUrl", url() + "/blob/" + job));
    }

    private Answer route(Call call) {
        List<Location> stops = new ArrayList<>();
        while (!call.query("wp." + stops.size()).isEmpty()) {
            String[] pair = call.query("wp." + stops.size()).split(",");
            stops.add(new Location(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])));
        }
        if (stops.size() > 25 || !call.query("routeAttributes").equals("routePath")) {
            return breach("25 waypoints, and asking for the path", Answer.of(400, ""));
        }
        if (!World.joinsAll(stops)) {
            return Answer.of(404, call.query("errorDetail").equals("true") ? Map.of("errorCode", "NoSolution") : "");
        }
        List<?> legs = stops.subList(0, stops.size() - 1).stream()
                .map(stop -> Map.of("actualStart", Map.of("coordinates", latLon(stop))))
                .toList();
        List<?> line = line(stops).stream().map(BingStandIn::latLon).toList();
        return envelope(Map.of("routeLegs", legs, "routePath", Map.of("line", Map.of("coordinates", line))));
    }

    private static List<Location> points(JsonNode array) {
        return items(array).stream()
                .map(point -> new Location(
                        point.get("latitude").asDouble(), point.get("longitude").asDouble()))
                .toList();
    }

    private static List<Double> latLon(Location point) {
        return List.of(point.lat(), point.lon());
    }
}

package org.homerounds.roads.standins;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.remote.Timer;

/** openrouteservice, hosted or self-hosted. */
public final class OrsStandIn extends StandIn {
    public static final Answer QUOTA_SPENT =
            Answer.of(403, Map.of("error", "Refused")).with("x-ratelimit-remaining", "0");
    private static final List<String> PROFILES = List.of("driving-car", "cycling-regular", "foot-walking");

    private final boolean hosted;

    public OrsStandIn(Timer timer, boolean hosted) {
        super(timer);
        this.hosted = hosted;
    }

    public static Answer error(int status, int code, Object about) {
        return Answer.of(status, Map.of("error", Map.of("code", code, "message", "Cannot serve " + about)));
    }

    @Override
    protected Answer answer(Call call) {
        if (hosted && !call.header("Authorization").equals(KEY)) {
            return Answer.of(
                    call.header("Authorization").isEmpty() ? 401 : 403,
                    Map.of("error", "No access for " + call.header("Authorization")));
        }
        if (hosted && exceeds(40, Duration.ofMinutes(1), call)) {
            return breach("40 calls a minute", Answer.of(429, ""));
        }
        for (TravelMode mode : TravelMode.values()) {
            String profile = PROFILES.get(mode.ordinal());
            if (call.method().equals("POST") && call.path().equals("/v2/matrix/" + profile)) {
                return matrix(mode, call.body());
            }
            if (call.path().equals("/v2/directions/" + profile + "/geojson")
                    && call.header("Accept").contains("application/geo+json")) {
                return directions(lonLats(call.body().path("coordinates")));
            }
        }
        return breach("a known path", Answer.of(404, ""));
    }

    private Answer matrix(TravelMode mode, JsonNode body) {
        List<Location> points = lonLats(body.path("locations"));
        List<Location> from = pick(points, body.path("sources"));
        List<Location> to = pick(points, body.path("destinations"));
        if (points.size() < 2 || from.size() * to.size() > (hosted ? 3500 : 2500)) {
            return breach("the matrix's size", error(400, 6004, "so many"));
        }
        if (!points.stream().allMatch(World::isOnMap)) {
            return error(404, 6010, points);
        }
        cells.add(from.size() * to.size());
        double unit = body.path("units").asText("m").equals("m") ? 1 : 1000;
        Map<String, Object> reply = new HashMap<>(Map.of("sources", snapped(from), "destinations", snapped(to)));
        reply.put("durations", rows(from, to, (a, b) -> World.joins(a, b) ? World.seconds(mode, a, b) + 0.25 : null));
        if (body.path("metrics").toString().contains("distance")) {
            reply.put("distances", rows(from, to, (a, b) -> World.joins(a, b) ? World.metres(a, b) / unit : null));
        }
        return Answer.ok(reply);
    }

    private Answer directions(List<Location> stops) {
        if (stops.size() > 50) {
            return breach("50 waypoints", error(400, 2004, "so many"));
        }
        if (!World.joinsAll(stops)) {
            return error(404, stops.stream().allMatch(World::isOnRoad) ? 2009 : 2010, stops);
        }
        List<Location> line = line(stops);
        if (!hosted
                && IntStream.range(1, line.size())
                                .mapToDouble(at -> line.get(at - 1).metresTo(line.get(at)))
                                .sum()
                        > 100_000) {
            return error(400, 2004, "so long a route");
        }
        List<Integer> wayPoints = IntStream.rangeClosed(1, stops.size())
                .mapToObj(count -> line(stops.subList(0, count)).size() - 1)
                .toList();
        Object geometry =
                Map.of("coordinates", line.stream().map(StandIn::lonLat).toList());
        return Answer.ok(Map.of(
                "features", List.of(Map.of("geometry", geometry, "properties", Map.of("way_points", wayPoints)))));
    }

    private static List<Location> pick(List<Location> points, JsonNode indices) {
        return indices.isMissingNode()
                ? points
                : items(indices).stream()
                        .map(index -> points.get(index.asInt()))
                        .toList();
    }

    private static List<?> snapped(List<Location> points) {
        return points.stream()
                .map(point -> World.isOnRoad(point)
                        ? Map.of("location", lonLat(point), "snapped_distance", point.equals(World.FARM) ? 240 : 0.3)
                        : null)
                .toList();
    }
}

package org.homerounds.roads.standins;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.remote.Endpoint;
import org.homerounds.roads.remote.Timer;

/** Three OSRM servers behind one proxy. The prefix of the path picks the server; the profile in it changes nothing. */
public final class OsrmStandIn extends StandIn {
    public OsrmStandIn(Timer timer) {
        super(timer);
    }

    public static Answer error(String code) {
        return Answer.of(400, Map.of("code", code));
    }

    @Override
    public Endpoint endpoint(String key, boolean async) {
        return new Endpoint(
                url().resolve("/CAR"),
                Map.of(TravelMode.BICYCLE, url().resolve("/BICYCLE"), TravelMode.FOOT, url().resolve("/FOOT")),
                null,
                null,
                null,
                false);
    }

    @Override
    protected Answer answer(Call call) {
        if (!call.method().equals("GET") || call.uri().toString().length() > 8000) {
            return breach("a GET of up to 8 kB", Answer.of(414, ""));
        }
        String[] path = call.path().split("/");
        List<Location> points = Arrays.stream(path[5].split(";"))
                .map(pair -> pair.split(","))
                .map(pair -> new Location(Double.parseDouble(pair[1]), Double.parseDouble(pair[0])))
                .toList();
        return path[2].equals("table") ? table(TravelMode.valueOf(path[1]), points, call) : route(points, call);
    }

    private Answer table(TravelMode mode, List<Location> points, Call call) {
        List<Location> from = pick(points, call.query("sources"));
        List<Location> to = pick(points, call.query("destinations"));
        if (from.size() * to.size() > 10_000) {
            return breach("10,000 cells", error("TooBig"));
        }
        cells.add(from.size() * to.size());
        Map<String, Object> reply =
                new HashMap<>(Map.of("code", "Ok", "sources", snapped(from), "destinations", snapped(to)));
        reply.put("durations", rows(from, to, (a, b) -> joins(a, b) ? World.seconds(mode, snap(a), snap(b)) : null));
        if (call.query("annotations").contains("distance")) {
            reply.put("distances", rows(from, to, (a, b) -> joins(a, b) ? World.metres(snap(a), snap(b)) : null));
        }
        return Answer.ok(reply);
    }

    private Answer route(List<Location> stops, Call call) {
        if (stops.size() > 500) {
            return breach("500 points", error("TooBig"));
        }
        if (!World.joinsAll(stops)) {
            return error("NoRoute");
        }
        Object geometry = call.query("overview").equals("full")
                        && call.query("geometries").equals("geojson")
                ? Map.of(
                        "coordinates", line(stops).stream().map(StandIn::lonLat).toList())
                : "a_polyline";
        return Answer.ok(
                Map.of("code", "Ok", "routes", List.of(Map.of("geometry", geometry)), "waypoints", snapped(stops)));
    }

    /** OSRM moves a point to the nearest road however far that is, and answers as if nothing were wrong. */
    private static Location snap(Location point) {
        if (point.equals(World.FOREST)) {
            return new Location(point.lat() - 0.02, point.lon());
        }
        return World.isOnMap(point) ? point : World.CENTRE;
    }

    private static boolean joins(Location from, Location to) {
        return World.joins(snap(from), snap(to));
    }

    private static List<?> snapped(List<Location> points) {
        return points.stream()
                .map(point -> Map.of("location", lonLat(snap(point)), "distance", point.metresTo(snap(point))))
                .toList();
    }

    private static List<Location> pick(List<Location> points, String indices) {
        return indices.isEmpty()
                ? points
                : Arrays.stream(indices.split(";"))
                        .map(Integer::valueOf)
                        .map(points::get)
                        .toList();
    }
}

package org.homerounds.roads.remote;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;

/** OSRM v1. A server knows one mode whatever the path says, so bicycle and foot each need their own. */
final class Osrm implements Router {
    /** Points travel in the path, and proxies commonly refuse one of over 8 kB. */
    private static final int MOST_POINTS_A_SIDE = 140;

    private final Endpoint endpoint;
    private final Connection connection;

    Osrm(Endpoint endpoint, Timer timer) {
        this.endpoint = endpoint;
        this.connection = new Connection(source(), endpoint, Rate.perSecond(100), timer);
    }

    @Override
    public String source() {
        return "osrm";
    }

    @Override
    public boolean supports(TravelMode mode) {
        return mode == TravelMode.CAR || endpoint.urlsByMode().containsKey(mode);
    }

    @Override
    public Tiling tiling(TravelMode mode) {
        return new Tiling(endpoint.mostCellsOr(10_000), MOST_POINTS_A_SIDE);
    }

    @Override
    public Optional<Tile> table(TravelMode mode, List<Location> from, List<Location> to) {
        List<Location> points = Stream.concat(from.stream(), to.stream()).toList();
        String query = "annotations=duration,distance&sources=" + indices(0, from.size()) + "&destinations="
                + indices(from.size(), points.size());
        return Optional.of(connection.call(get("table", mode, points, query), reply -> switch (code(reply)) {
            case "TooBig" -> throw reply.tooLarge();
            case "NoTable" -> Tile.blank(from, to, Map.of());
            default -> Tables.fromRows(reply, from, to, "distance");
        }));
    }

    @Override
    public int mostStops() {
        return 2 * MOST_POINTS_A_SIDE;
    }

    @Override
    public Optional<List<List<Location>>> route(TravelMode mode, List<Location> stops) {
        // The table lets a caregiver turn round at a door, so the line must too.
        String query = "overview=full&geometries=geojson&continue_straight=false";
        return connection.call(get("route", mode, stops, query), reply -> {
            if (List.of("NoRoute", "NoSegment", "TooBig").contains(code(reply))) {
                return Optional.empty();
            }
            JsonNode body = reply.success();
            List<Location> snapped = IntStream.range(0, stops.size())
                    .mapToObj(stop -> reply.lonLat(body.at("/waypoints/" + stop + "/location")))
                    .toList();
            return Optional.of(Legs.of(reply.lonLatLine(body.at("/routes/0/geometry/coordinates")), snapped));
        });
    }

    private HttpRequest.Builder get(String service, TravelMode mode, List<Location> points, String query) {
        String path = points.stream()
                .map(point -> String.format(Locale.ROOT, "%.6f,%.6f", point.lon(), point.lat()))
                .collect(joining(";"));
        return Connection.get(endpoint.urlsByMode().getOrDefault(mode, endpoint.url()) + "/" + service + "/v1/" + mode
                + "/" + path + "?" + query);
    }

    private static String indices(int from, int to) {
        return IntStream.range(from, to).mapToObj(Integer::toString).collect(joining(";"));
    }

    private static String code(Reply reply) {
        return reply.body().path("code").asText();
    }
}

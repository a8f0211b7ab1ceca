package org.homerounds.roads.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;
import org.homerounds.roads.TravelException.Kind;

/** openrouteservice v2. With a key we assume the hosted service's limits, and without one a self-hosted server's. */
final class OpenRouteService implements Router {
    private static final int TOO_MANY_CELLS = 6004;
    private static final int OUTSIDE_MAP = 6010;
    private static final int SEARCH_TOO_WIDE = 6020;
    /** Too long, no route, and no road near a stop. */
    private static final Set<Integer> NOT_DRAWN = Set.of(2004, 2009, 2010);

    private final Endpoint endpoint;
    private final Connection matrices;
    private final Connection directions;

    OpenRouteService(Endpoint endpoint, Timer timer) {
        this.endpoint = endpoint;
        this.matrices = new Connection(source(), endpoint, rate(), timer);
        this.directions = new Connection(source(), endpoint, rate(), timer);
    }

    private Rate rate() {
        return endpoint.key() == null ? Rate.perSecond(100) : Rate.perMinute(40);
    }

    @Override
    public String source() {
        return "openrouteservice";
    }

    @Override
    public boolean supports(TravelMode mode) {
        return true;
    }

    @Override
    public Tiling tiling(TravelMode mode) {
        return new Tiling(endpoint.mostCellsOr(endpoint.key() == null ? 2500 : 3500), Integer.MAX_VALUE);
    }

    @Override
    public Optional<Tile> table(TravelMode mode, List<Location> from, List<Location> to) {
        ObjectNode body = JsonNodeFactory.instance.objectNode().put("units", "m");
        ArrayNode locations = body.putArray("locations");
        addPoints(locations, from);
        addPoints(locations, to);
        IntStream.range(0, from.size()).forEach(body.putArray("sources")::add);
        IntStream.range(from.size(), locations.size()).forEach(body.putArray("destinations")::add);
        body.putArray("metrics").add("duration").add("distance");
        return matrices.call(post("/v2/matrix/" + profile(mode), body), reply -> {
            if (errorCode(reply) == TOO_MANY_CELLS || reply.status() == 413) {
                throw reply.tooLarge();
            }
            if (errorCode(reply) == SEARCH_TOO_WIDE) {
                throw reply.failure(Kind.REJECTED, "gave up a search as too wide. " + adviceOnWideSearch());
            }
            return errorCode(reply) == OUTSIDE_MAP
                    ? Optional.empty()
                    : Optional.of(Tables.fromRows(reply, from, to, "snapped_distance"));
        });
    }

    /** On a server of one's own, an ordinary day by bicycle or on foot can reach the default limit. */
    private String adviceOnWideSearch() {
        return endpoint.key() == null
                ? "Ask your operator to raise the server's maximum_visited_nodes for matrices."
                : "Look for a visit far from all the others.";
    }

    @Override
    public int mostStops() {
        return 50;
    }

    @Override
    public Optional<List<List<Location>>> route(TravelMode mode, List<Location> stops) {
        ObjectNode body = JsonNodeFactory.instance.objectNode().put("instructions", false);
        addPoints(body.putArray("coordinates"), stops);
        ArrayNode radiuses = body.putArray("radiuses");
        stops.forEach(stop -> radiuses.add(-1));
        return directions.call(post("/v2/directions/" + profile(mode) + "/geojson", body), reply -> {
            if (NOT_DRAWN.contains(errorCode(reply))) {
                return Optional.empty();
            }
            JsonNode route = reply.success().at("/features/0");
            JsonNode line = route.at("/geometry/coordinates");
            List<Location> snapped = new ArrayList<>();
            for (int stop = 0; stop < stops.size(); stop++) {
                snapped.add(reply.lonLat(line.path((int) reply.number(route.at("/properties/way_points/" + stop)))));
            }
            return Optional.of(Legs.of(reply.lonLatLine(line), snapped));
        });
    }

    private HttpRequest.Builder post(String path, JsonNode body) {
        return Connection.keyed(
                        Connection.post(endpoint.url() + path, "application/json", body),
                        "Authorization",
                        endpoint.key())
                .header("Accept", "application/json, application/geo+json");
    }

    private static void addPoints(ArrayNode array, List<Location> points) {
        points.forEach(point -> array.addArray().add(point.lon()).add(point.lat()));
    }

    private static int errorCode(Reply reply) {
        return reply.body().at("/error/code").asInt();
    }

    private static String profile(TravelMode mode) {
        return switch (mode) {
            case CAR -> "driving-car";
            case BICYCLE -> "cycling-regular";
            case FOOT -> "foot-walking";
        };
    }
}

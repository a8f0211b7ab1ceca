package org.homerounds.roads.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;
import org.homerounds.roads.TravelException.Kind;

/** Azure Maps Route, version 2025-01-01. Requests set no option but the mode, which earns them the largest limits. */
final class AzureMaps implements Router {
    private static final int MOST_WALKING_CELLS = 100;

    private final Endpoint endpoint;
    private final Connection connection;

    AzureMaps(Endpoint endpoint, Timer timer) {
        this.endpoint = endpoint;
        this.connection = new Connection(source(), endpoint, Rate.perSecond(10), timer);
    }

    @Override
    public String source() {
        return "azure";
    }

    @Override
    public boolean supports(TravelMode mode) {
        return mode != TravelMode.BICYCLE;
    }

    @Override
    public Tiling tiling(TravelMode mode) {
        int cells = endpoint.mostCellsOr(endpoint.async() ? 50_000 : 2500);
        return new Tiling(
                mode == TravelMode.CAR ? cells : Math.min(cells, MOST_WALKING_CELLS), endpoint.async() ? 10_000 : 1000);
    }

    @Override
    public Optional<Tile> table(TravelMode mode, List<Location> from, List<Location> to) {
        ObjectNode body = collection(mode);
        addPoints(body, "origins", from);
        addPoints(body, "destinations", to);
        HttpRequest.Builder request = endpoint.async() && mode == TravelMode.CAR ? runJob(body) : post("matrix", body);
        return Optional.of(connection.call(
                request,
                reply -> Tables.fromCells(
                        reply, reply.success().at("/properties/matrix"), from, to, cell -> trip(reply, cell))));
    }

    private static Optional<Tables.Trip> trip(Reply reply, JsonNode cell) {
        int status = cell.path("statusCode").asInt();
        if (status == 400 || status == 404) {
            return Optional.empty();
        }
        // A cell that failed for any other reason has no figures, and so has the call made again.
        return Optional.of(new Tables.Trip(
                reply.number(cell.path("durationInSeconds")), reply.number(cell.path("distanceInMeters"))));
    }

    /** Returns the request for the result. */
    private HttpRequest.Builder runJob(ObjectNode body) {
        HttpRequest.Builder status = connection.call(post("matrix:async", body), reply -> {
            reply.success();
            return follow(reply, reply.header("Operation-Location"));
        });
        return connection.await(Duration.ofSeconds(2), () -> connection.call(status, this::resultOfJob));
    }

    private Optional<HttpRequest.Builder> resultOfJob(Reply reply) {
        return switch (reply.success().path("status").asText()) {
            case "NotStarted", "Running" -> Optional.empty();
            case "Completed", "Succeeded" ->
                Optional.of(follow(reply, reply.body().at("/result/resultUrl").asText()));
            case "" -> throw reply.incomplete();
            default -> throw reply.failure(Kind.REJECTED, "failed to compute the matrix.");
        };
    }

    /** The key goes only to the configured host and its regions, whatever a reply says. */
    private HttpRequest.Builder follow(Reply reply, String url) {
        URI link = Connection.link(reply, url);
        URI home = endpoint.url();
        if (!link.getScheme().equals(home.getScheme())
                || link.getPort() != home.getPort()
                || !("." + link.getHost()).endsWith("." + home.getHost())) {
            throw reply.failure(Kind.REJECTED, "points to another host for the matrix, where the key must not go.");
        }
        return keyed(Connection.get(url));
    }

    @Override
    public int mostStops() {
        return 150;
    }

    @Override
    public Optional<List<List<Location>>> route(TravelMode mode, List<Location> stops) {
        ObjectNode body = collection(mode);
        body.putArray("routeOutputOptions").add("routePath");
        for (int stop = 0; stop < stops.size(); stop++) {
            ObjectNode feature = addFeature(body, "Point", "waypoint");
            feature.withObject("/properties").put("pointIndex", stop);
            feature.withArray("/geometry/coordinates")
                    .add(stops.get(stop).lon())
                    .add(stops.get(stop).lat());
        }
        // Azure documents no code for "no route", so any refusal of the stops counts as that.
        return connection.call(
                post("directions", body),
                reply -> reply.status() == 400 ? Optional.empty() : Optional.of(legs(reply, stops)));
    }

    /** The path usually comes as a part for each leg, but Azure does not promise that. */
    private static List<List<Location>> legs(Reply reply, List<Location> stops) {
        List<List<Location>> parts = new ArrayList<>();
        for (JsonNode feature : reply.success().path("features")) {
            if (feature.at("/properties/type").asText().equals("RoutePath")) {
                feature.at("/geometry/coordinates").forEach(part -> parts.add(reply.lonLatLine(part)));
            }
        }
        if (parts.isEmpty()) {
            throw reply.incomplete();
        }
        boolean legByLeg = parts.size() == stops.size() - 1 && parts.stream().allMatch(part -> part.size() > 1);
        return legByLeg ? parts : Legs.of(parts.stream().flatMap(List::stream).toList(), stops);
    }

    private static ObjectNode collection(TravelMode mode) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("type", "FeatureCollection")
                .put("travelMode", mode == TravelMode.CAR ? "driving" : "walking");
    }

    private static void addPoints(ObjectNode collection, String pointType, List<Location> points) {
        ArrayNode pairs = addFeature(collection, "MultiPoint", pointType).withArray("/geometry/coordinates");
        points.forEach(point -> pairs.addArray().add(point.lon()).add(point.lat()));
    }

    private static ObjectNode addFeature(ObjectNode collection, String shape, String pointType) {
        ObjectNode feature = collection.withArray("/features").addObject().put("type", "Feature");
        feature.putObject("geometry").put("type", shape);
        feature.putObject("properties").put("pointType", pointType);
        return feature;
    }

    private HttpRequest.Builder post(String operation, JsonNode body) {
        return keyed(Connection.post(
                endpoint.url() + "/route/" + operation + "?api-version=2025-01-01", "application/geo+json", body));
    }

    private HttpRequest.Builder keyed(HttpRequest.Builder request) {
        return Connection.keyed(request, "subscription-key", endpoint.key());
    }
}

package org.homerounds.roads.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;
import org.homerounds.roads.TravelException.Kind;

/** Bing Maps REST v1, for Enterprise accounts. Unlike the others, it puts latitude first and the key in the URL. */
final class BingMaps implements Router {
    private static final int MOST_WALKING_CELLS = 650;
    private static final int QUIETEST_HOUR = 3;
    private static final int SECONDS_PER_DEGREE = 240;

    private final Endpoint endpoint;
    private final Connection connection;

    BingMaps(Endpoint endpoint, Timer timer) {
        this.endpoint = endpoint;
        this.connection = new Connection(source(), endpoint, Rate.perSecond(5), timer);
    }

    @Override
    public String source() {
        return "bing";
    }

    @Override
    public boolean supports(TravelMode mode) {
        return mode != TravelMode.BICYCLE;
    }

    /** It has walking matrices in the United States, Canada and Mexico alone. This is the box around them. */
    @Override
    public boolean serves(TravelMode mode, Location centre) {
        return mode == TravelMode.CAR || (centre.lat() > 14 && centre.lon() < -52);
    }

    @Override
    public Tiling tiling(TravelMode mode) {
        int cells = endpoint.mostCellsOr(10_000);
        return new Tiling(mode == TravelMode.CAR ? cells : Math.min(cells, MOST_WALKING_CELLS), Integer.MAX_VALUE);
    }

    @Override
    public Optional<Tile> table(TravelMode mode, List<Location> from, List<Location> to) {
        ObjectNode body = JsonNodeFactory.instance
                .objectNode()
                .put("travelMode", mode == TravelMode.CAR ? "driving" : "walking")
                .put("timeUnit", "second")
                .put("distanceUnit", "km");
        addPoints(body.putArray("origins"), from);
        addPoints(body.putArray("destinations"), to);
        if (endpoint.async() && mode == TravelMode.CAR) {
            body.put("startTime", comingNight(from.get(0)).toString());
            return Optional.of(connection.call(Connection.get(runJob(body).toString()), reply -> {
                JsonNode matrix = reply.success().has("resourceSets") ? resource(reply) : reply.body();
                return tile(reply, matrix, from, to);
            }));
        }
        return Optional.of(connection.call(
                Connection.post(url("DistanceMatrix"), "application/json", body),
                reply -> tile(reply, resource(reply), from, to)));
    }

    /** A job must name a time, and gets that time's traffic. The centre's factor is meant for empty roads. */
    private static Instant comingNight(Location place) {
        return Instant.now()
                .truncatedTo(ChronoUnit.DAYS)
                .plus(Duration.ofDays(2).plusHours(QUIETEST_HOUR))
                .minusSeconds(Math.round(place.lon()) * SECONDS_PER_DEGREE);
    }

    /** Returns where the result is. We poll the configured host, so the key goes nowhere that a reply names. */
    private URI runJob(ObjectNode body) {
        JsonNode job = connection.call(Connection.post(url("DistanceMatrixAsync"), "application/json", body), reply -> {
            if (!resource(reply).path("isAccepted").asBoolean()) {
                throw reply.failure(Kind.REJECTED, "does not accept the matrix job.");
            }
            return resource(reply);
        });
        String status = url("DistanceMatrixAsyncCallback") + "&requestId="
                + Connection.encode(job.path("requestId").asText());
        return connection.await(
                Duration.ofSeconds(Math.max(1, job.path("callbackInSeconds").asInt())),
                () -> connection.call(Connection.get(status), this::resultOfJob));
    }

    private Optional<URI> resultOfJob(Reply reply) {
        JsonNode job = resource(reply);
        boolean completed = job.path("isCompleted").asBoolean();
        if (!completed || job.path("resultUrl").asText("").isEmpty()) {
            // A healthy job, too, may carry an "error".
            if (completed || !job.path("errorMessage").asText("").matches("(?i)(request accepted\\.?)?")) {
                throw reply.failure(Kind.REJECTED, "failed to compute the matrix.");
            }
            return Optional.empty();
        }
        URI result = Connection.link(reply, job.path("resultUrl").asText());
        boolean besideEndpoint = result.getScheme().equals(endpoint.url().getScheme())
                && result.getHost().equals(endpoint.url().getHost());
        if (!besideEndpoint && !result.getScheme().equals("https")) {
            throw reply.failure(Kind.REJECTED, "offers the matrix on another host without HTTPS.");
        }
        return Optional.of(result);
    }

    private static Tile tile(Reply reply, JsonNode matrix, List<Location> from, List<Location> to) {
        return Tables.fromCells(reply, matrix.path(matrix.has("result") ? "result" : "results"), from, to, cell -> {
            double kilometres = reply.number(cell.path("travelDistance"));
            double seconds = reply.number(cell.path("travelDuration"));
            if (kilometres < 0 || seconds < 0) {
                return Optional.empty();
            }
            if (cell.path("hasError").asBoolean()) {
                throw reply.incomplete();
            }
            return Optional.of(new Tables.Trip(seconds, 1000 * kilometres));
        });
    }

    @Override
    public int mostStops() {
        return 25;
    }

    @Override
    public Optional<List<List<Location>>> route(TravelMode mode, List<Location> stops) {
        StringBuilder url = new StringBuilder(url(mode == TravelMode.CAR ? "Driving" : "Walking"))
                .append("&routeAttributes=routePath&errorDetail=true");
        for (int stop = 0; stop < stops.size(); stop++) {
            Location at = stops.get(stop);
            url.append(String.format(Locale.ROOT, "&wp.%d=%.6f,%.6f", stop, at.lat(), at.lon()));
        }
        return connection.call(Connection.get(url.toString()), reply -> {
            if (reply.mentions("nosolution")) {
                return Optional.empty();
            }
            JsonNode route = resource(reply);
            List<Location> snapped = new ArrayList<>();
            for (int leg = 0; leg < stops.size() - 1; leg++) {
                snapped.add(flip(reply.lonLat(route.at("/routeLegs/" + leg + "/actualStart/coordinates"))));
            }
            snapped.add(stops.get(stops.size() - 1));
            List<Location> line = reply.lonLatLine(route.at("/routePath/line/coordinates"));
            return Optional.of(Legs.of(line.stream().map(BingMaps::flip).toList(), snapped));
        });
    }

    /** A throttled call can succeed with an empty envelope and this header. */
    private static JsonNode resource(Reply reply) {
        JsonNode resource = reply.success().at("/resourceSets/0/resources/0");
        if (resource.isMissingNode() || reply.header("X-MS-BM-WS-INFO").equals("1")) {
            throw reply.incomplete();
        }
        return resource;
    }

    private String url(String operation) {
        return endpoint.url() + "/Routes/" + operation + "?key=" + Connection.encode(endpoint.key());
    }

    private static void addPoints(ArrayNode array, List<Location> points) {
        points.forEach(point -> array.addObject().put("latitude", point.lat()).put("longitude", point.lon()));
    }

    private static Location flip(Location readAsLonLat) {
        return new Location(readAsLonLat.lon(), readAsLonLat.lat());
    }
}

package org.homerounds.roads.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.homerounds.model.day.Location;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.TravelException.Kind;

/** A provider's answer. Its words never reach our messages, since providers quote coordinates and keys back. */
final class Reply {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final String provider;
    private final HttpResponse<byte[]> response;
    private final JsonNode body;

    Reply(String provider, HttpResponse<byte[]> response) {
        this.provider = provider;
        this.response = response;
        this.body = parse(response.body());
    }

    private static JsonNode parse(byte[] bytes) {
        try {
            return JSON.readTree(bytes);
        } catch (IOException e) {
            return MissingNode.getInstance();
        }
    }

    int status() {
        return response.statusCode();
    }

    /** Empty if absent. */
    String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    /** Whatever the status; a missing node if it is not JSON. */
    JsonNode body() {
        return body;
    }

    boolean mentions(String word) {
        return new String(response.body(), StandardCharsets.UTF_8)
                .toLowerCase(Locale.ROOT)
                .contains(word);
    }

    /** The body of a successful reply; any other is thrown as the failure that it is. */
    JsonNode success() {
        int status = status();
        if (status / 100 == 2) {
            return body;
        }
        if (status == 403 && (header("x-ratelimit-remaining").equals("0") || mentions("quota"))) {
            throw failure(Kind.QUOTA_SPENT, "has no quota left for this key. Plan again when it is renewed.");
        }
        if (status == 401 || status == 403) {
            throw failure(
                    Kind.KEY_REFUSED, "refuses access (HTTP " + status + "). Ask your operator to check the key.");
        }
        if (status == 408 || status == 429 || status >= 500) {
            throw failure(Kind.UNAVAILABLE, "is busy or down (HTTP " + status + "). Try again later.");
        }
        throw failure(Kind.REJECTED, "rejects the request (HTTP " + status + "). Ask your operator to check its url.");
    }

    TravelException failure(Kind kind, String predicate) {
        return new TravelException(kind, provider + " " + predicate);
    }

    /** Worth another try, and never to be taken for "no route". */
    TravelException incomplete() {
        return failure(Kind.UNAVAILABLE, "gives an empty or incomplete answer. Try again later.");
    }

    TravelException tooLarge() {
        return failure(Kind.REJECTED, "finds the matrix too large. Ask your operator to lower its most-cells.");
    }

    double number(JsonNode node) {
        if (!node.isNumber()) {
            throw incomplete();
        }
        return node.doubleValue();
    }

    JsonNode array(JsonNode node) {
        if (!node.isArray()) {
            throw incomplete();
        }
        return node;
    }

    Location lonLat(JsonNode pair) {
        return new Location(number(pair.path(1)), number(pair.path(0)));
    }

    List<Location> lonLatLine(JsonNode pairs) {
        List<Location> line = new ArrayList<>();
        array(pairs).forEach(pair -> line.add(lonLat(pair)));
        if (line.isEmpty()) {
            throw incomplete();
        }
        return line;
    }
}

package org.homerounds.roads.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Location;
import org.homerounds.roads.addresses.Geocoder;
import org.homerounds.roads.addresses.Listing;
import org.homerounds.roads.addresses.Placement;
import org.homerounds.roads.addresses.Verdict;
import org.jspecify.annotations.Nullable;

/** openrouteservice's geocoder, which is a Pelias server at an address of its own. */
public final class Pelias implements Geocoder {
    private static final double LEAST_CONFIDENCE = 0.9;

    private final Endpoint endpoint;
    private final @Nullable String language;
    private final Connection connection;

    /** @param language that of the addresses. With none it names places in English, which few addresses do. */
    public Pelias(Endpoint endpoint, @Nullable String language, Timer timer) {
        this.language = language;
        this.endpoint = endpoint;
        this.connection = new Connection("The openrouteservice geocoder", endpoint, Rate.perMinute(40), timer);
    }

    @Override
    public Placement locate(String address, @Nullable Location centre) {
        String url = endpoint.url() + "/v1/search?size=5&text=" + Connection.encode(address)
                + (language == null ? "" : "&lang=" + language)
                + (centre == null
                        ? ""
                        : String.format(
                                Locale.ROOT, "&focus.point.lat=%.2f&focus.point.lon=%.2f", centre.lat(), centre.lon()));
        return connection.call(Connection.keyed(Connection.get(url), "Authorization", endpoint.key()), reply -> {
            List<Listing> listings = new ArrayList<>();
            reply.array(reply.success().path("features")).forEach(feature -> listings.add(listing(reply, feature)));
            return Verdict.on(address, listings, centre);
        });
    }

    private static Listing listing(Reply reply, JsonNode feature) {
        JsonNode found = feature.path("properties");
        // An interpolated number is Pelias's own guess, so it does not count as found.
        boolean exact = found.path("match_type").asText().equals("exact")
                && found.path("confidence").asDouble() >= LEAST_CONFIDENCE;
        return new Listing(
                found.path("street").asText(),
                exact ? found.path("housenumber").asText() : "",
                Stream.of(
                                "postalcode",
                                "neighbourhood",
                                "borough",
                                "locality",
                                "localadmin",
                                "county",
                                "region",
                                "region_a")
                        .map(field -> found.path(field).asText())
                        .collect(Collectors.joining(", ")),
                found.path("label").asText(),
                reply.lonLat(feature.at("/geometry/coordinates")));
    }
}

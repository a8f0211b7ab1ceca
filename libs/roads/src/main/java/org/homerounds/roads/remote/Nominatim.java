package org.homerounds.roads.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.homerounds.model.day.Location;
import org.homerounds.roads.addresses.Geocoder;
import org.homerounds.roads.addresses.Listing;
import org.homerounds.roads.addresses.Placement;
import org.homerounds.roads.addresses.Verdict;
import org.jspecify.annotations.Nullable;

/** A Nominatim server of the operator's. The public one asks not to be sent personal data. */
public final class Nominatim implements Geocoder {
    private static final List<String> SURROUNDINGS = List.of(
            "postcode",
            "quarter",
            "suburb",
            "city_district",
            "hamlet",
            "village",
            "town",
            "city",
            "municipality",
            "county",
            "state");

    /** Where there is no road, houses are numbered within the smallest of these. */
    private static final List<String> STREETS = List.of(
            "road",
            "place",
            "isolated_dwelling",
            "farm",
            "croft",
            "city_block",
            "neighbourhood",
            "hamlet",
            "quarter",
            "suburb",
            "village");

    private static final double DEGREES_AROUND_CENTRE = 0.5;

    private final Endpoint endpoint;
    private final Connection connection;

    public Nominatim(Endpoint endpoint, Timer timer) {
        this.endpoint = endpoint;
        this.connection = new Connection("Nominatim", endpoint, Rate.perSecond(1), timer);
    }

    @Override
    public Placement locate(String address, @Nullable Location centre) {
        String url = endpoint.url() + "/search?format=jsonv2&addressdetails=1&limit=10&q=" + Connection.encode(address)
                + (centre == null ? "" : viewbox(centre));
        return connection.call(Connection.get(url), reply -> {
            List<Listing> listings = new ArrayList<>();
            reply.array(reply.success()).forEach(place -> listings.add(listing(reply, place)));
            return Verdict.on(address, listings, centre);
        });
    }

    /** Favours what lies near, which a common address's namesakes would otherwise crowd out of the answer. */
    private static String viewbox(Location centre) {
        return String.format(
                Locale.ROOT,
                "&viewbox=%.2f,%.2f,%.2f,%.2f",
                Math.max(-180, centre.lon() - DEGREES_AROUND_CENTRE),
                centre.lat() - DEGREES_AROUND_CENTRE,
                Math.min(180, centre.lon() + DEGREES_AROUND_CENTRE),
                centre.lat() + DEGREES_AROUND_CENTRE);
    }

    private static Listing listing(Reply reply, JsonNode place) {
        JsonNode found = place.path("address");
        double lat = place.path("lat").asDouble(Double.NaN);
        double lon = place.path("lon").asDouble(Double.NaN);
        if (Double.isNaN(lat + lon)) {
            throw reply.incomplete();
        }
        // It names some surroundings, such as the city around a borough, that have no field of their own.
        String label = place.path("display_name").asText();
        return new Listing(
                STREETS.stream()
                        .filter(found::hasNonNull)
                        .findFirst()
                        .map(field -> found.path(field).asText())
                        .orElse(""),
                found.path("house_number").asText(),
                SURROUNDINGS.stream()
                        .map(field -> found.path(field).asText())
                        .collect(Collectors.joining(", ", "", ", " + label)),
                label,
                new Location(lat, lon));
    }
}

package org.homerounds.roads.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Location;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.addresses.Geocoder;
import org.homerounds.roads.addresses.Placement;
import org.homerounds.roads.standins.Answer;
import org.homerounds.roads.standins.Call;
import org.homerounds.roads.standins.FakeTimer;
import org.homerounds.roads.standins.StandIn;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RemoteGeocoderTest {
    private static final String ADDRESS = "Mühlenstr. 10, 69117 Neustadt";
    private static final Location HOUSE = new Location(49.41, 8.71);

    private final FakeTimer timer = new FakeTimer();
    private volatile Object found = "";

    @AutoClose
    private final StandIn server = new StandIn(timer) {
        @Override
        protected Answer answer(Call call) {
            boolean pelias = call.path().equals("/v1/search")
                    && call.header("Authorization").equals(KEY)
                    && call.query("text").equals(ADDRESS);
            boolean nominatim = call.path().equals("/search")
                    && call.header("User-Agent").startsWith("Homerounds")
                    && call.query("format").equals("jsonv2")
                    && call.query("addressdetails").equals("1")
                    && call.query("q").equals(ADDRESS);
            return pelias || nominatim ? Answer.ok(found) : Answer.of(400, "");
        }
    };

    private final Geocoder pelias = new Pelias(server.endpoint(StandIn.KEY, false), null, timer);
    private final Geocoder nominatim = new Nominatim(server.endpoint(null, false), timer);

    @Test
    void peliasHouseIsFoundBehindANeighbourThatItAlsoCallsExact() {
        found = Map.of("features", List.of(feature("10a", "exact", 8.72), feature("10", "exact", 8.71)));

        assertThat(locate(pelias).certainLocation()).contains(HOUSE);
    }

    @Test
    void peliasInterpolationIsOnlyOffered() {
        found = Map.of("features", List.of(feature("10", "interpolated", 8.71)));

        assertThat(locate(pelias))
                .isEqualTo(new Placement(false, List.of(new Placement.Candidate("Mühlenstraße 10", HOUSE))));
    }

    @Test
    void nominatimHouseIsCertainOnlyInTheTypedTown() {
        found = List.of(place("Neustadt"));
        assertThat(locate(nominatim).certainLocation()).contains(HOUSE);

        found = List.of(place("Altdorf"));
        assertThat(locate(nominatim).certain()).isFalse();
        assertThat(server.calls.get(1).time()).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }

    @Test
    void noMatchIsAnAnswerButAnEmptyReplyIsAFailure() {
        found = List.of();
        assertThat(locate(nominatim).candidates()).isEmpty();
        found = Map.of("features", List.of());
        assertThat(locate(pelias).candidates()).isEmpty();

        found = "";
        for (Geocoder geocoder : List.of(pelias, nominatim)) {
            assertThatThrownBy(() -> locate(geocoder))
                    .isInstanceOf(TravelException.class)
                    .hasMessageNotContaining("Neustadt");
        }
    }

    private static Placement locate(Geocoder geocoder) {
        return geocoder.locate(ADDRESS, new Location(49.4, 8.7));
    }

    private static Object feature(String number, String match, double lon) {
        return Map.of(
                "geometry", Map.of("coordinates", List.of(lon, 49.41)),
                "properties",
                        Map.of(
                                "street",
                                "Mühlenstraße",
                                "housenumber",
                                number,
                                "postalcode",
                                "69117",
                                "locality",
                                "Neustadt",
                                "label",
                                "Mühlenstraße " + number,
                                "match_type",
                                match,
                                "confidence",
                                1));
    }

    private static Object place(String town) {
        return Map.of(
                "lat",
                "49.41",
                "lon",
                "8.71",
                "display_name",
                "10, Mühlenstraße, " + town,
                "address",
                Map.of("road", "Mühlenstraße", "house_number", "10", "postcode", "69117", "town", town));
    }
}

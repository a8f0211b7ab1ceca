package org.homerounds.roads.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.roads.Tile;
import org.homerounds.roads.addresses.Geocoder;
import org.homerounds.roads.standins.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up replies in the shapes that the providers document. */
class DocumentedRepliesTest extends ScriptedReplies {
    private static final List<Location> ONE = THREE.subList(0, 1);
    private static final List<Location> BEND =
            List.of(new Location(49.41, 8.71), new Location(49.42, 8.71), new Location(49.42, 8.73));
    private static final String BING_MATRIX = """
            {"results": [
              {"originIndex": 0, "destinationIndex": 1, "travelDistance": -1, "travelDuration": -0.0167},
              {"originIndex": 0, "destinationIndex": 0, "travelDistance": 4.321, "travelDuration": 412.6, "hasError": false}]}""";
    private static final String BING_ACCEPTED = bing("""
            {"isAccepted": true, "requestId": "j1", "callbackInSeconds": 4, "errorMessage": "Request accepted"}""");

    @Test
    void bingMatrixIsInSecondsAndKilometres() {
        reply(bing(BING_MATRIX));

        Tile tile = table(new BingMaps(direct, timer), ONE, TWO);

        assertThat(tile.seconds()).containsExactly(413, -1);
        assertThat(tile.metres()).containsExactly(4321, -1);
    }

    @Test
    void bingJobIsNotFailedByWordOfItsAcceptance() {
        reply(BING_ACCEPTED, BING_ACCEPTED, bing("""
                {"isAccepted": true, "isCompleted": true, "callbackInSeconds": -1, "errorMessage": "Request accepted.",
                 "resultUrl": "https://results.invalid/j1"}"""), BING_MATRIX);

        assertThat(table(new BingMaps(byJob, timer), ONE, TWO).seconds()).containsExactly(413, -1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"errorMessage\": \"Timeout occurred\"}", "{\"isCompleted\": true}"})
    void bingJobThatEndsWithNoResultHasFailed(String status) {
        reply(BING_ACCEPTED, bing(status));

        assertThatThrownBy(() -> table(new BingMaps(byJob, timer), ONE, TWO)).hasMessageContaining("failed to compute");
    }

    @Test
    void azureCellThatFailedHasNoRoute() {
        String matrix = """
                {"type": "Feature", "geometry": null, "properties": {
                  "summary": {"totalCount": 2, "successfulCount": 1},
                  "matrix": [
                    {"statusCode": 400, "originIndex": 0, "destinationIndex": 0, "error": {"code": "OUT_OF_REGION"}},
                    {"statusCode": 200, "originIndex": 0, "destinationIndex": 1, "distanceInMeters": 2750,
                     "durationInSeconds": 305, "durationTrafficInSeconds": 390}]}}""";
        reply(matrix);
        script.add(Answer.of(202, "").with("Operation-Location", server.url() + "/route/operations/7"));
        reply("{\"status\": \"Running\"}", """
                {"status": "Completed", "result": {"resultUrl": "https://maps.invalid/route/operations/7/result"}}""", matrix);

        assertThat(table(new AzureMaps(direct, timer), ONE, TWO).seconds()).containsExactly(-1, 305);
        assertThat(table(new AzureMaps(byJob, timer), ONE, TWO).metres()).containsExactly(-1, 2750);
    }

    @Test
    void osrmRowsAreSources() {
        reply("""
                {"code": "Ok", "durations": [[0, 61.4], [75.5, 0]], "distances": [[0, 480.2], [655, 0]],
                 "sources": [{"distance": 3.1}, {"distance": 40.2}], "destinations": [{"distance": 3.1}, {"distance": 40.2}]}""");

        assertThat(table(new Osrm(direct, timer), TWO, TWO).seconds()).containsExactly(0, 61, 76, 0);
    }

    @Test
    void openRouteServiceGivesNullForAPointWithNoRoad() {
        reply("""
                {"durations": [[118.25, null]], "distances": [[940.5, null]],
                 "sources": [{"location": [8.7, 49.4], "snapped_distance": 12.5}],
                 "destinations": [{"location": [8.71, 49.41], "snapped_distance": 80}, null]}""");

        Tile tile = table(new OpenRouteService(direct, timer), ONE, TWO);

        assertThat(tile.seconds()).containsExactly(118, -1);
        assertThat(tile.walks()).containsEntry(ONE.get(0), 13).containsEntry(TWO.get(0), 80);
        assertThat(tile.faults()).hasSize(1).containsEntry(TWO.get(1), Reason.FAR_FROM_ROAD);
    }

    @Test
    void linesAreReadInEachProvidersCoordinateOrder() {
        String lonFirst = "[[8.71, 49.41], [8.71, 49.42], [8.73, 49.42]]";
        reply("""
                {"features": [{"properties": {"way_points": [0, 2]}, "geometry": {"coordinates": %s}}]}""".formatted(lonFirst), """
                {"features": [{"properties": {"type": "Waypoint"}, "geometry": {"coordinates": [8.71, 49.41]}},
                              {"properties": {"type": "RoutePath"}, "geometry": {"coordinates": [%s]}}]}""".formatted(lonFirst), bing("""
                {"routeLegs": [{"actualStart": {"coordinates": [49.41, 8.71]}}],
                 "routePath": {"line": {"coordinates": [[49.41, 8.71], [49.42, 8.71], [49.42, 8.73]]}}}"""));

        assertThat(line(new OpenRouteService(direct, timer))).isEqualTo(BEND);
        assertThat(line(new AzureMaps(direct, timer))).isEqualTo(BEND);
        assertThat(line(new BingMaps(direct, timer))).isEqualTo(BEND);
    }

    @Test
    void peliasIsAskedToNamePlacesAsTheAddressesDo() {
        reply("""
                {"features": [{"geometry": {"coordinates": [8.71, 49.41]}, "properties": {"street": "Am Wehr",
                  "housenumber": "4", "locality": "München", "match_type": "exact", "confidence": 1}}]}""");

        assertThat(new Pelias(direct, "de", timer)
                        .locate("Am Wehr 4, München", null)
                        .certainLocation())
                .contains(BEND.get(0));
        assertThat(server.calls.get(0).query("lang")).isEqualTo("de");
    }

    @Test
    void nominatimFindsAHouseThatIsNumberedWithinItsHamletButNotOneOnAStreetThere() {
        String house = """
                [{"lat": "49.41", "lon": "8.71", "display_name": "7, Oberhof, Talheim",
                  "address": {"house_number": "7", %s"hamlet": "Oberhof", "village": "Talheim"}}]""";
        reply(house.formatted(""), house.formatted("\"road\": \"Bergweg\", "));
        Geocoder nominatim = new Nominatim(direct, timer);

        assertThat(nominatim
                        .locate("Oberhof 7, Talheim", new Location(49.4, 8.7))
                        .certainLocation())
                .contains(BEND.get(0));
        assertThat(nominatim
                        .locate("Oberhof 7, Talheim", new Location(49.4, 8.7))
                        .certain())
                .isFalse();
        assertThat(server.calls.get(0).query("viewbox")).isEqualTo("8.20,48.90,9.20,49.90");
    }

    private static String bing(String resource) {
        return "{\"statusCode\": 200, \"resourceSets\": [{\"estimatedTotal\": 1, \"resources\": [" + resource + "]}]}";
    }
}

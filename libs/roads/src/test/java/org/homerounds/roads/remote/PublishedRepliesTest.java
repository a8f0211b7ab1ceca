package org.homerounds.roads.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.homerounds.model.day.Location;
import org.homerounds.roads.Tile;
import org.homerounds.roads.addresses.Geocoder;
import org.homerounds.roads.standins.Answer;
import org.junit.jupiter.api.Test;

/** The providers' own published replies. */
class PublishedRepliesTest extends ScriptedReplies {
    @Test
    void bingMatrixIsInSecondsAndKilometres() throws IOException {
        play(
                "bing-matrix.json",
                "bing-matrix-async-accepted.json",
                "bing-matrix-async-completed.json",
                "bing-matrix-async-result.json");

        Tile tile = table(new BingMaps(direct, timer), THREE, TWO);

        assertThat(tile.seconds()).containsExactly(9561, 932, 10203, 1156, 9818, 771);
        assertThat(tile.metres(0, 1)).isEqualTo(23_284);
        assertThat(table(new BingMaps(byJob, timer), THREE, TWO).seconds())
                .containsExactly(10893, 1209, 11618, 1318, 11153, 854);
    }

    @Test
    void azureCellThatFailedHasNoRoute() throws IOException {
        play("azure-matrix.json");
        script.add(Answer.of(202, "").with("Operation-Location", server.url() + "/route/operations/1"));
        play("azure-matrix-async-status.json", "azure-matrix-async-result.json");

        assertThat(table(new AzureMaps(direct, timer), TWO, TWO).seconds()).containsExactly(21007, 33623, 19520, 32070);
        assertThat(table(new AzureMaps(byJob, timer), TWO, TWO).metres()).containsExactly(573_064, -1, 452_488, -1);
    }

    @Test
    void osrmRowsAreSources() throws IOException {
        play("osrm-table.json");

        assertThat(table(new Osrm(direct, timer), THREE, THREE).seconds())
                .containsExactly(0, 193, 383, 199, 0, 284, 345, 222, 0);
    }

    @Test
    void linesAreReadInEachProvidersCoordinateOrder() throws IOException {
        play("ors-directions.geojson", "bing-route-path.json");

        assertThat(line(new OpenRouteService(direct, timer)))
                .hasSize(68)
                .allMatch(point -> point.metresTo(new Location(51.48, 7.225)) < 1000);
        assertThat(line(new BingMaps(direct, timer)))
                .hasSizeGreaterThan(20)
                .allMatch(point -> point.metresTo(new Location(44.96, -93.18)) < 10_000);
    }

    @Test
    void geocodersPickTheHouseThatWasTyped() throws IOException {
        play("ors-geocode.json", "nominatim-search.json", "ors-geocode-empty.json", "nominatim-search-empty.json");
        Geocoder pelias = new Pelias(direct, null, timer);
        Geocoder nominatim = new Nominatim(direct, timer);

        assertThat(pelias.locate("Kalbacher Hauptstraße 10, 60437 Frankfurt, Germany", null)
                        .certainLocation())
                .contains(new Location(50.189046, 8.63661));
        assertThat(nominatim.locate("10 Downing St, London, UK", null).certain())
                .isTrue();
        assertThat(pelias.locate("Nowhere 1", null).candidates()).isEmpty();
        assertThat(nominatim.locate("Nowhere 1", null).candidates()).isEmpty();
    }

    /** The replies are kept beside the project, not in it. */
    private void play(String... names) throws IOException {
        for (String name : names) {
            Path file = Path.of(System.getProperty("homerounds.home"), "..", "shared", "provider-replies", name);
            assumeTrue(Files.exists(file), "Skipped: there is no " + file);
            reply(Files.readString(file));
        }
    }
}

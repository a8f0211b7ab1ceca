package org.homerounds.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Visit;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Surveyor;
import org.homerounds.roads.Tile;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.osm.OsmRoads;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MadeUpDayTest {
    @TempDir
    static Path folder;

    private static OsmRoads town;

    @BeforeAll
    static void buildTown() {
        MadeUpTown.write(folder.resolve("town.osm"));
        town = OsmRoads.open(folder.resolve("town.osm"), folder);
    }

    @AfterAll
    static void closeTown() {
        town.close();
    }

    @Test
    void townIsTheSameEveryTimeAndSaysThatItIsMadeUp() throws IOException {
        MadeUpTown.write(folder.resolve("again.osm"));

        assertThat(folder.resolve("again.osm")).hasSameBinaryContentAs(folder.resolve("town.osm"));
        assertThat(Files.readString(folder.resolve("town.osm")).substring(0, 300))
                .contains("is made up");
    }

    @Test
    void townHasARiverAndAddresses() {
        assertThat(town.rivers(town.southWest(), town.northEast())).hasSize(1);
        assertThat(town.houses()).hasSizeGreaterThan(1000);
    }

    @Test
    void riverForcesADetourOverABridge() {
        Location northBank = Terrain.locate(10, 1);
        Location southBank = Terrain.locate(10, -1);

        assertThat(town.trip(TravelMode.CAR, northBank, southBank).orElseThrow().metres())
                .isGreaterThan(5 * (int) northBank.metresTo(southBank));
    }

    @Test
    void everyPatientCanBeReachedAndSomeTripsDifferByDirection() {
        Travel travel = new Surveyor(town).measure(Sites.of(day(null, 200, 1)));

        assertThat(travel.setAside()).isEmpty();
        assertThat(travel.matrix(TravelMode.CAR).seconds()).doesNotContain(-1);
        assertThat(Stream.iterate(1, place -> place <= 200, place -> place + 1))
                .anyMatch(place -> travel.matrix(TravelMode.CAR).seconds(0, place)
                        > travel.matrix(TravelMode.CAR).seconds(place, 0) + 10);
    }

    @ParameterizedTest
    @CsvSource({"30, 18, 9, 3, 2, 1, 0", "100, 60, 30, 10, 5, 3, 1", "344, 206, 104, 34, 18, 9, 4"})
    void countsMatchThePapersTable(int visits, long v1, long v2, long v3, long c1, long c2, long c3) {
        Day day = day(MadeUpTown.CENTRE, visits, 2);

        List<String> types = List.of("type-1", "type-2", "type-3");
        assertThat(types.stream().map(type -> count(day.visits().stream().map(Visit::skills), type)))
                .containsExactly(v1, v2, v3);
        assertThat(types.stream().map(type -> count(day.caregivers().stream().map(one -> one.skills()), type)))
                .containsExactly(c1, c2, c3);
        assertThat(day.visits()).filteredOn(visit -> !visit.windows().isEmpty()).hasSize(Math.round(0.4f * visits));
    }

    @ParameterizedTest
    @EnumSource
    void matrixAgreesWithPointToPointRoutesWithinASecond(TravelMode mode) {
        // Each home has a neighbour a few metres along the same street.
        List<Location> homes = day(MadeUpTown.CENTRE, 25, 3).visits().stream()
                .map(Visit::location)
                .flatMap(home -> Stream.of(home, new Location(home.lat() + 0.0001, home.lon() + 0.0001)))
                .toList();
        List<Tile> tiles = new ArrayList<>();
        town.measure(mode, homes, homes, tiles::add);

        for (int from = 0; from < homes.size(); from++) {
            for (int to = 0; to < homes.size(); to++) {
                int seconds = town.trip(mode, homes.get(from), homes.get(to))
                        .orElseThrow()
                        .seconds();
                assertThat(tiles.get(0).seconds(from, to))
                        .as("%d to %d", from, to)
                        .isBetween(Math.max(0, seconds - 1), seconds + 1);
            }
        }
    }

    @Test
    void seedDecidesTheDay() {
        assertThat(day(null, 20, 5)).isEqualTo(day(null, 20, 5)).isNotEqualTo(day(null, 20, 6));
    }

    @Test
    void centreOffTheMapIsRefused() {
        assertThatThrownBy(() -> day(new Location(10, 10), 5, 1))
                .isInstanceOf(TravelException.class)
                .hasMessageContaining("centre");
    }

    private static long count(Stream<List<String>> skills, String type) {
        return skills.filter(some -> some.contains(type)).count();
    }

    private static Day day(Location centre, int visits, long seed) {
        return DayRecipe.generate(town, centre, LocalDate.of(2027, 1, 11), MadeUpTown.ZONE, visits, seed);
    }
}

package org.homerounds.roads.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.homerounds.model.travel.TravelMode.CAR;
import static org.homerounds.model.travel.TravelMode.FOOT;
import static org.homerounds.roads.osm.RoadFile.at;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Surveyor;
import org.homerounds.roads.Tile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OsmRoadsTest {
    private static final Location CENTRE = at(710, 700);
    private static final Location ISLAND = at(1900, 700);
    private static final Location HUT = at(700, 3000);
    private static OsmRoads roads;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        Path file = RoadFile.tangle(1)
                .restrictAtRandom(1, 200)
                .way("highway=residential", at(1900, 600), at(1900, 800))
                .way("highway=footway", at(700, 1500), HUT)
                .way("highway=primary|name=Long Road", at(1500, 1500), at(4000, 1500), at(4000, 4000))
                .way("highway=residential|oneway=yes", at(0, 0), at(-300, 0), at(-300, 500), at(0, 500))
                .way("waterway=river", at(1700, -500), at(1700, 1000))
                .node("place=suburb|name=Riverside", at(1650, 60))
                .node("place=town|name=Tangle", at(1750, 50))
                .write(folder.resolve("tangle.osm"));
        roads = OsmRoads.open(file, folder);
    }

    @AfterAll
    static void close() {
        roads.close();
    }

    @ParameterizedTest
    @EnumSource
    void matrixAgreesWithPointToPointRoutes(TravelMode mode) {
        Random random = new Random(mode.ordinal());
        List<Location> points = new ArrayList<>(List.of(at(300, 300), at(-300, 100), at(-300, 400), at(-300, 500)));
        for (int pair = 0; pair < 25; pair++) {
            int east = random.nextInt(1500);
            int north = random.nextInt(1500);
            points.addAll(List.of(at(east, north), at(east + 9, north + 7)));
        }

        assertAgreement(roads, mode, points, points.subList(1, points.size() - 5));
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 3, 4})
    void matrixAgreesWithPointToPointRoutesAmongManyBannedTurns(long seed, @TempDir Path folder) throws IOException {
        Random random = new Random(seed);
        List<Location> points = new ArrayList<>();
        for (int point = 0; point < 20; point++) {
            points.add(at(100 * random.nextInt(5, 11), 100 * random.nextInt(5, 11)));
            points.add(at(random.nextInt(500, 1000), random.nextInt(500, 1000)));
        }
        List<Location> distinct = points.stream().distinct().toList();
        Path file =
                RoadFile.tangle(seed).restrictAtRandom(seed, 100 * (int) seed).write(folder.resolve("banned.osm"));

        try (OsmRoads banned = OsmRoads.open(file, folder)) {
            assertAgreement(banned, CAR, distinct, distinct);
        }
    }

    @Test
    void matrixAgreesWithPointToPointRoutesInARealCity(@TempDir Path folder) {
        try (OsmRoads city = OsmRoads.open(RoadFile.extract("heidelberg"), folder)) {
            List<Street> streets =
                    city.streets(new Location(49.37, 8.64), new Location(49.44, 8.73), Integer.MAX_VALUE);
            List<Location> points = new Random(1)
                    .ints(15, 0, streets.size())
                    .mapToObj(street -> streets.get(street).line())
                    .flatMap(line -> List.of(between(line, 0.2), between(line, 0.7)).stream())
                    .distinct()
                    .toList();

            for (TravelMode mode : TravelMode.values()) {
                assertAgreement(city, mode, points, points);
            }
        }
    }

    private static Location between(List<Location> line, double share) {
        Location a = line.get(0);
        Location b = line.get(1);
        return new Location(a.lat() + share * (b.lat() - a.lat()), a.lon() + share * (b.lon() - a.lon()));
    }

    private static void assertAgreement(OsmRoads map, TravelMode mode, List<Location> from, List<Location> to) {
        List<Tile> tiles = new ArrayList<>();
        map.measure(mode, from, to, tiles::add);
        int sameLength = 0;
        for (int row = 0; row < from.size(); row++) {
            for (int column = 0; column < to.size(); column++) {
                LegLength trip = map.trip(mode, from.get(row), to.get(column)).orElseThrow();
                assertThat(tiles.get(0).seconds(row, column))
                        .as("%s, %d to %d", mode, row, column)
                        .isBetween(Math.max(0, trip.seconds() - 1), trip.seconds() + 1);
                sameLength += Math.abs(tiles.get(0).metres(row, column) - trip.metres()) <= 2 ? 1 : 0;
            }
        }
        // Two routes can be equally fast and differ in length.
        assertThat(sameLength).isGreaterThan(from.size() * to.size() * 99 / 100);
    }

    @Test
    void doorIsPutOnTheNearestRoadWhereverItLies() {
        List<Location> doors = IntStream.range(0, 200)
                .mapToObj(step -> at(1600 + 12 * step, 1500 + (step % 2 == 0 ? 90 : -90)))
                .toList();
        List<Tile> tiles = new ArrayList<>();

        roads.measure(CAR, doors, List.of(CENTRE), tiles::add);

        assertThat(tiles.get(0).walks().values()).hasSize(201).allMatch(metres -> metres <= 91);
    }

    @Test
    void carMustGoRoundTheBlockToGoBackAlongAOneWayStreet() {
        Travel travel = measure(Set.of(CAR, FOOT), at(-300, 100), at(-300, 400));

        assertThat(travel.matrix(CAR).metres(1, 2)).isBetween(298, 302);
        assertThat(travel.matrix(CAR).metres(2, 1)).isGreaterThan(1300);
        assertThat(travel.matrix(FOOT).metres(2, 1)).isBetween(298, 302);
    }

    @Test
    void eachKindOfBadPointHasItsOwnReason() {
        Travel travel = measure(
                Set.of(CAR),
                at(100, 130),
                at(9000, 0),
                at(2500, 3000),
                ISLAND,
                new Location(0, 0),
                new Location(8.005, 49.005));

        assertThat(travel.setAside())
                .isEqualTo(Map.of(
                        1,
                        Reason.OUTSIDE_MAP,
                        2,
                        Reason.FAR_FROM_ROAD,
                        3,
                        Reason.NO_ROUTE,
                        4,
                        Reason.ZERO_LOCATION,
                        5,
                        Reason.SWAPPED_LOCATION));
        assertThat(travel.matrix(CAR).seconds(0, 1)).isPositive();
    }

    @Test
    void visitThatOnlyAWalkerReachesStaysInAMixedDay() {
        Travel travel = measure(Set.of(CAR, FOOT), HUT, at(100, 130));

        assertThat(travel.setAside()).isEmpty();
        assertThat(travel.matrix(CAR).seconds(0, 1)).isEqualTo(TravelMatrix.NO_ROUTE);
        assertThat(travel.matrix(FOOT).seconds(0, 1)).isPositive();
    }

    @Test
    void centreOnAnIslandFailsTheDay() {
        assertThatThrownBy(() -> new Surveyor(roads).measure(new Sites(ISLAND, List.of(CENTRE), Set.of(CAR), 1, 0)))
                .hasMessageContaining("No road leads from the centre");
    }

    @Test
    void pathsFollowTheRoadsWhereThereAreAny() {
        List<List<Location>> legs = roads.paths(CAR, List.of(at(3000, 1500), at(4000, 3000), at(4000, 3000), ISLAND));

        assertThat(legs.get(0)).hasSize(3).anyMatch(point -> point.metresTo(at(4000, 1500)) < 1);
        assertThat(legs.get(1)).hasSize(2);
        assertThat(legs.get(2)).containsExactly(at(4000, 3000), ISLAND);
    }

    @Test
    void houseBesideTheOutermostRoadIsReachedAlongIt() {
        assertThat(roads.covers(at(4030, 3000))).isFalse();
        assertThat(roads.paths(CAR, List.of(at(3000, 1500), at(4030, 3000))).get(0))
                .anyMatch(point -> point.metresTo(at(4000, 1500)) < 1);
    }

    @Test
    void baseMapKeepsTheMajorRoadsWhenItIsCut() {
        assertThat(roads.streets(roads.southWest(), roads.northEast(), 20))
                .hasSize(20)
                .allMatch(Street::major)
                .first()
                .extracting(Street::name)
                .isEqualTo("Long Road");
        assertThat(roads.rivers(at(1600, 0), at(1800, 100))).hasSize(1);
        assertThat(roads.rivers(at(0, 0), at(100, 100))).isEmpty();
        assertThat(roads.places(at(1600, 0), at(1800, 100), 9))
                .extracting(Settlement::name)
                .containsExactly("Tangle", "Riverside");
        assertThat(roads.places(at(0, 0), at(100, 100), 9)).isEmpty();
    }

    private static Travel measure(Set<TravelMode> modes, Location... visits) {
        return new Surveyor(roads).measure(new Sites(CENTRE, List.of(visits), modes, 1, 0));
    }
}

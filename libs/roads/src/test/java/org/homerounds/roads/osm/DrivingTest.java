package org.homerounds.roads.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.homerounds.model.travel.TravelMode.BICYCLE;
import static org.homerounds.model.travel.TravelMode.CAR;
import static org.homerounds.roads.osm.RoadFile.at;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.roads.Surveyor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a car stops and turns, and the walk that is left. A walk covers 80 m in a minute. */
class DrivingTest {
    private static final String STREET = "highway=residential";
    private static final Location CENTRE = at(0, 0);
    private static final int PARKING = 240;

    @TempDir
    private Path folder;

    /** A street runs east from the centre. Another road runs 60 m north of it, and joins its far end. */
    private static RoadFile streetBeside(String road) {
        return new RoadFile().way(STREET, CENTRE, at(2000, 0)).way(road, at(2000, 0), at(2000, 60), at(0, 60));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "highway=motorway_link|oneway=no",
                "highway=primary|motorroad=yes",
                "highway=primary|expressway=yes",
                "highway=trunk",
                "highway=trunk_link",
                "highway=secondary|bridge=viaduct",
                "highway=residential|bridge=yes",
                "highway=secondary|tunnel=yes"
            })
    void carStopsInTheStreetThoughAnotherRoadIsNearer(String road) throws IOException {
        assertThat(drive(streetBeside(road), at(700, 45)).metres(0, 1)).isCloseTo(700, within(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"highway=primary", "highway=secondary|bridge=no|motorroad=no"})
    void carStopsOnAnOrdinaryMainRoad(String road) throws IOException {
        assertThat(drive(streetBeside(road), at(700, 45)).metres(0, 1)).isCloseTo(3360, within(5));
    }

    @ParameterizedTest
    @CsvSource({"highway=trunk, 3360", "highway=trunk|foot=no, 700"})
    void homeFarFromAnyStreetIsReachedByATrunkRoadThatAllowsWalkers(String road, int metres) throws IOException {
        assertThat(drive(streetBeside(road), at(700, 150)).metres(0, 1)).isCloseTo(metres, within(5));
    }

    @ParameterizedTest
    @CsvSource({"highway=motorway, 900", "highway=motorway|bridge=viaduct, 700"})
    void nobodyWalksAcrossAMotorRoadToTheNearestStreet(String road, int metres) throws IOException {
        RoadFile map = streetBeside(road).way(STREET, CENTRE, at(0, 200), at(2000, 200));

        assertThat(drive(map, at(700, 80)).metres(0, 1)).isCloseTo(metres, within(3));
    }

    @Test
    void walkFromTheKerbCountsBothWaysAndIsNotSlowedByTraffic() throws IOException {
        Sites sites = new Sites(CENTRE, List.of(at(900, 0), at(900, -320)), Set.of(CAR, BICYCLE), 2, PARKING);

        assertThat(measure(streetBeside(STREET), sites).matrices()).hasSize(2).allSatisfy((mode, matrix) -> {
            assertThat(matrix.seconds(0, 2) - matrix.seconds(0, 1)).isCloseTo(240, within(2));
            assertThat(matrix.seconds(2, 0) - matrix.seconds(1, 0)).isCloseTo(240, within(2));
            assertThat(matrix.metres(0, 2)).isCloseTo(900, within(3));
        });
    }

    @Test
    void longWalkFollowsItsFootpathToWhereThatMeetsTheRoad() throws IOException {
        RoadFile map = new RoadFile()
                .way(STREET, CENTRE, at(400, 0), at(2000, 0))
                .way("highway=footway", at(400, 0), at(400, 200), at(1000, 200));

        TravelMatrix matrix = drive(map, at(400, 0), at(1000, 200));

        assertThat(matrix.metres(0, 2)).isCloseTo(400, within(3));
        assertThat(matrix.seconds(0, 2) - matrix.seconds(0, 1)).isCloseTo(600, within(3));
    }

    @Test
    void carIsParkedOnceForABuildingAndForNextDoor() throws IOException {
        RoadFile map = new RoadFile().way(STREET + "|oneway=yes", CENTRE, at(2000, 0), at(2000, 60), at(0, 60), CENTRE);

        // The first two flats are nearest to different streets.
        TravelMatrix matrix = drive(map, at(500, 26), at(500, 34), at(530, 26), at(700, 26));

        assertThat(List.of(matrix.seconds(1, 2), matrix.seconds(2, 1))).containsOnly(8);
        assertThat(List.of(matrix.seconds(1, 3), matrix.seconds(3, 1))).containsOnly(30);
        assertThat(matrix.metres(3, 1)).isEqualTo(30);
        assertThat(matrix.seconds(1, 4)).isGreaterThan(PARKING);
    }

    @Test
    void neighboursWhomNoShortRoadJoinsAreDrivenBetween() throws IOException {
        assertThat(drive(streetBeside(STREET), at(500, 15), at(500, 45)).metres(1, 2))
                .isCloseTo(3060, within(5));
    }

    /** The centre is south of a crossing. The way east leads round a block to the far end of the way west. */
    private static RoadFile crossing() {
        return new RoadFile()
                .way(STREET, CENTRE, at(0, 300))
                .way(STREET, at(0, 300), at(0, 500))
                .way(STREET, at(0, 500), at(-400, 500))
                .way(STREET + "|oneway=yes", at(0, 500), at(600, 500), at(600, 900), at(-400, 900), at(-400, 500));
    }

    @ParameterizedTest
    @CsvSource({
        "restriction=no_left_turn, 3200",
        "restriction:motorcar=no_left_turn, 3200",
        "restriction:hgv=no_left_turn, 600",
        "restriction=no_left_turn|except=motorcar, 600"
    })
    void turnThatIsBannedForCarsIsDrivenRound(String tags, int metres) throws IOException {
        RoadFile map = crossing().restriction(tags, at(0, 300), at(0, 500), at(-400, 500));

        Travel travel = measure(map, new Sites(CENTRE, List.of(at(-100, 500)), Set.of(CAR, BICYCLE), 1, 0));

        assertThat(travel.matrix(CAR).metres(0, 1)).isCloseTo(metres, within(5));
        assertThat(travel.matrix(CAR).metres(1, 0)).isCloseTo(600, within(5));
        assertThat(travel.matrix(BICYCLE).metres(0, 1)).isCloseTo(600, within(5));
    }

    @Test
    void onlyTurnBansTheOthersAndTheMapShowsTheDetour() throws IOException {
        RoadFile map = crossing().restriction("restriction=only_right_turn", at(0, 300), at(0, 500), at(600, 500));

        try (OsmRoads roads = OsmRoads.open(map.write(folder.resolve("map.osm")), folder)) {
            assertThat(roads.paths(CAR, List.of(CENTRE, at(-100, 500))).get(0))
                    .anyMatch(point -> point.metresTo(at(600, 900)) < 1);
        }
    }

    @Test
    void banByWayOfARoadBindsOnlyThoseWhoEnteredItThatWay() throws IOException {
        RoadFile map =
                crossing().restriction("restriction=no_left_turn", CENTRE, at(0, 300), at(0, 500), at(-400, 500));

        TravelMatrix matrix = drive(map, at(-100, 500), at(0, 400));

        assertThat(matrix.metres(0, 1)).isCloseTo(3200, within(5));
        assertThat(matrix.metres(0, 2)).isCloseTo(400, within(3));
        assertThat(matrix.metres(2, 1)).isCloseTo(200, within(3));
    }

    private TravelMatrix drive(RoadFile map, Location... homes) throws IOException {
        return measure(map, new Sites(CENTRE, List.of(homes), Set.of(CAR), 1, PARKING))
                .matrix(CAR);
    }

    private Travel measure(RoadFile map, Sites sites) throws IOException {
        try (OsmRoads roads = OsmRoads.open(map.write(folder.resolve("map.osm")), folder)) {
            return new Surveyor(roads).measure(sites);
        }
    }
}

package org.homerounds.roads.addresses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.roads.osm.RoadFile.at;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.homerounds.model.day.Location;
import org.homerounds.roads.addresses.Placement.Candidate;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.roads.osm.RoadFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressBookTest {
    private static Geocoder book;

    @BeforeAll
    static void read(@TempDir Path folder) throws IOException {
        Path file = new RoadFile()
                .node("place=village|name=Oberdorf", at(0, 10))
                .node("place=village|name=Bad Südheim", at(0, -4000))
                .node(address("Große Mühlenstraße", "12a") + "|addr:postcode=1234|addr:city=Oberdorf", at(100, 0))
                .node(address("Große Mühlenstraße", "12"), at(200, 0))
                .node(address("Sankt-Anna-Platz", "3;5"), at(300, 0))
                .node(address("Straße des 17. Juni", "4"), at(400, 0))
                .node(address("Çiğdem Sokağı", "7"), at(500, 0))
                .node(address("Landstraße", "1"), at(600, 0))
                .node(address("Landstraße", "1"), at(700, -4000))
                .node(address("Landstraße", "9"), at(800, 0))
                .way("building=yes|" + address("Elm Road", "2"), at(890, -10), at(910, -10), at(910, 10), at(890, -10))
                .way("highway=residential|name=Leerer Weg", at(0, 100), at(1000, 160))
                .write(folder.resolve("villages.osm"));
        try (OsmRoads roads = OsmRoads.open(file, folder)) {
            book = new AddressBook(roads);
        }
    }

    private static String address(String street, String number) {
        return "addr:street=" + street + "|addr:housenumber=" + number;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Große Mühlenstraße 12a, 1234 Oberdorf, Deutschland | 100 | 0
            GROSSE MUEHLENSTRASSE 12 A, D-1234 OBERDORF        | 100 | 0
            12a grosse muhlen str., oberdorf                   | 100 | 0
            Oberdorf, Grosse Mühlenstr.12                      | 200 | 0
            St. Anna Pl. 5, 1234                               | 300 | 0
            Str. des 17. Juni 4                                | 400 | 0
            cigdem sk. No:7                                    | 500 | 0
            Landstr. 1, Oberdorf                               | 600 | 0
            Landstr. 1 Bad Suedheim                            | 700 | -4000
            2 Elm Rd                                           | 900 | 0
            2 Elm Rd, Flat 12, Oberdorf                        | 900 | 0
            """)
    void addressIsPlacedHoweverItIsTyped(String typed, int east, int north) {
        assertThat(locate(typed).certainLocation())
                .hasValueSatisfying(
                        found -> assertThat(found.metresTo(at(east, north))).isLessThan(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Landstraße 1                | Landstraße 1, 1234 Oberdorf
            Landstraße 11, Oberdorf     | Landstraße 9, 1234 Oberdorf
            Landstraße 9, Bad Südheim   | Landstraße 1, Bad Südheim
            Landstraße 9, 4321          | Landstraße 9, 1234 Oberdorf
            Alte Landstraße 9, Oberdorf | Landstraße 9, 1234 Oberdorf
            Große Mühlenstraße 12b      | Große Mühlenstraße 12a, 1234 Oberdorf
            Große Mülenstraße 12        | Große Mühlenstraße 12a, 1234 Oberdorf
            Leerer Weg 2                | Leerer Weg, 1234 Oberdorf
            Elm Road                    | Elm Road 2, 1234 Oberdorf
            """)
    void doubtfulMatchIsOfferedAndNotUsed(String typed, String offered) {
        assertThat(locate(typed).certain()).isFalse();
        assertThat(locate(typed).candidates())
                .first()
                .extracting(Candidate::label)
                .isEqualTo(offered);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " , ", "12", "Nirgendwo 1", "99999999999999999999"})
    void unknownAddressHasNoCandidate(String typed) {
        assertThat(locate(typed).candidates()).isEmpty();
    }

    @Test
    void houseFarFromTheCentreIsDoubtful() {
        assertThat(book.locate("2 Elm Road", new Location(52, 13)).certain()).isFalse();
    }

    @Test
    void namesakeCastsDoubtOnlyWithinReachOfTheCentre() {
        Listing here = new Listing("Mill Lane", "3", "", "here", at(100, 0));
        Listing nextTown = new Listing("Mill Lane", "3", "", "next town", at(0, 60_000));
        Listing farOff = new Listing("Mill Lane", "3", "Norby", "far off", at(0, 150_000));

        assertThat(Verdict.on("3 Mill Lane", List.of(farOff, here), at(0, 0)).certainLocation())
                .contains(at(100, 0));
        assertThat(Verdict.on("3 Mill Lane", List.of(nextTown, here), at(0, 0)).certain())
                .isFalse();
        assertThat(Verdict.on("3 Mill Lane, Norby", List.of(farOff, here), at(0, 0))
                        .certain())
                .isFalse();
    }

    @Test
    void withNoCentreOnlyAnAddressThatIsUniqueIsCertain() {
        assertThat(book.locate("2 Elm Road", null).certain()).isTrue();
        assertThat(book.locate("Landstraße 1", null).certain()).isFalse();
    }

    private static Placement locate(String typed) {
        return book.locate(typed, at(0, 0));
    }
}

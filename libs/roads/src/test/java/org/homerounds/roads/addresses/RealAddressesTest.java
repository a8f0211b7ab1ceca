package org.homerounds.roads.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.homerounds.model.day.Location;
import org.homerounds.roads.osm.House;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.roads.osm.RoadFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Liechtenstein's own addresses, typed as people do. */
class RealAddressesTest {
    private static final Location VADUZ = new Location(47.141, 9.521);
    private static final int SAMPLE = 200;
    private static final double CLOSE_METRES = 50;

    private static List<House> houses;
    private static Geocoder book;

    @BeforeAll
    static void read(@TempDir Path folder) {
        try (OsmRoads roads = OsmRoads.open(RoadFile.extract("liechtenstein"), folder)) {
            houses = roads.houses();
            book = new AddressBook(roads);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void nearlyAllOfASampleArePlaced(long seed) {
        Random random = new Random(seed);
        List<House> shuffled = new ArrayList<>(houses);
        Collections.shuffle(shuffled, random);

        long placed = shuffled.stream()
                .limit(SAMPLE)
                .filter(house -> book.locate(typed(house, random), VADUZ)
                        .certainLocation()
                        .filter(found -> isAt(house, found))
                        .isPresent())
                .count();

        System.out.printf("Seed %d: %d of %d addresses placed within 50 m%n", seed, placed, SAMPLE);
        assertThat(placed).isGreaterThanOrEqualTo(SAMPLE * 95 / 100);
    }

    @Test
    void noneIsPlacedWronglyWithoutAFlag() {
        Random random = new Random(4);

        assertThat(houses)
                .hasSizeGreaterThan(3000)
                .filteredOn(house -> book.locate(typed(house, random), VADUZ)
                        .certainLocation()
                        .filter(found -> !isAt(house, found))
                        .isPresent())
                .isEmpty();
    }

    @Test
    void numberThatAStreetLacksIsNeverCertain() {
        assertThat(houses)
                .noneMatch(house -> book.locate(house.street() + " 987, " + house.town(), VADUZ)
                        .certain());
    }

    private static boolean isAt(House house, Location found) {
        return found.metresTo(house.location()) <= CLOSE_METRES;
    }

    /** Each habit is taken up half the time. The town and postcode are typed only where the map has them. */
    private static String typed(House house, Random random) {
        String street = random.nextBoolean() ? house.street().replaceAll("([sS]tr)a(ss|ß)e", "$1.") : house.street();
        String line = random.nextBoolean() ? house.number() + " " + street : street + " " + house.number();
        String text = line
                + (random.nextBoolean() ? ", " : " ")
                + (random.nextBoolean() ? house.postcode() + " " : "")
                + house.town();
        if (random.nextBoolean()) {
            text = random.nextBoolean()
                    ? Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "")
                    : text.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue");
        }
        return List.of(text, text.toLowerCase(Locale.ROOT), text.toUpperCase(Locale.ROOT))
                .get(random.nextInt(3));
    }
}

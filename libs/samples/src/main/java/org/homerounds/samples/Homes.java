package org.homerounds.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.roads.osm.Street;
import org.jspecify.annotations.Nullable;

/** Draws made-up homes evenly along the side streets that a car can reach from a centre, and return from. */
final class Homes {
    /** The paper's patients live up to 12 km from their centre in Istanbul and Izmir. */
    private static final double REACH_METRES = 12_000;

    private static final int MOST_DRAWS = 50;

    record Home(@Nullable String street, Location location) {}

    private record Stretch(@Nullable String street, Location from, Location to) {
        Home at(double share) {
            return new Home(
                    street,
                    Terrain.rounded(
                            from.lat() + share * (to.lat() - from.lat()),
                            from.lon() + share * (to.lon() - from.lon())));
        }
    }

    private Homes() {}

    /** The spot nearest to the streets' median, among those that most of the others can be reached from. */
    static Location middleOf(OsmRoads roads) {
        List<Location> spots = stretches(roads).stream()
                .map(stretch -> stretch.at(0.5).location())
                .distinct()
                .toList();
        if (spots.isEmpty()) {
            throw noStreets();
        }
        Location median = new Location(median(spots, Location::lat), median(spots, Location::lon));
        List<Location> sample = new Random(0)
                .ints(50, 0, spots.size())
                .mapToObj(spots::get)
                .distinct()
                .toList();
        return spots.stream()
                .sorted(Comparator.comparingDouble(median::metresTo))
                .limit(MOST_DRAWS)
                .filter(spot -> 2 * cutOff(roads, spot, sample).size() < sample.size())
                .findFirst()
                .orElse(sample.get(0));
    }

    static List<Home> draw(OsmRoads roads, Location centre, int count, Random random) {
        List<Stretch> stretches = stretches(roads).stream()
                .filter(stretch -> stretch.from.metresTo(centre) < REACH_METRES)
                .toList();
        double[] metresUpTo = stretches.stream()
                .mapToDouble(stretch -> stretch.from.metresTo(stretch.to))
                .toArray();
        for (int stretch = 1; stretch < metresUpTo.length; stretch++) {
            metresUpTo[stretch] += metresUpTo[stretch - 1];
        }
        List<Home> homes = new ArrayList<>();
        for (int draw = 0; homes.size() < count; draw++) {
            if (stretches.isEmpty() || draw == MOST_DRAWS) {
                throw noStreets();
            }
            List<Home> drawn = Stream.generate(() -> {
                        int found =
                                Arrays.binarySearch(metresUpTo, random.nextDouble(metresUpTo[metresUpTo.length - 1]));
                        return stretches.get(found < 0 ? -found - 1 : found).at(random.nextDouble());
                    })
                    .limit(count)
                    .toList();
            Set<Location> cutOff = cutOff(
                    roads, centre, drawn.stream().map(Home::location).distinct().toList());
            drawn.stream().filter(home -> !cutOff.contains(home.location)).forEach(homes::add);
        }
        return homes.subList(0, count);
    }

    /** Named side streets where the file has any, since unnamed ones mostly lead to fields and yards. */
    private static List<Stretch> stretches(OsmRoads roads) {
        List<Street> all = roads.streets(roads.southWest(), roads.northEast(), Integer.MAX_VALUE);
        List<Street> lived = all.stream()
                .filter(street -> !street.major() && street.name() != null)
                .toList();
        List<Stretch> stretches = new ArrayList<>();
        for (Street street : lived.isEmpty() ? all : lived) {
            for (int point = 1; point < street.line().size(); point++) {
                stretches.add(new Stretch(
                        street.name(),
                        street.line().get(point - 1),
                        street.line().get(point)));
            }
        }
        return stretches;
    }

    private static Set<Location> cutOff(OsmRoads roads, Location centre, List<Location> spots) {
        List<Tile> tiles = new ArrayList<>();
        roads.measure(TravelMode.CAR, List.of(centre), spots, tiles::add);
        roads.measure(TravelMode.CAR, spots, List.of(centre), tiles::add);
        Set<Location> cutOff = new HashSet<>();
        for (Tile tile : tiles) {
            for (int spot = 0; spot < spots.size(); spot++) {
                if (tile.seconds()[spot] == TravelMatrix.NO_ROUTE) {
                    cutOff.add(spots.get(spot));
                }
            }
        }
        return cutOff;
    }

    private static double median(List<Location> spots, ToDoubleFunction<Location> axis) {
        return spots.stream().mapToDouble(axis).sorted().toArray()[spots.size() / 2];
    }

    private static TravelException noStreets() {
        return new TravelException(
                TravelException.Kind.BAD_CENTRE,
                "The road file has no streets that a car can reach from the centre. Check the centre's location.");
    }
}

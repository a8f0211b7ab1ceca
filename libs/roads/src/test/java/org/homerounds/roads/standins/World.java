package org.homerounds.roads.standins;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;

/** The land that every stand-in serves, in Canada for the sake of Bing's walking. Trips differ by direction and mode, so a transposed or misread reply shows. */
public final class World {
    public static final Location CENTRE = new Location(49.4, -88.3);
    public static final Location ISLAND = new Location(49.6, -88.8);
    public static final Location FOREST = new Location(49.7, -88.1);
    /** The one home that is not right at its kerb. */
    public static final Location FARM = new Location(49.5, -88.5);

    public static final Location ABROAD = new Location(52.5, -83.6);

    private World() {}

    public static List<Location> homes(int count, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> new Location(
                        (49_350_000 + random.nextInt(100_000)) / 1e6, (-88_350_000 + random.nextInt(100_000)) / 1e6))
                .distinct()
                .limit(count)
                .toList();
    }

    static boolean isOnMap(Location point) {
        return point.lat() > 49 && point.lat() < 50 && point.lon() > -89 && point.lon() < -88;
    }

    static boolean isOnRoad(Location point) {
        return isOnMap(point) && !point.equals(FOREST);
    }

    static boolean joins(Location from, Location to) {
        return isOnRoad(from) && isOnRoad(to) && from.equals(ISLAND) == to.equals(ISLAND);
    }

    static boolean joinsAll(List<Location> stops) {
        return stops.stream().allMatch(stop -> joins(stops.get(0), stop));
    }

    public static int metres(Location from, Location to) {
        return (int) (from.metresTo(to) * (from.lat() < to.lat() ? 1.2 : 1.5));
    }

    public static int seconds(TravelMode mode, Location from, Location to) {
        return metres(from, to) / List.of(9, 4, 1).get(mode.ordinal());
    }

    /** Every road goes north or south first, and then east or west. */
    public static List<Location> road(Location from, Location to) {
        return from.equals(to) ? List.of(from, to) : List.of(from, new Location(to.lat(), from.lon()), to);
    }
}

package org.homerounds.roads;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMode;

/** An estimate for where there is no road data: the great-circle distance, lengthened as roads are, at a town speed. */
public final class StraightLine implements TravelProvider {
    private static final double DETOUR = 1.35;

    @Override
    public String source() {
        return Travel.ESTIMATE;
    }

    @Override
    public void measure(TravelMode mode, List<Location> from, List<Location> to, Consumer<Tile> tiles) {
        Tile tile = Tile.blank(from, to, Map.of());
        double metresPerSecond = metresPerSecond(mode);
        IntStream.range(0, from.size()).parallel().forEach(row -> {
            for (int column = 0; column < to.size(); column++) {
                double metres = DETOUR * from.get(row).metresTo(to.get(column));
                tile.set(row, column, metres / metresPerSecond, metres);
            }
        });
        tiles.accept(tile);
    }

    /** The time between two places that are this far apart as the crow flies. */
    static double seconds(TravelMode mode, double metres) {
        return DETOUR * metres / metresPerSecond(mode);
    }

    @Override
    public List<List<Location>> paths(TravelMode mode, List<Location> stops) {
        return IntStream.range(1, stops.size())
                .mapToObj(stop -> List.of(stops.get(stop - 1), stops.get(stop)))
                .toList();
    }

    static double metresPerSecond(TravelMode mode) {
        return kilometresPerHour(mode) / 3.6;
    }

    private static double kilometresPerHour(TravelMode mode) {
        return switch (mode) {
            case CAR -> 35;
            case BICYCLE -> 15;
            case FOOT -> 4.8;
        };
    }
}

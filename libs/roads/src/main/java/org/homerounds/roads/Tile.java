package org.homerounds.roads;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.TravelMatrix;

/**
 * The trips from some locations to some others, from kerb to kerb and row by row. A trip that cannot be made holds {@link
 * TravelMatrix#NO_ROUTE} in both arrays.
 *
 * @param walks the metres between a location and its kerb, where the provider tells
 * @param faults the locations that the provider could not put on a road, and why
 */
public record Tile(
        List<Location> from,
        List<Location> to,
        int[] seconds,
        int[] metres,
        Map<Location, Reason> faults,
        Map<Location, Integer> walks) {
    /** A location further than this from the nearest road is at fault, whoever the provider is. */
    public static final double MOST_METRES_FROM_ROAD = 500;

    public Tile {
        if (seconds.length != (long) from.size() * to.size() || metres.length != seconds.length) {
            throw new IllegalArgumentException(
                    "A tile of " + from.size() + " by " + to.size() + " has " + seconds.length + " cells");
        }
    }

    /** A tile for its maker to fill in: it starts with no route anywhere, and no walks. */
    public static Tile blank(List<Location> from, List<Location> to, Map<Location, Reason> faults) {
        int[] seconds = new int[Math.multiplyExact(from.size(), to.size())];
        Arrays.fill(seconds, TravelMatrix.NO_ROUTE);
        return new Tile(from, to, seconds, seconds.clone(), faults, new HashMap<>());
    }

    public void set(int row, int column, double tripSeconds, double tripMetres) {
        seconds[row * to.size() + column] = (int) Math.round(tripSeconds);
        metres[row * to.size() + column] = (int) Math.round(tripMetres);
    }

    public int seconds(int row, int column) {
        return seconds[row * to.size() + column];
    }

    public int metres(int row, int column) {
        return metres[row * to.size() + column];
    }

    /** Says nothing of where patients live. */
    @Override
    public String toString() {
        return "Tile of " + from.size() + " by " + to.size();
    }
}

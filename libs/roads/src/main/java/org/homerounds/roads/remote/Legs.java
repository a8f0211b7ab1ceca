package org.homerounds.roads.remote;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.model.day.Location;

/** Cuts a whole route's line into its legs. */
final class Legs {
    private static final double SAME_POINT_METRES = 1;

    private Legs() {}

    /** @param stops where the router put each stop on the road, the first and last included */
    static List<List<Location>> of(List<Location> line, List<Location> stops) {
        List<List<Location>> legs = new ArrayList<>();
        int start = 0;
        for (int stop = 1; stop < stops.size(); stop++) {
            int end = stop == stops.size() - 1 ? line.size() - 1 : arrival(line, start, stops.get(stop));
            legs.add(end > start ? List.copyOf(line.subList(start, end + 1)) : List.of(line.get(end), line.get(end)));
            start = end;
        }
        return legs;
    }

    /** The first passing, since a route may come by the same door again later. */
    private static int arrival(List<Location> line, int start, Location stop) {
        int nearest = start;
        for (int point = start; point < line.size() && stop.metresTo(line.get(nearest)) > SAME_POINT_METRES; point++) {
            if (stop.metresTo(line.get(point)) < stop.metresTo(line.get(nearest))) {
                nearest = point;
            }
        }
        return nearest;
    }
}

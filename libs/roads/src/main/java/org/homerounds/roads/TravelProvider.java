package org.homerounds.roads;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;

/** Knows how long it takes to get from place to place, and which way. Every provider is safe to share between threads. */
public interface TravelProvider {
    /** The name by which a plan says where its times come from. */
    String source();

    default boolean supports(TravelMode mode) {
        return true;
    }

    /**
     * Is asked once for a whole day, before anything is measured and so before anything is paid for.
     *
     * @param locations distinct, the centre first
     * @throws TravelException if this provider cannot or may not measure the day
     */
    default void admit(Set<TravelMode> modes, List<Location> locations) {
        for (TravelMode mode : modes) {
            if (!supports(mode)) {
                throw TravelException.unsupported(source(), mode);
            }
        }
    }

    /** How many trips would have to be worked out to have all those between these distinct locations. */
    default long cellsLacking(TravelMode mode, List<Location> locations) {
        return (long) locations.size() * locations.size();
    }

    /**
     * Measures every trip from one list to the other, and hands over each tile on the calling thread as soon as it is
     * known, so that a later failure does not lose it. The tiles cover every pair, but for those with a point that some
     * tile names as faulty.
     *
     * @param from distinct locations
     * @param to distinct locations
     * @throws TravelException if the provider fails; a bad point is not a failure
     */
    void measure(TravelMode mode, List<Location> from, List<Location> to, Consumer<Tile> tiles);

    /**
     * One line along the roads for each consecutive pair of stops, of two points or more. A pair with no route gets the
     * straight line between them.
     */
    List<List<Location>> paths(TravelMode mode, List<Location> stops);
}

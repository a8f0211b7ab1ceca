package org.homerounds.roads.remote;

import java.util.List;
import java.util.Optional;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;

/** One routing API's way of asking for a single tile or route. {@link RemoteProvider} does the rest. */
interface Router {
    String source();

    boolean supports(TravelMode mode);

    /** Whether it has a mode that it supports in this part of the world. */
    default boolean serves(TravelMode mode, Location centre) {
        return true;
    }

    Tiling tiling(TravelMode mode);

    /** Empty if the router refuses the whole call because some point lies outside the box around its map. */
    Optional<Tile> table(TravelMode mode, List<Location> from, List<Location> to);

    int mostStops();

    /** A line for each leg; empty if there is no route through all the stops, or only one that is too long. */
    Optional<List<List<Location>>> route(TravelMode mode, List<Location> stops);
}

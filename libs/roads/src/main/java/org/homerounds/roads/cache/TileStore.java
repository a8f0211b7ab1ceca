package org.homerounds.roads.cache;

import java.util.Set;
import java.util.function.Consumer;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;

/** Keeps the tiles that one tenant had from one provider, until they expire. */
public interface TileStore {
    /** Hands over every unexpired tile that mentions one of the locations, and perhaps others. */
    void find(TravelMode mode, Set<Location> locations, Consumer<Tile> found);

    void keep(TravelMode mode, Tile tile);
}

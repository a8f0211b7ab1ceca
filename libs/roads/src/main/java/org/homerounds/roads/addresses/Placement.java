package org.homerounds.roads.addresses;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.homerounds.model.day.Location;

/**
 * Where an address may be.
 *
 * @param certain whether the first candidate may be used without a planner's word
 * @param candidates the likeliest first; empty if nothing like the address is known
 */
public record Placement(boolean certain, List<Candidate> candidates) {
    static final int MOST_CANDIDATES = 5;

    /** A place, under the address that the map has for it. */
    public record Candidate(String label, Location location) {}

    /** The locations that may be used without a planner's word. */
    public static <K> Map<K, Location> certainLocations(Map<K, Placement> placements) {
        Map<K, Location> locations = new HashMap<>();
        placements.forEach(
                (key, placement) -> placement.certainLocation().ifPresent(location -> locations.put(key, location)));
        return locations;
    }

    public Optional<Location> certainLocation() {
        return certain ? Optional.of(candidates.get(0).location()) : Optional.empty();
    }
}

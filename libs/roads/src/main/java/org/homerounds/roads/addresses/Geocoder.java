package org.homerounds.roads.addresses;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.homerounds.model.day.Location;
import org.homerounds.roads.TravelException;
import org.jspecify.annotations.Nullable;

/** Finds where an address is. Every geocoder is safe to share between threads. */
public interface Geocoder {
    /**
     * @param centre where the patient's caregivers set out from, if that is known
     * @throws TravelException if the geocoder fails; an address that it does not know is not a failure
     */
    Placement locate(String address, @Nullable Location centre);

    /** Looks up each distinct address once, and answers under the same keys and in the same order. */
    default <K> Map<K, Placement> locateAll(Map<K, String> addresses, @Nullable Location centre) {
        Map<String, Placement> known = new HashMap<>();
        Map<K, Placement> placements = new LinkedHashMap<>();
        addresses.forEach((key, address) ->
                placements.put(key, known.computeIfAbsent(address, unseen -> locate(unseen, centre))));
        return placements;
    }
}

package org.homerounds.roads.addresses;

import org.homerounds.model.day.Location;
import org.homerounds.roads.TravelException;

/** Finds where an address is. Every geocoder is safe to share between threads. */
public interface Geocoder {
    /**
     * @param centre where the patient's caregivers set out from
     * @throws TravelException if the geocoder fails; an address that it does not know is not a failure
     */
    Placement locate(String address, Location centre);
}

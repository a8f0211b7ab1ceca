package org.homerounds.model.day;

import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/**
 * How a caregiver gets about.
 *
 * @param capacity the most load that one route may carry; null for no limit
 */
public record Vehicle(TravelMode mode, @Nullable Integer capacity) {
    public static final Vehicle CAR = new Vehicle(TravelMode.CAR, null);
}

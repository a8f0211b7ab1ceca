package org.homerounds.model.day;

import org.jspecify.annotations.Nullable;

/**
 * Where a route starts and ends, unless its caregiver has {@link Ends} of their own.
 *
 * @param trafficFactor multiplies a provider's driving times
 * @param parkingMinutes is added to every drive between two different places
 */
public record Centre(String id, @Nullable String name, Location location, double trafficFactor, double parkingMinutes) {
    public Centre(String id, @Nullable String name, Location location) {
        this(id, name, location, 1, 0);
    }
}

package org.homerounds.engine.core;

/**
 * A caregiver, as the search sees one.
 *
 * @param legs which of the instance's {@link Legs} they travel by
 * @param origin the node that they start from
 * @param destination the node that they end at
 */
public record Carer(int legs, int origin, int destination, Hours hours, int capacity, int maxVisits) {
    public Carer withHours(Hours other) {
        return new Carer(legs, origin, destination, other, capacity, maxVisits);
    }
}

package org.homerounds.model.plan;

import java.util.Locale;

/** Why a visit is left out. {@link #toString} gives the stable code. */
public enum Reason {
    /** Nobody works on the day. */
    NO_CAREGIVERS,
    /** Nobody has all its skills. */
    NOBODY_QUALIFIED,
    /** Those who have the skills are refused, or not among its allowed caregivers. */
    NOBODY_ALLOWED,
    /** Its load alone is more than any eligible caregiver carries. */
    OVER_CAPACITY,
    /** No eligible caregiver could make it within window, shift and break, even with nothing else to do. */
    OUT_OF_HOURS,
    /** It could be made alone, but not with the visits that it is tied to. */
    TIED,
    /** It could be made, but not beside the visits that are planned. */
    CROWDED_OUT,
    /** It fits, but the detour costs more than its penalty. */
    NOT_WORTH_THE_TRIP,
    /** It has an address that gave no location. */
    NO_LOCATION,
    /** Its location is 0, 0. */
    ZERO_LOCATION,
    /** Its location is off the map, but on it with latitude and longitude swapped. */
    SWAPPED_LOCATION,
    /** Its location is off the map. */
    OUTSIDE_MAP,
    /** Its location is on the map, but far from any road. */
    FAR_FROM_ROAD,
    /** No road leads from the centre to it and back. */
    NO_ROUTE,
    /** All who could make it are absent, or too many for the visits that start together with it. */
    CAREGIVERS_ABSENT,
    /** It cannot be made as it is pinned. */
    PINNED,
    /** A planner gave it to nobody. */
    BY_HAND,
    /** It fits its day, but not within the weekly hours or the rest of those who could make it. */
    CONTRACT_LIMIT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

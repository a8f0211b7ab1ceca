package org.homerounds.roads;

import org.homerounds.model.plan.Reason;

/** Tells a planner what is wrong with the centre's location. Every route starts there, so the plan cannot go on. */
final class BadCentre {
    private BadCentre() {}

    static TravelException because(Reason reason) {
        return new TravelException(
                TravelException.Kind.BAD_CENTRE,
                switch (reason) {
                    case ZERO_LOCATION -> "The centre's location is 0, 0. Give its real latitude and longitude.";
                    case SWAPPED_LOCATION ->
                        "The centre is far from all its visits. Did you swap latitude and longitude, "
                                + "in the centre's location or in all of theirs?";
                    case OUTSIDE_MAP ->
                        "The centre is outside the road map. Check its location, and that latitude and "
                                + "longitude are not swapped, or ask for a map that covers it.";
                    case FAR_FROM_ROAD -> "The centre is far from any road. Check its location.";
                    default -> "No road leads from the centre to its visits. Check its location.";
                });
    }

    /** The same for a caregiver's own start or end. Only its number is known here. */
    static TravelException ofCaregiver(int number, Reason reason) {
        String fault = switch (reason) {
            case ZERO_LOCATION -> "is 0, 0";
            case SWAPPED_LOCATION -> "seems to have its latitude and longitude swapped";
            case OUTSIDE_MAP -> "is outside the road map";
            case FAR_FROM_ROAD -> "is far from any road";
            default -> "has no road to the centre and back";
        };
        return new TravelException(
                TravelException.Kind.BAD_CENTRE,
                "A caregiver's start or end location " + fault + ". It is number " + number
                        + " of the distinct ones, in the caregivers' order.");
    }
}

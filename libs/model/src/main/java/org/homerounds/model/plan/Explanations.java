package org.homerounds.model.plan;

import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;

/** Puts a reason into a sentence that tells a planner what to change. */
final class Explanations {
    private Explanations() {}

    static Unvisited explain(Day day, Visit visit, Reason given) {
        boolean anyQualified = day.caregivers().stream().anyMatch(visit::isWithinSkillsOf);
        Reason reason = given == Reason.NOBODY_QUALIFIED && anyQualified ? Reason.NOBODY_ALLOWED : given;
        return new Unvisited(visit.id(), reason, sentence(visit, reason));
    }

    private static String sentence(Visit visit, Reason reason) {
        String widen = visit.windows().isEmpty() ? "Shorten the visit" : "Widen its window";
        return switch (reason) {
            case NO_CAREGIVERS -> "Nobody works on this day. Add a caregiver.";
            case NOBODY_QUALIFIED ->
                "Nobody is qualified: no caregiver on this day has " + String.join(" and ", visit.skills())
                        + ". Add one who does.";
            case NOBODY_ALLOWED -> "No qualified caregiver is allowed for this visit. Allow one who is qualified.";
            case OVER_CAPACITY ->
                "Its load of " + visit.load() + " is more than any suitable caregiver carries. Use a larger vehicle.";
            case OUT_OF_HOURS ->
                "No suitable caregiver could make this visit within their shift, even with nothing else to do. " + widen
                        + " or extend a shift.";
            case CROWDED_OUT ->
                "The suitable caregivers are busy with other visits. " + widen + ", extend a shift or add a caregiver.";
            case NOT_WORTH_THE_TRIP ->
                "The detour is longer than this visit's penalty. Raise the penalty to have it made.";
            case NO_LOCATION -> "Its address gave no certain location. Check the address, or give the coordinates.";
            case ZERO_LOCATION -> "Its location is 0, 0, which is in the Atlantic. Give the real coordinates.";
            case SWAPPED_LOCATION ->
                "Its latitude and longitude are off the map, but fit the other way round: did you swap them?";
            case OUTSIDE_MAP -> "Its location is outside the road map. Check the coordinates.";
            case FAR_FROM_ROAD -> "Its location is far from any road. Move it to where the caregiver arrives.";
            case NO_ROUTE -> "No road leads there from the centre and back. Move it to a road that can be reached.";
        };
    }
}

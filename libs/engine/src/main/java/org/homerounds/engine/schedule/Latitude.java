package org.homerounds.engine.schedule;

import java.util.function.IntPredicate;
import org.homerounds.engine.Solution;

/**
 * Which of a timetable's choices may be made anew. Times may always move.
 *
 * @param movesBreaks for whom a break may go to another leg
 * @param swapsTurns whether visits that are tied apart may change their order
 * @param picksFreely whether a visit may take another window, and a break the other end of its leg
 */
public record Latitude(IntPredicate movesBreaks, boolean swapsTurns, boolean picksFreely) {
    public static final Latitude FULL = new Latitude(anyone -> true, true, true);

    /** All that a {@link Solution} does not say. */
    public static final Latitude AS_SOLVED = new Latitude(anyone -> false, false, true);

    static final Latitude NONE = new Latitude(anyone -> false, false, false);
}

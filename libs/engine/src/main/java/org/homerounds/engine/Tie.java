package org.homerounds.engine;

import org.homerounds.engine.core.Times;

/**
 * Binds two visits, whoever makes them: when both are made, the second starts from {@code least} to {@code most} after
 * the first starts.
 */
public record Tie(int first, int second, int least, int most, Need need) {
    /** For {@link #most}, where there is no limit. */
    public static final int ANY_GAP = Times.LIMIT;

    /** Whether one of the visits is of use without the other. */
    public enum Need {
        /** Each may be made alone. */
        NEITHER,
        /** The second is made only if the first is. */
        FIRST,
        /** Both are made, or neither is. */
        BOTH
    }

    public Tie {
        if (first == second) {
            throw new IllegalArgumentException("Visit " + first + " cannot be tied to itself");
        }
        Bounds.time("A tie's least gap", least);
        Bounds.within("A tie's greatest gap", most, least, Times.LIMIT);
    }

    /** At the same moment, and so by two caregivers if the visits take any time; both or neither. */
    public static Tie together(int first, int second) {
        return new Tie(first, second, 0, 0, Need.BOTH);
    }
}

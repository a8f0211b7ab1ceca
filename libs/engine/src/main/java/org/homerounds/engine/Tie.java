package org.homerounds.engine;

import org.homerounds.engine.core.Times;

/**
 * Binds two visits: when both are made, the second starts from {@code least} to {@code most} after the first starts.
 *
 * @param apart whether one must be over before the other starts, in whichever order is best
 */
public record Tie(int first, int second, int least, int most, Need need, MadeBy madeBy, boolean apart) {
    /** For {@link #most}, and negated for {@link #least}, where there is no limit. */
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

    /** Who makes the visits, when both are made. */
    public enum MadeBy {
        ANYONE,
        SAME_CAREGIVER,
        DIFFERENT_CAREGIVERS
    }

    public Tie {
        if (first == second) {
            throw new IllegalArgumentException("Visit " + first + " cannot be tied to itself");
        }
        Bounds.time("A tie's least gap", least);
        Bounds.within("A tie's greatest gap", most, least, Times.LIMIT);
    }

    /** Whoever makes them, and whether or not they overlap. */
    public Tie(int first, int second, int least, int most, Need need) {
        this(first, second, least, most, need, MadeBy.ANYONE, false);
    }

    /** At the same moment, and so by two caregivers if the visits take any time; both or neither. */
    public static Tie together(int first, int second) {
        return new Tie(first, second, 0, 0, Need.BOTH);
    }

    /** At any times. */
    public static Tie anyTime(int first, int second, Need need) {
        return new Tie(first, second, -ANY_GAP, ANY_GAP, need);
    }

    /** One at a time, as for two visits of one patient. Each may be made alone. */
    public static Tie inTurn(int first, int second) {
        return new Tie(first, second, -ANY_GAP, ANY_GAP, Need.NEITHER, MadeBy.ANYONE, true);
    }

    public Tie withMadeBy(MadeBy who) {
        return new Tie(first, second, least, most, need, who, apart);
    }
}

package org.homerounds.engine.schedule;

import org.homerounds.engine.Tie;
import org.homerounds.engine.core.Times;

/**
 * One end of a tie: the partner starts at least {@code after} later than this visit, and this visit at least {@code
 * before} later than the partner. Either may be negative.
 *
 * @param turn {@link #FIXED} if both bounds hold. Otherwise only one does, by which visit goes first, and this numbers
 *     the pair.
 */
public record Link(int partner, int after, int before, int turn, Tie.MadeBy madeBy) {
    /** A bound that never binds. */
    public static final int FREE = -4 * Times.LIMIT;

    static final int FIXED = -1;

    public boolean takesTurns() {
        return turn != FIXED;
    }

    /** Whether the two may be made by these caregivers. */
    public boolean allows(int caregiver, int partnersCaregiver) {
        return madeBy == Tie.MadeBy.ANYONE || (madeBy == Tie.MadeBy.SAME_CAREGIVER) == (caregiver == partnersCaregiver);
    }
}

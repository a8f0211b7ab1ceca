package org.homerounds.engine.core;

import org.jspecify.annotations.Nullable;

/** The cheapest place found so far for one visit. One object serves every search of a thread. */
public final class Insertion {
    /** More than any detour that can be travelled. */
    public static final int UNBOUNDED = 3 * Times.LIMIT;

    /** Whose route, or -1 while no place is known. */
    public int caregiver;

    /** The position that the visit would follow. */
    public int after;

    public int detour;

    private final @Nullable Rng blinks;

    /** Finds the cheapest place. */
    public Insertion() {
        blinks = null;
    }

    /** Overlooks about one place in a hundred, so that the same ruin is not always mended the same way. */
    public Insertion(Rng blinks) {
        this.blinks = blinks;
    }

    /** Starts afresh, looking for a detour shorter than {@code bound}. */
    public void reset(long bound) {
        caregiver = -1;
        detour = (int) Math.min(bound, UNBOUNDED);
    }

    public boolean isFound() {
        return caregiver >= 0;
    }

    public void offer(int toCaregiver, int position, int extra) {
        if (blinks == null || blinks.below(100) != 0) {
            caregiver = toCaregiver;
            after = position;
            detour = extra;
        }
    }
}

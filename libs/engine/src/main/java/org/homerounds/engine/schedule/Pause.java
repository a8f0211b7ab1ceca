package org.homerounds.engine.schedule;

/**
 * What a route makes of one break.
 *
 * @param slot {@code 2p} on leaving position p, or {@code 2p + 1} on reaching the next; negative on no leg
 */
public record Pause(int slot, boolean taken, int start, int end) {
    static final Pause UNNEEDED = new Pause(-1, false, 0, 0);

    static Pause notTaken(int leg) {
        return leg < 0 ? UNNEEDED : new Pause(2 * leg, false, 0, 0);
    }

    /** How many visits come before it; -1 on no leg. */
    int leg() {
        return slot >> 1;
    }

    int length() {
        return end - start;
    }
}

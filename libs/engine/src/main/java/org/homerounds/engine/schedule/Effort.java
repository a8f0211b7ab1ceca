package org.homerounds.engine.schedule;

/** An allowance of work, counted in stops that are timed, so that where it runs out does not depend on the machine. */
public final class Effort {
    private long left;

    public Effort(long stops) {
        left = stops;
    }

    public boolean isSpent() {
        return left <= 0;
    }

    /** False if it was spent already. */
    public boolean spend(int stops) {
        boolean affordable = !isSpent();
        left -= stops;
        return affordable;
    }
}

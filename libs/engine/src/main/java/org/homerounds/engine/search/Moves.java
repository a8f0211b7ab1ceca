package org.homerounds.engine.search;

/** A plan, and the ways of changing it that an {@link Annealer} chooses among. */
public interface Moves {
    long REFUSED = Long.MIN_VALUE;

    /**
     * Ruins and recreates a little of the plan. It keeps the result if that costs at most {@code leeway} more, and
     * otherwise leaves the plan as it was.
     *
     * @param ruin which way to take the plan apart
     * @param order which way to put visits back
     * @return what was saved, which may be negative; or {@link #REFUSED}
     */
    long attempt(int ruin, int order, long leeway, double temperature);

    /** The effort of the last attempt, in any unit, and at least 1. */
    int work();
}

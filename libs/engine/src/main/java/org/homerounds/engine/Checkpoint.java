package org.homerounds.engine;

import java.util.List;

/**
 * Where a search stands. It is plain data, so that another process can take the search up.
 *
 * @param progress from 0 to 1, which means that the search is over
 * @param memory what else the algorithm needs to go on, in its own terms
 */
public record Checkpoint(
        Solution best, Solution current, double progress, long nanos, long iterations, List<Long> memory) {
    /** The beginning of a search from a given plan. */
    public static Checkpoint startingFrom(Solution plan) {
        return new Checkpoint(plan, plan, 0, 0, 0, List.of());
    }
}

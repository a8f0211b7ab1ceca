package org.homerounds.engine;

/**
 * Where the search of a week stands. It is plain data, so that another process can take the search up.
 *
 * @param progress from 0 to 1, which means that the search is over
 * @param hasTimes whether the first stage is over, which gives the visits their times of day
 */
public record WeekCheckpoint(
        WeekSolution best, WeekSolution current, boolean hasTimes, double progress, long nanos, long iterations) {
    public long cost() {
        return best.cost();
    }
}

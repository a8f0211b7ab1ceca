package org.homerounds.engine;

/**
 * A moment that may be passed, at a cost.
 *
 * @param rate the cost of each unit of time past it, in units of travel
 */
public record Due(int time, double rate) {
    public Due {
        Bounds.time("A due time", time);
        Bounds.rate("The rate of lateness", rate);
    }

    public long cost(int actual) {
        return actual > time ? Math.round(rate * (actual - time)) : 0;
    }
}

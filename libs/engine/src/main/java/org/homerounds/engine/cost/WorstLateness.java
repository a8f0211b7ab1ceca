package org.homerounds.engine.cost;

/** The lateness of the latest visit of all, which is no sum over routes. */
public record WorstLateness(double rate) {
    public boolean counts() {
        return rate > 0;
    }

    public long cost(long lateness) {
        return Math.round(rate * (double) Math.max(0, lateness));
    }
}

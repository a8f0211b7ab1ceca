package org.homerounds.engine.schedule;

/** In a {@link TimeNetwork}, {@code to} should be at least {@code gap} later than {@code from}; each unit short costs {@code weight}. */
final class Arc {
    final int from;
    final int to;
    final long gap;
    final long weight;
    final double rate;
    boolean isTie;
    boolean isCap;
    long flow;

    /** What {@link Concessions} have taken off the gap. */
    long conceded;

    Arc(int from, int to, long gap, long weight, double rate) {
        this.from = from;
        this.to = to;
        this.gap = gap;
        this.weight = weight;
        this.rate = rate;
    }
}

package org.homerounds.roads.osm;

/**
 * A trip's milliseconds and decimetres in one {@code long}, time in the high bits. One addition then extends both, and
 * one comparison picks the faster trip and brings its length along.
 */
final class Cost {
    /** Three of these still add up to a positive number, so sums need no check. */
    static final long UNREACHED = Long.MAX_VALUE / 4;

    private static final int LENGTH_BITS = 28;

    private Cost() {}

    static long of(double seconds, double metres) {
        return Double.isFinite(seconds)
                ? (Math.round(seconds * 1000) << LENGTH_BITS) + Math.round(metres * 10)
                : UNREACHED;
    }

    static double seconds(long cost) {
        return (double) (cost >> LENGTH_BITS) / 1000;
    }

    static double metres(long cost) {
        return (double) (cost & ((1L << LENGTH_BITS) - 1)) / 10;
    }
}

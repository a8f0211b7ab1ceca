package org.homerounds.engine.core;

/** SplitMix64 (Steele, Lea and Flood), with the bounded draw made by a multiplication rather than a division. */
public final class Rng {
    private long state;

    public Rng(long seed) {
        state = seed;
        state = next();
    }

    public long next() {
        state += 0x9E3779B97F4A7C15L;
        long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** From 0 to just under {@code bound}. */
    public int below(int bound) {
        return (int) (((next() >>> 32) * bound) >>> 32);
    }

    public boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    /** From 0 to just under 1. */
    public double fraction() {
        return (next() >>> 11) * 0x1p-53;
    }

    public void shuffle(int[] values, int size) {
        for (int i = size - 1; i > 0; i--) {
            int j = below(i + 1);
            int value = values[i];
            values[i] = values[j];
            values[j] = value;
        }
    }
}

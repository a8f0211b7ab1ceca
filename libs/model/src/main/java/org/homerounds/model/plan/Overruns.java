package org.homerounds.model.plan;

import java.util.Random;

/** Draws how long a visit takes, as a share of its planned length: lognormal, with a mean of 1. */
final class Overruns {
    /** The standard deviation of a visit's length, as a share of its mean. */
    private static final double VARIATION = 0.25;

    private static final double WIDEST = 6;
    private static final double STEP = 0.001;

    /** Evenly spaced quantiles. Picking one is many times as fast as a logarithm and a power, and as good to a thousandth. */
    private static final double[] SHARES = quantiles(4096);

    private Overruns() {}

    static double draw(Random random) {
        return SHARES[random.nextInt(SHARES.length)];
    }

    private static double[] quantiles(int count) {
        double sigma = StrictMath.sqrt(StrictMath.log1p(VARIATION * VARIATION));
        double[] shares = new double[count];
        double z = -WIDEST;
        double below = 0;
        for (int i = 0; i < count; i++) {
            for (; below < (i + 0.5) / count; z += STEP) {
                double middle = z + STEP / 2;
                below += STEP * StrictMath.exp(-middle * middle / 2) / StrictMath.sqrt(2 * Math.PI);
            }
            shares[i] = StrictMath.exp(sigma * (z - STEP / 2 - sigma / 2));
        }
        return shares;
    }
}

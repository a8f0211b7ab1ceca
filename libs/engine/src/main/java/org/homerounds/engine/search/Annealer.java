package org.homerounds.engine.search;

import org.homerounds.engine.Feature;
import org.homerounds.engine.Options;
import org.homerounds.engine.core.Rng;

/**
 * One thread's inner loop, for plain and rich rules alike: it picks operators by what they have lately gained, and allows
 * each attempt what simulated annealing does. It allocates nothing, and outlives the parts of a day that it works on.
 */
public final class Annealer {
    /** In temperatures, so that one more visit made does not outweigh all that the operators have done lately. */
    private static final double GREATEST_GAIN = 20;

    private static final float[] EXPONENTIAL = new float[4096];

    static {
        for (int i = 0; i < EXPONENTIAL.length; i++) {
            EXPONENTIAL[i] = (float) -StrictMath.log((i + 0.5) / EXPONENTIAL.length);
        }
    }

    private final Rng rng;
    private final Roulette ruins;
    private final Roulette orders;

    public Annealer(int ruinCount, int orderCount, Options options, Rng rng) {
        this.rng = rng;
        ruins = new Roulette(ruinCount, options.uses(Feature.ADAPTATION));
        orders = new Roulette(orderCount, options.uses(Feature.ADAPTATION));
    }

    public void run(Moves moves, int iterations, double temperature) {
        for (int i = 0; i < iterations; i++) {
            int ruin = ruins.spin(rng);
            int order = orders.spin(rng);
            long leeway = (long) (temperature * EXPONENTIAL[rng.below(EXPONENTIAL.length)]);
            long saved = moves.attempt(ruin, order, leeway, temperature);
            double gain = saved > 0 ? Math.min((double) saved / (temperature + 1), GREATEST_GAIN) : 0;
            ruins.record(ruin, gain, moves.work());
            orders.record(order, gain, moves.work());
        }
    }
}

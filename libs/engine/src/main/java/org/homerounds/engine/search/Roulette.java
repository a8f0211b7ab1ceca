package org.homerounds.engine.search;

import java.util.Arrays;
import org.homerounds.engine.core.Rng;

/** Chooses among operators by what each has lately gained for the work that it took (after Ropke and Pisinger, 2006). */
public final class Roulette {
    private static final int SEGMENT = 1000;
    private static final double MEMORY = 0.8;
    private static final double LEAST_SHARE = 0.15;

    private final double[] gain;
    private final double[] work;
    private final double[] share;
    private int untilUpdate = SEGMENT;

    private final boolean adapts;

    public Roulette(int operators, boolean adapts) {
        this.adapts = adapts;
        gain = new double[operators];
        work = new double[operators];
        share = new double[operators];
        Arrays.fill(share, 1.0 / operators);
    }

    public int spin(Rng rng) {
        double ball = rng.fraction();
        int operator = 0;
        while (operator < share.length - 1 && (ball -= share[operator]) > 0) {
            operator++;
        }
        return operator;
    }

    public void record(int operator, double gained, int worked) {
        gain[operator] += gained;
        work[operator] += worked;
        if (--untilUpdate == 0 && adapts) {
            untilUpdate = SEGMENT;
            update();
        }
    }

    private void update() {
        double total = 0;
        for (int i = 0; i < share.length; i++) {
            share[i] = (gain[i] + 1e-3) / (work[i] + 1);
            total += share[i];
            gain[i] *= MEMORY;
            work[i] *= MEMORY;
        }
        for (int i = 0; i < share.length; i++) {
            share[i] = LEAST_SHARE / share.length + (1 - LEAST_SHARE) * share[i] / total;
        }
    }
}

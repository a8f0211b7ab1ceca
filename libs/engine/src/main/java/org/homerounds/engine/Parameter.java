package org.homerounds.engine;

import java.util.Locale;

/** A setting of the paper's algorithms, with the value of its Table 5 for each of A0 to A3. */
public enum Parameter {
    /** θ: the iterations that always run. */
    THETA(1, 1e15, 25_000),
    /** θ̄: after those, the search goes on this much longer for as long as the best improves. */
    THETA_BAR(0, 1e15, 1500),
    /** ω: the iterations without a new best after which the search goes back to it. */
    OMEGA(1, 1e15, 750, 750, 1250, 1250),
    /** τ for Or-opt, which runs once in so many iterations; 0 for never. */
    TAU_OR(0, 1e15, 150, 0, 200, 0),
    /** τ for the break search. */
    TAU_BREAK(0, 1e15, 200, 200, 0, 0),
    /** γ: at first, a plan this much worse than the initial one is accepted half the time. */
    GAMMA(0, 100, 0.05),
    /** c: what the temperature is multiplied by at each iteration. */
    COOLING(0, 1, 0.99975),
    /** α: the weight of distance in Shaw's relatedness. */
    ALPHA(0, 1000, 0.3),
    /** β: the weight of time windows in it. */
    BETA(0, 1000, 0.1),
    /** r: the noise on an insertion's cost, as a share of the longest leg. */
    NOISE(0, 1, 0.1),
    /** The least share of the visits that an iteration removes. */
    LEAST_REMOVED(0, 1, 0.1),
    /** The greatest share. */
    MOST_REMOVED(0, 1, 0.3);

    private final double least;
    private final double most;

    @SuppressWarnings("ImmutableEnumChecker") // never written, and never handed out
    private final double[] usual;

    Parameter(double least, double most, double... usual) {
        this.least = least;
        this.most = most;
        this.usual = usual;
    }

    double usualFor(Algorithm algorithm) {
        int column = switch (algorithm) {
            case DEFAULT, A0 -> 0;
            case A1 -> 1;
            case A2 -> 2;
            case A3 -> 3;
        };
        return usual[usual.length == 1 ? 0 : column];
    }

    void check(double value) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(this + " is " + value + " but must be from " + least + " to " + most);
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

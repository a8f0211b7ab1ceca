package org.homerounds.engine.rich.ruin;

/** Removes the seed and a few visits from anywhere. */
public record Scatter(Removal removal) implements Ruin {
    private static final int MOST_OTHERS = 7;

    @Override
    public void apply(int seed) {
        removal.remove(seed);
        int[] possible = removal.rules.instance.possible;
        for (int left = removal.rng.below(MOST_OTHERS + 1); left > 0; left--) {
            removal.remove(possible[removal.rng.below(possible.length)]);
        }
    }
}

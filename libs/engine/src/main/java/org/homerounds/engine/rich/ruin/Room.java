package org.homerounds.engine.rich.ruin;

/** Removes the seed, and strings of routes that could take it in. Those may all be far away, where few have its skills. */
public record Room(Removal removal) implements Ruin {
    private static final int MOST_STRINGS = 3;
    private static final int LONGEST = 4;

    @Override
    public void apply(int seed) {
        removal.remove(seed);
        for (int left = 1 + removal.rng.below(MOST_STRINGS); left > 0; left--) {
            int caregiver = removal.likelyCaregiver(seed);
            if (removal.rounds.size(caregiver) > 0) {
                removal.cutAround(removal.visitAbout(caregiver, removal.timeOf(seed)), 1 + removal.rng.below(LONGEST));
            }
        }
    }
}

package org.homerounds.engine.rich.ruin;

import org.homerounds.engine.schedule.BreakPlacing;
import org.homerounds.engine.schedule.Rounds;

/** Cuts short strings, and then places the breaks of their routes afresh, or puts those of the seed's route off. */
public final class BreakShift implements Ruin {
    private final Removal removal;
    private final Rounds rounds;
    private final Strings strings;
    private final BreakPlacing breakPlacing;

    public BreakShift(Removal removal) {
        this.removal = removal;
        rounds = removal.rounds;
        strings = Strings.shortOnes(removal, 2);
        breakPlacing = new BreakPlacing(removal.timing);
    }

    @Override
    public void apply(int seed) {
        int caregiver = rounds.owner(seed);
        strings.apply(seed);
        if (caregiver == Rounds.NOBODY || removal.rng.oneIn(2)) {
            for (int i = 0; i < removal.cut.size(); i++) {
                breakPlacing.place(removal.cut.get(i));
            }
        } else {
            putOffByOneLeg(caregiver);
        }
    }

    /** A break that is missed moves back by itself, so a nudge is only ever needed towards the evening. */
    private void putOffByOneLeg(int caregiver) {
        int last = rounds.previous(removal.rules.destination(caregiver));
        for (int stop = last; rounds.isVisit(stop); stop = rounds.previous(stop)) {
            int earlier = rounds.breaks(rounds.previous(stop));
            int moved = Integer.highestOneBit(earlier);
            removal.timing.setBreaks(stop, rounds.breaks(stop) | moved);
            removal.timing.setBreaks(rounds.previous(stop), earlier & ~moved);
        }
    }
}

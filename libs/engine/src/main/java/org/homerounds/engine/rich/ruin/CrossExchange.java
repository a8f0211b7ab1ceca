package org.homerounds.engine.rich.ruin;

import org.homerounds.engine.schedule.BreakPlacing;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Trades;

/** Lets the seed's route and a neighbour's trade stretches of any two lengths (Taillard and others, 1997). */
public final class CrossExchange implements Ruin {
    private static final int NEAREST = 20;

    /** The most that a trade may seem to add, in mean legs. */
    private static final double SLACK = 1.5;

    private final Removal removal;
    private final Rounds rounds;
    private final Trades trades;
    private final BreakPlacing breakPlacing;
    private final int[] first;
    private final int[] second;

    public CrossExchange(Removal removal) {
        this.removal = removal;
        rounds = removal.rounds;
        trades = new Trades(rounds);
        breakPlacing = new BreakPlacing(removal.timing);
        first = new int[removal.rules.visits];
        second = new int[removal.rules.visits];
    }

    @Override
    public void apply(int seed) {
        int own = rounds.owner(seed);
        if (own == Rounds.NOBODY) {
            return;
        }
        trades.begin((long) (SLACK * removal.rng.fraction() * (double) rounds.travel() / removal.rules.visits));
        int[] near = removal.rules.instance.neighbours[seed];
        for (int i = 0; i < Math.min(NEAREST, near.length); i++) {
            int theirs = rounds.owner(near[i]);
            if (theirs != Rounds.NOBODY && theirs != own && removal.rng.oneIn(2)) {
                trades.weigh(seed, near[i]);
            }
        }
        if (trades.isFound()) {
            take(trades.one(), first);
            take(trades.other(), second);
            give(trades.one().after, second, trades.other().length);
            give(trades.other().after, first, trades.one().length);
            removal.dropAllRemoved();
        }
    }

    private void take(Trades.Side side, int[] stretch) {
        for (int i = 0; i < side.length; i++) {
            stretch[i] = rounds.next(side.after);
            removal.lift(stretch[i]);
        }
    }

    private void give(int after, int[] stretch, int length) {
        int caregiver = rounds.owner(after);
        boolean hasBreaks = rounds.breaks(after) != 0;
        int stop = after;
        for (int i = 0; i < length; i++) {
            if (removal.mayTake(caregiver, stretch[i])) {
                removal.timing.putAfter(stop, stretch[i]);
                stop = stretch[i];
            } else {
                removal.removed.add(stretch[i]);
            }
        }
        if (hasBreaks) {
            breakPlacing.place(caregiver);
        }
    }
}

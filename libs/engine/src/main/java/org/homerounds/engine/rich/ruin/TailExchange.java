package org.homerounds.engine.rich.ruin;

import static org.homerounds.engine.core.Times.TOO_LATE;

import org.homerounds.engine.core.Rng;
import org.homerounds.engine.schedule.BreakPlacing;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;

/** Two caregivers exchange all that they do from about the seed's time on, or from the start of the day. */
public final class TailExchange implements Ruin {
    private static final int NEIGHBOURS_ASKED = 15;

    private final Removal removal;
    private final Rounds rounds;
    private final Rules rules;
    private final Rng rng;
    private final BreakPlacing breakPlacing;
    private final int[] firstTail;
    private final int[] secondTail;

    public TailExchange(Removal removal) {
        this.removal = removal;
        rounds = removal.rounds;
        rules = removal.rules;
        rng = removal.rng;
        breakPlacing = new BreakPlacing(removal.timing);
        firstTail = new int[rules.visits];
        secondTail = new int[rules.visits];
    }

    @Override
    public void apply(int seed) {
        int one = rounds.owner(seed);
        int other = partner(seed);
        if (one == Rounds.NOBODY || other == Rounds.NOBODY || one == other || !rules.instance.allows(other, seed)) {
            return;
        }
        int time = rng.oneIn(8) ? TOO_LATE : rounds.start(seed);
        int firstSize = takeTail(one, time, firstTail);
        int secondSize = takeTail(other, time, secondTail);
        giveTail(other, firstTail, firstSize);
        giveTail(one, secondTail, secondSize);
        removal.dropAllRemoved();
        breakPlacing.place(one);
        breakPlacing.place(other);
    }

    /** Mostly a neighbour's caregiver, and otherwise anyone who may make the seed. */
    private int partner(int seed) {
        int[] team = rules.tasks[seed].team();
        int[] near = rules.instance.neighbours[seed];
        return rng.oneIn(4) || near.length == 0
                ? team[rng.below(team.length)]
                : rounds.owner(near[rng.below(Math.min(near.length, NEIGHBOURS_ASKED))]);
    }

    /** Last visit first. */
    private int takeTail(int caregiver, int time, int[] tail) {
        int size = 0;
        int stop = rounds.previous(rules.destination(caregiver));
        for (; rounds.isVisit(stop) && rounds.start(stop) >= time; stop = rounds.previous(stop)) {
            tail[size++] = stop;
            removal.lift(stop);
        }
        return size;
    }

    /** The visit at the seam is often left out, to be placed afresh. */
    private void giveTail(int caregiver, int[] tail, int size) {
        for (int i = size - 1; i >= 0; i--) {
            boolean leftAtSeam = i == size - 1 && rng.oneIn(2);
            if (!leftAtSeam && removal.mayTake(caregiver, tail[i])) {
                removal.timing.append(caregiver, tail[i]);
            } else {
                removal.removed.add(tail[i]);
            }
        }
    }
}

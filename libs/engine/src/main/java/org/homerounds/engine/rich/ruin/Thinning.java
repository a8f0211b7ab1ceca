package org.homerounds.engine.rich.ruin;

import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;

/**
 * Removes the seed, with others who would cost less with the same caregiver, and single visits from all over that
 * route. It trades a few long visits for more short ones, which no string can.
 */
public final class Thinning implements Ruin {
    private static final int MOST_COMPANIONS = 2;
    private static final int MOST_THINNED = 5;

    /** A long visit far away, which few may make, can take half a route's place. */
    private static final int MOST_THINNED_FOR_UNVISITED = 14;

    private final Removal removal;
    private final Rounds rounds;
    private final Rules rules;
    private final Rng rng;

    public Thinning(Removal removal) {
        this.removal = removal;
        rounds = removal.rounds;
        rules = removal.rules;
        rng = removal.rng;
    }

    @Override
    public void apply(int seed) {
        int most = rounds.owner(seed) == Rounds.NOBODY ? MOST_THINNED_FOR_UNVISITED : MOST_THINNED;
        int caregiver = removal.likelyCaregiver(seed);
        removal.remove(seed);
        int[] possible = rules.instance.possible;
        int wanted = removal.removed.size() + rng.below(MOST_COMPANIONS + 1);
        for (int i = 0, at = rng.below(possible.length); i < possible.length && removal.removed.size() < wanted; i++) {
            int visit = possible[(at + i) % possible.length];
            if (costsLessWith(caregiver, visit)) {
                removal.remove(visit);
            }
        }
        removal.favourThoseSoFar();
        for (int left = 1 + rng.below(most); left > 0 && rounds.size(caregiver) > 0; left--) {
            removal.remove(burden(caregiver));
        }
    }

    private boolean costsLessWith(int caregiver, int visit) {
        int paid = rounds.surcharge(visit);
        return paid > 0 && rules.instance.allows(caregiver, visit) && rules.surcharge(visit, caregiver) < paid;
    }

    /** A visit of the route, likely one that takes much of its time and that many others may make. */
    private int burden(int caregiver) {
        int chosen = Rounds.NOBODY;
        double heaviest = -1;
        for (int stop = rounds.next(rules.origin(caregiver)); rounds.isVisit(stop); stop = rounds.next(stop)) {
            Task task = rules.tasks[stop];
            double time = task.duration() + (rounds.leg(rounds.previous(stop)) + rounds.leg(stop)) / 2.0;
            double weight = time * Math.sqrt(task.team().length) * rng.fraction();
            chosen = weight > heaviest ? stop : chosen;
            heaviest = Math.max(heaviest, weight);
        }
        return chosen;
    }
}

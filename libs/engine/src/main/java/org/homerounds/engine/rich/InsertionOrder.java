package org.homerounds.engine.rich;

import java.util.Arrays;
import java.util.List;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.schedule.Rules;

/** Which of the removed visits go back in first. */
enum InsertionOrder {
    AT_RANDOM,
    MOST_TIED_FIRST,
    BY_THE_CLOCK,
    FARTHEST_FIRST,
    LONGEST_FIRST,

    SMALLEST_TEAM_FIRST;

    private static final int DRAWS = 1 << 20;
    private static final int MOST_TIES_COUNTED = 8;
    private static final int LARGEST_TEAM_COUNTED = 1000;

    /** The last serves the thinning, which only surcharges call for. */
    static List<InsertionOrder> suiting(Rules rules) {
        return Arrays.stream(values())
                .filter(order -> order != SMALLEST_TEAM_FIRST || rules.hasSurcharges)
                .toList();
    }

    /** The lowest goes first. */
    int rank(Rules rules, int visit, Rng rng) {
        return switch (this) {
            case AT_RANDOM -> thenAtRandom(0, rng);
            case MOST_TIED_FIRST -> thenAtRandom(-Math.min(MOST_TIES_COUNTED, rules.links[visit].length), rng);
            case BY_THE_CLOCK -> rules.deadline(visit) + rng.below(2);
            case FARTHEST_FIRST -> rng.below(2) - rules.instance.legs[0].to()[visit][rules.site[rules.origin(0)]];
            case LONGEST_FIRST -> rng.below(2) - rules.tasks[visit].duration();
            case SMALLEST_TEAM_FIRST ->
                thenAtRandom(Math.min(LARGEST_TEAM_COUNTED, rules.tasks[visit].team().length), rng);
        };
    }

    private static int thenAtRandom(int key, Rng rng) {
        return key * DRAWS + rng.below(DRAWS);
    }
}

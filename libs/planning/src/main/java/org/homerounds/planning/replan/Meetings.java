package org.homerounds.planning.replan;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.homerounds.planning.replan.Openings.Opening;

/** Pairs the openings of two visits that start together, where both caregivers can be there at one moment. */
final class Meetings {
    private static final int OPENINGS_OF_EACH = 150;
    private static final int MOST_PAIRS = 60;

    /** A gap between windows, or a break, can make each wait for the other in turn. */
    private static final int MOST_WAITS = 4;

    private final Openings openings;
    private final Map<Opening, Integer> soonest = new HashMap<>();

    /** A moment that an opening is known to be unable to wait for. It spares timing it for any later one. */
    private final Map<Opening, Integer> tooLate = new HashMap<>();

    Meetings(Openings openings) {
        this.openings = openings;
    }

    /** The cheapest first. */
    List<List<Opening>> of(int visit, int partner) {
        List<Opening> seconds = openings.of(partner);
        return openings.of(visit).stream()
                .limit(OPENINGS_OF_EACH)
                .flatMap(first -> seconds.stream()
                        .limit(OPENINGS_OF_EACH)
                        .filter(second -> second.caregiver() != first.caregiver())
                        .map(second -> List.of(first, second)))
                .sorted(Comparator.comparingLong(
                        pair -> pair.get(0).estimate() + pair.get(1).estimate()))
                .filter(pair -> canMeet(pair.get(0), pair.get(1)))
                .limit(MOST_PAIRS)
                .toList();
    }

    private boolean canMeet(Opening first, Opening second) {
        int one = soonest.computeIfAbsent(first, unseen -> start(first, 0));
        int other = soonest.computeIfAbsent(second, unseen -> start(second, 0));
        for (int waits = 0; waits < MOST_WAITS && one != other && Math.max(one, other) < Integer.MAX_VALUE; waits++) {
            if (one < other) {
                one = start(first, other);
            } else {
                other = start(second, one);
            }
        }
        return one == other && one < Integer.MAX_VALUE;
    }

    /** {@link Integer#MAX_VALUE} for never. */
    private int start(Opening opening, int notBefore) {
        if (notBefore >= tooLate.getOrDefault(opening, Integer.MAX_VALUE)) {
            return Integer.MAX_VALUE;
        }
        OptionalInt start = openings.start(opening, notBefore);
        if (start.isEmpty()) {
            tooLate.put(opening, notBefore);
        }
        return start.orElse(Integer.MAX_VALUE);
    }
}

package org.homerounds.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.engine.schedule.CheapestStarts;
import org.homerounds.engine.schedule.Effort;
import org.homerounds.engine.schedule.Latitude;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.schedule.TimedRoute;
import org.homerounds.engine.schedule.Timetable;

/**
 * Ends a search by what only the timer can tell: where the breaks and turns are best, and which of several orders that
 * cost the same makes the shortest working day.
 */
public final class Polish {
    private static final int MOST_VISITS_TRADED_BETWEEN_ROUTES = 40;

    // They bound the work, however many orders cost the same.
    private final Effort reading = new Effort(300_000);
    private final Effort timing = new Effort(20_000);

    private final Rules rules;
    private Timetable best;

    private Polish(Timetable feasible) {
        rules = feasible.rules;
        best = CheapestStarts.of(feasible, Latitude.FULL);
    }

    /**
     * No worse than {@code feasible}, and with the same visits.
     *
     * @param given the routes that the search began with, if any. Those that it left alone keep their order.
     */
    public static Timetable of(Timetable feasible, List<List<Integer>> given) {
        List<List<Integer>> found = feasible.solution().routes();
        int[] changed = IntStream.range(0, found.size())
                .filter(c -> given.isEmpty() || !given.get(c).equals(found.get(c)))
                .toArray();
        return new Polish(feasible).rearranged(changed);
    }

    private Timetable rearranged(int[] caregivers) {
        for (boolean again = true; again; ) {
            again = false;
            for (int one : caregivers) {
                while (best.hasTimeToSave(one) && improves(Rearrangements.within(best.route(one)))) {
                    again = tradesBetweenRoutes();
                }
                for (int i = 0; tradesBetweenRoutes() && caregivers[i] < one; i++) {
                    again |= improves(Rearrangements.between(best.route(one), best.route(caregivers[i])));
                }
            }
        }
        return best;
    }

    private boolean tradesBetweenRoutes() {
        return rules.instance.possible.length <= MOST_VISITS_TRADED_BETWEEN_ROUTES;
    }

    private boolean improves(Stream<List<TimedRoute>> changes) {
        return hasWorkLeft() && changes.anyMatch(change -> !hasWorkLeft() || takes(change)) && hasWorkLeft();
    }

    private boolean hasWorkLeft() {
        return !reading.isSpent() && !timing.isSpent();
    }

    private boolean takes(List<TimedRoute> change) {
        long dearer = 0;

        for (TimedRoute route : change) {
            dearer += route.costOfOrder(rules) - best.costOfOrder(route.caregiver());
            reading.spend(route.starts().length);
        }

        if (dearer != 0 || !best.with(change).keepsUntimedRules(change)) {
            return false;
        }

        Optional<Timetable> better =
                CheapestStarts.with(best, change, timing).filter(timed -> timed.isBetterThan(best));
        best = better.orElse(best);
        return better.isPresent();
    }
}

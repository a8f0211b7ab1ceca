package org.homerounds.engine.rich;

import static org.homerounds.engine.core.Times.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.schedule.CheapestStarts;
import org.homerounds.engine.schedule.Effort;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.schedule.TimedRoute;
import org.homerounds.engine.schedule.Timetable;

/**
 * Tries every plan of a tiny day, by branch and bound. The annealer places one visit at a time and counts waiting route
 * by route, so it can miss a plan that holds only as a whole, and on such a day that is a large share of the care.
 */
final class EveryOrder {
    private static final int MOST_VISITS = 8;

    private final Effort effort = new Effort(60_000);
    private final Rules rules;
    private final int[] possible;
    private final Timetable empty;
    private final List<TimedRoute> routes = new ArrayList<>();
    private final IntSet made;
    private Timetable best;

    private EveryOrder(Timetable known) {
        best = known;
        rules = known.rules;
        possible = rules.instance.possible;
        empty = new Timetable(rules);
        made = new IntSet(rules.visits);
    }

    /** {@code known} itself, unless the day is tiny and has a cheaper plan. */
    static Timetable cheapest(Timetable known) {
        if (known.rules.instance.possible.length > MOST_VISITS) {
            return known;
        }
        EveryOrder search = new EveryOrder(known);
        search.begin(
                0,
                Arrays.stream(known.rules.instance.tasks)
                        .filter(task -> task.team().length == 0)
                        .mapToLong(Task::penalty)
                        .sum());
        return search.best;
    }

    /** @param spent no plan with the routes so far costs less */
    private void begin(int caregiver, long spent) {
        if (caregiver == rules.caregivers || made.size() == possible.length) {
            time(spent);
        } else {
            int origin = rules.origin(caregiver);
            extend(caregiver, made.size(), origin, rules.tasks[origin].open(), spent);
        }
    }

    /**
     * @param first how many visits the caregivers before this one make
     * @param free when the last stop is over at the earliest, whatever breaks and ties there are
     */
    private void extend(int caregiver, int first, int last, int free, long spent) {
        if (spent >= best.cost() || !effort.spend(1)) {
            return;
        }
        for (int visit : possible) {
            int leg = rules.leastLeg(caregiver, last, visit);
            int end = rules.tasks[visit].earliestEnd(free + leg);
            if (end != NEVER && rules.instance.allows(caregiver, visit) && made.add(visit)) {
                long lateness = rules.costs.lateness().leastFrom(visit, end - rules.tasks[visit].duration());
                extend(caregiver, first, visit, end, spent + leg + rules.surcharge(visit, caregiver) + lateness);
                made.remove(visit);
            }
        }
        int home = rules.leg(caregiver, last, rules.destination(caregiver));
        if (made.size() == first) {
            begin(caregiver + 1, spent);
        } else if (free + home <= rules.tasks[rules.destination(caregiver)].close()) {
            routes.add(TimedRoute.of(
                    caregiver,
                    IntStream.range(first, made.size()).map(made::get).toArray()));
            begin(caregiver + 1, spent + home);
            routes.remove(routes.size() - 1);
        }
    }

    private void time(long spent) {
        long bound = spent;
        for (int visit : possible) {
            bound += made.contains(visit) ? 0 : rules.tasks[visit].penalty();
        }
        if (bound < best.cost()) {
            effort.spend(rules.tasks.length);
            if (empty.with(routes).keepsUntimedRules(routes)) {
                best = CheapestStarts.with(empty, routes, effort)
                        .filter(timed -> timed.cost() < best.cost())
                        .orElse(best);
            }
        }
    }
}

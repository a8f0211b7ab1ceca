package org.homerounds.engine;

import java.util.List;
import java.util.stream.Stream;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.schedule.Anchors;
import org.homerounds.engine.schedule.Draft;
import org.homerounds.engine.schedule.GivenOrders;
import org.homerounds.engine.schedule.OfferSearch;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;

/**
 * Times orders that a planner gives, which may break rules, and finds places in them for one more visit. It asks the
 * problem for single legs, so it needs no matrix: those of the orders, and for an offer those between a new visit and
 * the stops of all who may make it. A leg with no way takes no time.
 *
 * <p>A route whose order is the former one keeps its times, unless a limit would break. The others get the cheapest.
 */
public final class OrderTimer {
    private final Rules rules;
    private final GivenOrders given;

    public OrderTimer(Problem problem, FormerTimes former) {
        rules = new Rules(problem, Instances.withoutLegs(problem));
        given = new GivenOrders(rules, new Anchors(rules, former, true));
    }

    /**
     * Times that break as few limits as it can find, each by as little as it must. Who may make a visit, its load and
     * the visits that it needs are no matters of time, and are not checked.
     *
     * @param orders for each caregiver, the indexes of their visits, each at most once
     */
    public TimedOrders time(List<List<Integer>> orders) {
        return given.withWaysHome(draft(orders));
    }

    /**
     * Ways to add a visit, and those that it needs and the orders lack, that break no further rule and keep all else in
     * its order. The cheapest for each choice of caregivers come first, and then the rest, each by cost.
     *
     * @param wanted for how many choices of caregivers to look; it may give more
     */
    public Stream<TimedOrders> offers(List<List<Integer>> orders, int visit, int wanted) {
        Bounds.within("A visit's index", visit, 0, rules.visits - 1);
        Draft without = draft(orders);
        if (without.timetable().owner(visit) != Rounds.NOBODY) {
            throw new IllegalArgumentException("Visit " + visit + " is made already");
        }
        return new OfferSearch(given, without).of(visit, wanted).stream().map(given::withWaysHome);
    }

    private Draft draft(List<List<Integer>> orders) {
        Bounds.within("The number of routes", orders.size(), rules.caregivers, rules.caregivers);
        IntSet seen = new IntSet(rules.visits);
        for (int visit : orders.stream().flatMap(List::stream).toList()) {
            Bounds.within("A visit's index", visit, 0, rules.visits - 1);
            if (!seen.add(visit)) {
                throw new IllegalArgumentException("Visit " + visit + " is made twice");
            }
        }
        return given.time(orders);
    }
}

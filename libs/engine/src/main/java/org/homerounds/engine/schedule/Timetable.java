package org.homerounds.engine.schedule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Stop;
import org.homerounds.engine.core.Carer;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.cost.Waiting;

/** Every route with its times, priced from scratch. It never changes. */
public final class Timetable {
    public final Rules rules;
    private final TimedRoute[] routes;
    private final long[] costsOfOrder;
    private final long[] costsOfTimes;
    private final int[] worstLateness;
    private final int[] idleness;
    private final int[] owners;
    private final int[] starts;
    private final long penalties;
    private final long cost;

    /** With nobody visited. */
    public Timetable(Rules rules) {
        this.rules = rules;
        routes = new TimedRoute[rules.caregivers];
        Arrays.setAll(routes, c -> TimedRoute.of(c, new int[0]));
        costsOfOrder = new long[routes.length];
        costsOfTimes = new long[routes.length];
        worstLateness = new int[routes.length];
        idleness =
                Arrays.stream(routes).mapToInt(route -> route.idleness(rules)).toArray();
        owners = new int[rules.visits];
        Arrays.fill(owners, Rounds.NOBODY);
        starts = new int[rules.visits];
        penalties = Arrays.stream(rules.instance.tasks).mapToLong(Task::penalty).sum();
        cost = sum();
    }

    private Timetable(Timetable former, List<TimedRoute> changed) {
        rules = former.rules;
        routes = former.routes.clone();
        costsOfOrder = former.costsOfOrder.clone();
        costsOfTimes = former.costsOfTimes.clone();
        worstLateness = former.worstLateness.clone();
        idleness = former.idleness.clone();
        owners = former.owners.clone();
        starts = former.starts.clone();
        penalties = former.penalties;
        for (TimedRoute route : changed) {
            for (int visit : routes[route.caregiver()].visits()) {
                owners[visit] = Rounds.NOBODY;
            }
        }
        for (TimedRoute route : changed) {
            int caregiver = route.caregiver();
            routes[caregiver] = route;
            costsOfOrder[caregiver] = route.costOfOrder(rules);
            costsOfTimes[caregiver] = route.costOfTimes(rules);
            worstLateness[caregiver] = route.worstLateness(rules);
            idleness[caregiver] = route.idleness(rules);
            for (int v = 0; v < route.visits().length; v++) {
                owners[route.visits()[v]] = caregiver;
                starts[route.visits()[v]] = route.starts()[v + 1];
            }
        }
        cost = sum();
    }

    private long sum() {
        return penalties
                + Arrays.stream(costsOfOrder).sum()
                + Arrays.stream(costsOfTimes).sum()
                + rules.costs
                        .worstLateness()
                        .cost(Arrays.stream(worstLateness).max().orElse(0))
                + rules.costs.worstIdleness().cost(Arrays.stream(idleness).max().orElse(0));
    }

    /** The timetable whose cost a settled plan counts. */
    public static Timetable of(Rounds rounds) {

        return new Timetable(rounds.rules)
                .with(IntStream.range(0, rounds.rules.caregivers)
                        .mapToObj(c -> SlackTimes.of(rounds, c))
                        .toList());
    }

    /** With these in the place of their caregivers' routes. */
    public Timetable with(List<TimedRoute> changed) {
        return new Timetable(this, changed);
    }

    public TimedRoute route(int caregiver) {
        return routes[caregiver];
    }

    public int owner(int visit) {
        return owners[visit];
    }

    int start(int visit) {
        return starts[visit];
    }

    int worstLateness(int caregiver) {
        return worstLateness[caregiver];
    }

    int idleness(int caregiver) {
        return idleness[caregiver];
    }

    public long cost() {
        return cost;
    }

    public long costOfOrder(int caregiver) {
        return costsOfOrder[caregiver];
    }

    /** Whether the route's times cost anything, or its day holds more than work and the breaks that are always owed. */
    public boolean hasTimeToSave(int caregiver) {
        TimedRoute route = routes[caregiver];
        return costsOfTimes[caregiver] > 0
                || route.workingTime(rules) > route.busy(rules) + rules.breaks[caregiver].alwaysOwed();
    }

    /** Whether these of its routes keep the rules that are no matter of time. */
    public boolean keepsUntimedRules(List<TimedRoute> own) {
        return own.stream()
                .allMatch(
                        route -> hasRoom(route) && Arrays.stream(route.visits()).allMatch(this::isRightlyMade));
    }

    boolean hasRoom(TimedRoute route) {
        Carer carer = rules.instance.carers[route.caregiver()];
        return route.visits().length <= carer.maxVisits()
                && Arrays.stream(route.visits())
                                .mapToLong(visit -> rules.tasks[visit].load())
                                .sum()
                        <= carer.capacity();
    }

    boolean isRightlyMade(int visit) {
        return rules.instance.allows(owners[visit], visit)
                && Arrays.stream(rules.needs[visit]).allMatch(needed -> owners[needed] != Rounds.NOBODY)
                && Arrays.stream(rules.links[visit])
                        .allMatch(link -> owners[link.partner()] == Rounds.NOBODY
                                || link.allows(owners[visit], owners[link.partner()]));
    }

    public boolean keepsCaps() {
        return Arrays.stream(costsOfTimes).allMatch(cost -> cost < Waiting.PAST_THE_CAP);
    }

    /** Cheaper, or as cheap with less time at work. */
    public boolean isBetterThan(Timetable other) {
        return cost() == other.cost() ? workingTime() < other.workingTime() : cost() < other.cost();
    }

    private long workingTime() {
        return Arrays.stream(routes)
                .mapToLong(route -> route.workingTime(rules))
                .sum();
    }

    /** None for one who has no visits. */
    public List<Stop> stops(int caregiver) {
        return routes[caregiver].isIdle() ? List.of() : routes[caregiver].stops(rules);
    }

    public Solution solution() {
        return new Solution(
                Arrays.stream(routes)
                        .map(route -> Arrays.stream(route.visits()).boxed().toList())
                        .toList(),
                Arrays.stream(routes)
                        .map(route -> IntStream.range(0, rules.breaks[route.caregiver()].count())
                                .mapToObj(rest -> route.visitsBefore(rules, rest))
                                .toList())
                        .toList(),
                IntStream.range(0, rules.visits)
                        .filter(visit -> owners[visit] == Rounds.NOBODY)
                        .boxed()
                        .toList(),
                Arrays.stream(routes).mapToLong(route -> route.travel(rules)).sum(),
                cost(),
                IntStream.range(0, rules.visits)
                        .filter(visit -> owners[visit] != Rounds.NOBODY && rules.takesTurns(visit))
                        .boxed()
                        .sorted(Comparator.<Integer>comparingInt(visit -> starts[visit])
                                .thenComparingInt(visit -> rules.tasks[visit].duration()))
                        .toList());
    }
}

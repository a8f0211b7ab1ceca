package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.NEVER;

import org.homerounds.engine.core.Legs;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.cost.Costs;

/**
 * Tells what a plan would spend with one more visit, place by place, without changing it. A quote is what {@link
 * EarliestStarts#insert} would come to, unless a break must move or be added, the shift is split, or a delay crosses two
 * ties. Then it errs low. It leaves
 * out that a delay may save another route some waiting.
 */
public final class Quotes {
    private static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

    /** Takes the places that are within the limit. */
    public interface Taker {
        /**
         * @param after the stop that the visit would follow
         * @param staying how many of that leg's breaks would stay before it
         * @param start the visit's earliest there
         * @return the limit for further places
         */
        long take(int after, int staying, int start, long quote);
    }

    private final Rounds rounds;
    private final Rules rules;
    private final Costs costs;
    private final Delay delay;

    private int visit;
    private Task task;
    private int released;
    private int soonestEnd;
    private int deadline;
    private long limit;

    // The place in hand.
    private int inward;
    private int outward;
    private int breaksBefore;
    private int breaksAfter;
    private int start;

    public Quotes(Rounds rounds) {
        this.rounds = rounds;
        rules = rounds.rules;
        costs = rules.costs;
        delay = new Delay(rounds);
        task = Task.activity(0, 0, 0);
    }

    /** Turns to a visit, and to places after which the plan spends at most {@code most}. */
    public void begin(int unvisited, long most) {
        visit = unvisited;
        task = rules.tasks[visit];
        limit = Math.min(most, IMPOSSIBLE / 2);
        deadline = costs.lateness().differsByWindow(visit) ? task.close() : rules.deadline(visit);
        released = task.open();
        for (Link link : rules.links[visit]) {
            if (!link.takesTurns() && rounds.owner(link.partner()) != Rounds.NOBODY) {
                released = Math.max(released, rounds.start(link.partner()) + link.before());
            }
        }
        soonestEnd = task.earliestEnd(released);
    }

    /** Offers the places of one route, whose caregiver may make the visit. */
    public void scan(int caregiver, Taker taker) {
        long busy = rounds.busy(caregiver) + task.duration();
        long base = rounds.spent() - rounds.falling.atStake(caregiver) + rules.surcharge(visit, caregiver);
        long loadCost = costs.evenness().cost(caregiver, rounds.busy(caregiver));
        long added = costs.evenness().cost(caregiver, busy) - loadCost;
        RouteView route = rounds.view(caregiver);
        Legs legs = rules.legs(caregiver);
        int[] to = legs.to()[visit];
        int[] from = legs.from()[visit];
        long spare = costs.waiting().rate() == 0 || route.breaks.hasTimeOff()
                ? 0
                : leastSpan(route) - busy - route.breaks.duration(route.allBreaks);
        for (int at = 0; at <= route.size; at++) {
            int departure = route.end(at);
            if (departure > deadline && isHopelessFrom(departure, base)) {
                return;
            }
            if (soonestEnd > route.lastChance(at + 1)) {
                continue;
            }
            inward = to[route.site(at)];
            outward = from[route.site(at + 1)];
            int detour = inward + outward - route.leg(at);
            long least =
                    base + detour + (spare > detour ? (long) (costs.waiting().rate() * (double) (spare - detour)) : 0);
            if (least + (detour < 0 ? 0 : added) <= limit + (detour < 0 ? loadCost : 0)
                    && Math.max(departure + inward + task.duration(), soonestEnd) + outward
                            <= route.lastChance(at + 1)) {
                long ofOrder = base + detour + costs.evenness().cost(caregiver, busy + detour) - loadCost;
                offer(route, at, ofOrder, busy + detour, taker);
            }
        }
    }

    private boolean isHopelessFrom(int moment, long base) {
        return moment > task.close() || base + costs.lateness().leastFrom(visit, moment) > limit;
    }

    /** One more visit does not shorten the day. */
    private static long leastSpan(RouteView route) {
        return route.size == 0 ? 0 : (long) route.start(route.size + 1) - route.latest(0);
    }

    /** Once for each way of sharing the leg's breaks between the two legs that take its place. */
    private void offer(RouteView route, int at, long ofOrder, long busy, Taker taker) {
        int later = route.breaks(at);
        for (int staying = 0; ; staying++, later &= later - 1) {
            breaksBefore = route.breaks(at) & ~later;
            breaksAfter = later;
            int further = route.breaks.hasTimeOff() ? furtherByWayOfHome(route, at) : 0;
            long quote = quote(route, at, ofOrder + further, busy + further);
            if (quote <= limit) {
                limit = Math.min(limit, taker.take(route.stop(at), staying, start, quote));
            }
            if (later == 0) {
                return;
            }
        }
    }

    private int furtherByWayOfHome(RouteView route, int at) {
        return WayHome.travel(rules, route.caregiver, route.stop(at), visit, breaksBefore)
                + WayHome.travel(rules, route.caregiver, visit, route.stop(at + 1), breaksAfter)
                - inward
                - outward;
    }

    private int arrival(RouteView route, int from, int to, int set, int departure, int leg) {
        return (set & route.breaks.timeOff) == 0
                ? route.breaks.arrival(set, departure, leg, to >= rules.visits)
                : WayHome.arrival(rules, route.caregiver, from, to, set, departure);
    }

    private long quote(RouteView route, int at, long ofOrder, long busy) {
        int end = task.earliestEnd(
                Math.max(released, arrival(route, route.stop(at), visit, breaksBefore, route.end(at), inward)));
        if (end == NEVER) {
            return IMPOSSIBLE;
        }
        start = end - task.duration();
        boolean isLast = at == route.size;
        int arrival = arrival(route, visit, route.stop(at + 1), breaksAfter, end, outward);
        boolean putsBreakOff = breaksAfter != 0 && arrival > rules.tasks[route.stop(at + 1)].close();
        if (arrival >= NEVER || (putsBreakOff && isLast)) {
            return IMPOSSIBLE;
        }
        delay.begin(limit - ofOrder);
        if (!delay.ofNewcomer(visit, route.caregiver, start)
                || !delay.along(route, at + 1, putsBreakOff ? end + outward : arrival)) {
            return IMPOSSIBLE;
        }
        long quote = ofOrder + delay.cost();
        if (route.breaks.hasTimeOff()) {
            // At best the visit fills the route's waiting.
            long filled = Math.round(costs.waiting().rate() * (double) (busy - rounds.busy(route.caregiver)));
            quote += costs.waiting().cost(route.caregiver, busy, 0)
                    + (rounds.falling.isPastACap(route.caregiver)
                            ? 0
                            : Math.max(0, rounds.falling.atStake(route.caregiver) - filled));
        } else if (costs.waiting().counts()) {
            long waited = putsBreakOff || delay.movesABreak()
                    ? leastSpan(route) - busy - route.breaks.duration(route.allBreaks)
                    : waiting(route, at, arrival, busy);
            quote += costs.waiting().cost(route.caregiver, busy, Math.max(0, waited));
        }
        return quote > limit
                ? quote
                : quote + rounds.falling.idlenessCostWith(route.caregiver, (int) (busy - rounds.busy(route.caregiver)));
    }

    /** As {@link Slack#waiting} would count it, going back from the visit until the slack is what it was. */
    private long waiting(RouteView route, int at, int arrival, long busy) {
        Breaks breaks = route.breaks;
        int finish = Math.max(route.start(route.size + 1), delay.finish());
        int onLastLeg = at == route.size ? breaksAfter : route.breaks(route.size);
        int excused = onLastLeg == 0 ? 0 : onLastLeg & ~breaks.owed(onLastLeg, finish);
        int latest = latestStart(
                task,
                start,
                freeUntil(),
                breaks.departure(breaksAfter & ~excused, Math.max(route.latest(at + 1), arrival), outward));
        int leave = breaks.departure(breaksBefore, latest, inward);
        for (int position = at; ; position--) {
            latest = latestStart(
                    rules.tasks[route.stop(position)], route.start(position), route.freeUntil(position), leave);
            if (position == 0 || latest == route.latest(position)) {
                int departure = position == 0 ? latest : route.latest(0);
                return (long) finish - departure - busy - breaks.duration(route.allBreaks & ~excused);
            }
            leave = breaks.departure(route.breaks(position - 1), latest, route.leg(position - 1));
        }
    }

    private static int latestStart(Task task, int earliest, int freeUntil, int leave) {
        return Math.max(earliest, task.latestStart(Math.min(leave, freeUntil + task.duration())));
    }

    private int freeUntil() {
        int free = Math.min(task.close(), costs.lateness().freeUntil(visit, start));
        for (Link link : rules.links[visit]) {
            if (!link.takesTurns() && rounds.owner(link.partner()) != Rounds.NOBODY) {
                free = Math.min(free, rounds.start(link.partner()) - link.after());
            }
        }
        return free;
    }
}

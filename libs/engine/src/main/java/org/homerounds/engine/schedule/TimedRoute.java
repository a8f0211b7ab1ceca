package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.TOO_LATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.homerounds.engine.Stop;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.cost.WorstIdleness;

/**
 * One caregiver's day. Its positions are the origin, as 0, then the visits, and then the destination.
 *
 * @param starts by position
 * @param slots for each break that is taken: {@code 2p} on leaving position p, or {@code 2p + 1} on reaching the next
 * @param breakStarts for each break that is taken
 */
public record TimedRoute(int caregiver, int[] visits, int[] starts, int[] slots, int[] breakStarts) {
    /** With no times yet. */
    public static TimedRoute of(int caregiver, int[] visits) {
        return new TimedRoute(caregiver, visits, new int[visits.length + 2], new int[0], new int[0]);
    }

    /** A route of a settled plan: it leaves as late as its {@link Slack} allows, and does all else as early as it can. */
    static TimedRoute of(Rounds rounds, int caregiver, int[] visits) {
        Rules rules = rounds.rules;
        if (visits.length == 0) {
            return of(caregiver, visits);
        }
        Breaks breaks = rules.breaks[caregiver];
        int[] starts = new int[visits.length + 2];
        int[] slots = new int[breaks.count()];
        int[] breakStarts = new int[breaks.count()];
        int taken = 0;
        starts[0] = Slack.departure(rounds, caregiver);
        for (int p = 0, stop = rules.origin(caregiver); p <= visits.length; p++, stop = rounds.next(stop)) {
            int set = Slack.taken(rounds, caregiver, stop);
            int now = starts[p] + rules.tasks[stop].duration();
            int ahead = rounds.leg(stop);
            int arrival = breaks.arrival(set, now, ahead, false);
            for (; set != 0; set &= set - 1, taken++) {
                Task rest = breaks.task(taken);
                boolean travelsFirst = breaks.arrival(set & (set - 1), rest.earliestEnd(now), ahead, false) > arrival;
                slots[taken] = travelsFirst || (ahead == 0 && rounds.leg(stop) > 0) ? 2 * p + 1 : 2 * p;
                now = rest.earliestEnd(travelsFirst ? now + ahead : now);
                ahead = travelsFirst ? 0 : ahead;
                breakStarts[taken] = now - rest.duration();
            }
            Task next = rules.tasks[rounds.next(stop)];
            starts[p + 1] = next.earliestEnd(Math.max(arrival, rounds.start(rounds.next(stop)))) - next.duration();
        }
        return new TimedRoute(
                caregiver, visits, starts, Arrays.copyOf(slots, taken), Arrays.copyOf(breakStarts, taken));
    }

    /** With no times yet, and each of the first breaks after so many visits. */
    TimedRoute withBreaksAfter(int[] visitsBefore) {
        int[] onLeaving =
                Arrays.stream(visitsBefore).map(position -> 2 * position).toArray();
        return new TimedRoute(caregiver, visits, new int[starts.length], onLeaving, new int[onLeaving.length]);
    }

    public boolean isIdle() {
        return visits.length == 0;
    }

    int stop(Rules rules, int position) {
        if (position == 0) {
            return rules.origin(caregiver);
        }
        return position <= visits.length ? visits[position - 1] : rules.destination(caregiver);
    }

    /** The travel from this position to the next. */
    int leg(Rules rules, int position) {
        return rules.leg(caregiver, stop(rules, position), stop(rules, position + 1));
    }

    long travel(Rules rules) {
        long travel = 0;
        for (int p = 0; p <= visits.length && !isIdle(); p++) {
            travel += leg(rules, p);
        }
        return travel;
    }

    /** Travel and visits together. */
    long busy(Rules rules) {
        long busy = travel(rules);
        for (int visit : visits) {
            busy += rules.tasks[visit].duration();
        }
        return busy;
    }

    int workingTime() {
        return starts[visits.length + 1] - starts[0];
    }

    /** How many visits come before a break; all of them, if it is not taken. */
    int visitsBefore(int rest) {
        return rest < slots.length ? slots[rest] / 2 : visits.length;
    }

    /** What no timetable can change: all that its visits and their order cost, less their penalties. */
    public long costOfOrder(Rules rules) {
        long cost = travel(rules)
                + (rules.costs.evenness().counts() ? rules.costs.evenness().cost(caregiver, busy(rules)) : 0);
        for (int visit : visits) {
            cost += (long) rules.surcharge(visit, caregiver) - rules.tasks[visit].penalty();
        }
        return cost;
    }

    long costOfTimes(Rules rules) {
        if (isIdle()) {
            return 0;
        }
        long waited = workingTime() - occupied(rules);
        long cost = rules.costs.waiting().cost(caregiver, busy(rules), waited)
                + rules.costs.overtime().cost(caregiver, starts[visits.length + 1]);
        for (int v = 0; v < visits.length; v++) {
            cost += rules.costs.lateness().cost(visits[v], starts[v + 1])
                    + rules.costs.earliness().cost(visits[v], starts[v + 1]);
        }
        return cost;
    }

    private long occupied(Rules rules) {
        return busy(rules) + rules.breaks[caregiver].duration((1 << slots.length) - 1);
    }

    int idleness(Rules rules) {
        WorstIdleness worst = rules.costs.worstIdleness();
        return worst.counts()
                ? (int) worst.idleness(caregiver, isIdle() ? TOO_LATE : starts[visits.length + 1], occupied(rules))
                : 0;
    }

    int worstLateness(Rules rules) {
        int worst = 0;
        for (int v = 0; v < visits.length; v++) {
            worst = Math.max(worst, rules.costs.lateness().by(visits[v], starts[v + 1]));
        }
        return worst;
    }

    /** From START to END. */
    List<Stop> stops(Rules rules) {
        List<Stop> stops = new ArrayList<>();
        for (int p = 0, b = 0; p < starts.length; p++) {
            Stop.Kind atEnds = p == 0 ? Stop.Kind.START : Stop.Kind.END;
            stops.add(new Stop(
                    place(p) < 0 ? atEnds : Stop.Kind.VISIT,
                    place(p),
                    starts[p],
                    starts[p] + rules.tasks[stop(rules, p)].duration()));
            for (; b < slots.length && visitsBefore(b) == p; b++) {
                int end = breakStarts[b] + rules.breaks[caregiver].task(b).duration();
                stops.add(new Stop(Stop.Kind.BREAK, place((slots[b] + 1) / 2), breakStarts[b], end));
            }
        }
        return stops;
    }

    private int place(int position) {
        if (position == 0) {
            return Stop.AT_ORIGIN;
        }
        return position <= visits.length ? visits[position - 1] : Stop.AT_DESTINATION;
    }
}

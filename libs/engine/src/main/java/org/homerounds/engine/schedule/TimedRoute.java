package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.TOO_LATE;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.engine.Stop;
import org.homerounds.engine.Stretch;
import org.homerounds.engine.cost.Waiting;
import org.homerounds.engine.cost.WorstIdleness;

/**
 * One caregiver's day. Its positions are the origin, as 0, then the visits, and then the destination.
 *
 * @param starts by position
 * @param pauses by break; none if it has no times yet
 */
public record TimedRoute(int caregiver, int[] visits, int[] starts, Pause[] pauses) {
    /** With no times yet. */
    public static TimedRoute of(int caregiver, int[] visits) {
        return new TimedRoute(caregiver, visits, new int[visits.length + 2], new Pause[0]);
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

    /** The travel from this position to the next, were there no time off. */
    int leg(Rules rules, int position) {
        return rules.leg(caregiver, stop(rules, position), stop(rules, position + 1));
    }

    long travel(Rules rules) {
        long travel = 0;
        Breaks breaks = rules.breaks[caregiver];
        for (int p = 0; p <= visits.length && !isIdle(); p++) {
            int off = 0;
            for (int b = 0; breaks.hasTimeOff() && b < breaks.count(); b++) {
                off |= breaks.isTimeOff(b) && visitsBefore(rules, b) == p ? 1 << b : 0;
            }
            travel += WayHome.travel(rules, caregiver, stop(rules, p), stop(rules, p + 1), off);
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

    /** From its start to its end, less time off. */
    int workingTime(Rules rules) {
        return starts[visits.length + 1] - starts[0] - paused(rules.breaks[caregiver].timeOff);
    }

    private int paused(int set) {
        int paused = 0;
        for (int b = 0; b < pauses.length; b++) {
            paused += (set & 1 << b) == 0 ? 0 : pauses[b].length();
        }
        return paused;
    }

    long waited(Rules rules) {
        return workingTime(rules) - occupied(rules);
    }

    /** How many visits come before a break, as a {@link org.homerounds.engine.Solution} has it. */
    int visitsBefore(Rules rules, int rest) {
        if (rest < pauses.length) {
            return pauses[rest].leg();
        }
        return rules.breaks[caregiver].isOptional(rest) ? -1 : visits.length;
    }

    /** Whether no stretch of work is too long, and no break that is taken if needed comes too soon. */
    boolean keepsStretch(Rules rules) {
        Breaks breaks = rules.breaks[caregiver];
        Stretch stretch = breaks.stretch;
        if (stretch == null || isIdle()) {
            return true;
        }
        int since = starts[0] - stretch.worked();
        for (int b = 0; b < pauses.length; b++) {
            if (pauses[b].taken() && breaks.isRest(b)) {
                int worked = pauses[b].start() - since;
                if (worked > stretch.most() || (breaks.isOptional(b) && worked < stretch.most() / 2)) {
                    return false;
                }
                since = pauses[b].end();
            }
        }
        return starts[visits.length + 1] - since <= stretch.most();
    }

    /** What its waiting costs, and more than any penalty if it breaks a cap or its stretch of work. */
    long costOfWaiting(Rules rules) {
        long cost = rules.costs.waiting().cost(caregiver, busy(rules), waited(rules));
        return cost < Waiting.PAST_THE_CAP && !keepsStretch(rules) ? cost + Waiting.PAST_THE_CAP : cost;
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
        long cost = costOfWaiting(rules) + rules.costs.overtime().cost(caregiver, starts[visits.length + 1]);
        for (int v = 0; v < visits.length; v++) {
            cost += rules.costs.lateness().cost(visits[v], starts[v + 1])
                    + rules.costs.earliness().cost(visits[v], starts[v + 1]);
        }
        return cost;
    }

    /** Travel, visits and the breaks that are taken. */
    long occupied(Rules rules) {
        return busy(rules) + paused(~rules.breaks[caregiver].timeOff);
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
        List<Stop> stops = new ArrayList<>(List.of(new Stop(Stop.Kind.START, Stop.AT_ORIGIN, starts[0], starts[0])));
        for (Spell spell : Spell.of(rules, this)) {
            for (int p = spell.fromLeg(); p <= spell.toLeg(); p++) {
                for (int b = spell.firstBreak(); b < Math.min(spell.endBreak(), pauses.length); b++) {
                    if (pauses[b].taken() && pauses[b].leg() == p) {
                        int at = pauses[b].slot() == 2 * p ? spell.from(rules, this, p) : spell.to(rules, this, p);
                        stops.add(new Stop(Stop.Kind.BREAK, place(rules, at), pauses[b].start(), pauses[b].end()));
                    }
                }
                if (p < spell.toLeg()) {
                    stops.add(new Stop(
                            Stop.Kind.VISIT,
                            visits[p],
                            starts[p + 1],
                            starts[p + 1] + rules.tasks[visits[p]].duration()));
                }
            }
            if (spell.endBreak() < pauses.length && pauses[spell.endBreak()].taken()) {
                Pause off = pauses[spell.endBreak()];
                stops.add(new Stop(Stop.Kind.OFF, Stop.AT_DESTINATION, off.start(), off.end()));
            }
        }
        stops.add(new Stop(Stop.Kind.END, Stop.AT_DESTINATION, starts[visits.length + 1], starts[visits.length + 1]));
        return stops;
    }

    private int place(Rules rules, int stop) {
        if (stop < rules.visits) {
            return stop;
        }
        return stop == rules.origin(caregiver) ? Stop.AT_ORIGIN : Stop.AT_DESTINATION;
    }
}

package org.homerounds.engine.schedule;

import org.homerounds.engine.core.Task;

/**
 * How much later a caregiver can leave, and so how little they must wait, with their route ending no later, no visit
 * dearer, and every other route as it is. That is a true timetable, and quick enough for a search to weigh. {@link
 * CheapestStarts} may find a better one, by moving tied routes together or paying for lateness.
 */
final class Slack {
    private Slack() {}

    static long waiting(Rounds rounds, int caregiver) {
        if (rounds.size(caregiver) == 0) {
            return 0;
        }
        long span = (long) rounds.start(rounds.rules.destination(caregiver)) - departure(rounds, caregiver);
        return Math.max(0, span - occupied(rounds, caregiver));
    }

    /** Travel, visits and the breaks that are taken. */
    static long occupied(Rounds rounds, int caregiver) {
        if (rounds.size(caregiver) == 0) {
            return 0;
        }
        Breaks breaks = rounds.rules.breaks[caregiver];
        int last = rounds.previous(rounds.rules.destination(caregiver));
        int excused = rounds.breaks(last) & ~taken(rounds, caregiver, last);
        return rounds.busy(caregiver) + breaks.duration(((1 << breaks.count()) - 1) & ~excused);
    }

    /** For a route with visits. */
    static int departure(Rounds rounds, int caregiver) {
        Rules rules = rounds.rules;
        int stop = rules.destination(caregiver);
        int latest = rounds.start(stop);
        while (stop != rules.origin(caregiver)) {
            stop = rounds.previous(stop);
            int set = taken(rounds, caregiver, stop);
            int leave = set == 0
                    ? latest - rounds.leg(stop)
                    : rules.breaks[caregiver].departure(set, latest, rounds.leg(stop));
            Task task = rules.tasks[stop];
            latest = Math.max(
                    rounds.start(stop), task.latestStart(Math.min(leave, freeUntil(rounds, stop) + task.duration())));
        }
        return latest;
    }

    /** The breaks that are taken on the leg from this stop. Time off is, between two visits. */
    static int taken(Rounds rounds, int caregiver, int stop) {
        int set = rounds.breaks(stop);
        if (set == 0) {
            return 0;
        }
        Breaks breaks = rounds.rules.breaks[caregiver];
        if (rounds.isVisit(rounds.next(stop))) {
            return rounds.isVisit(stop) ? set : breaks.afterTimeOff(set);
        }
        return breaks.owed(breaks.beforeTimeOff(set), rounds.start(rounds.next(stop)));
    }

    /** Up to when the stop can be put off for nothing, as far as it and its ties go. */
    static int freeUntil(Rounds rounds, int stop) {
        Rules rules = rounds.rules;
        int latest = rules.tasks[stop].close();
        if (rounds.isVisit(stop)) {
            latest = Math.min(latest, rules.costs.lateness().freeUntil(stop, rounds.start(stop)));
            for (Link link : rules.links[stop]) {
                if (rounds.owner(link.partner()) != Rounds.NOBODY) {
                    latest = Math.min(latest, rounds.start(link.partner()) - rounds.after(stop, link));
                }
            }
        }
        return latest;
    }
}

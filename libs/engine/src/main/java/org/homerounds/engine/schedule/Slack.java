package org.homerounds.engine.schedule;

import org.homerounds.engine.core.Task;

/**
 * How much later a caregiver can leave, and so how little they must wait, with their route ending no later, no visit
 * dearer, and every other route as it is. That is a true timetable, and quick enough for a search to weigh. {@link
 * CheapestStarts} may find a better one, by moving tied routes together or paying for lateness.
 */
public final class Slack {
    private final Rounds rounds;
    private final Rules rules;

    /** By stop: the time from the departure to its start, if nobody waited. */
    private final int[] offset;

    /** By stop: the latest departure that it and those before it allow. */
    private final int[] headAllows;

    /** By stop: the latest start that it and those after it allow. */
    private final int[] tailAllows;

    /** By stop: the latest start after which all windows and the shift can still be kept, were there no breaks. */
    private final int[] lastChance;

    private int destination;

    public Slack(Rounds rounds) {
        this.rounds = rounds;
        rules = rounds.rules;
        offset = new int[rules.tasks.length];
        headAllows = new int[offset.length];
        tailAllows = new int[offset.length];
        lastChance = new int[offset.length];
    }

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

    /** The breaks that are taken on the leg from this stop. */
    static int taken(Rounds rounds, int caregiver, int stop) {
        int set = rounds.breaks(stop);
        return set == 0 || rounds.isVisit(rounds.next(stop))
                ? set
                : rounds.rules.breaks[caregiver].owed(set, rounds.start(rounds.next(stop)));
    }

    private static int freeUntil(Rounds rounds, int stop) {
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

    /** Prepares {@link #isTooLate} and {@link #waitingWith} for one route. */
    public void read(int caregiver) {
        destination = rules.destination(caregiver);
        int stop = rules.origin(caregiver);
        offset[stop] = 0;
        headAllows[stop] = rules.tasks[stop].close();
        while (stop != destination) {
            int following = rounds.next(stop);
            offset[following] = offset[stop]
                    + rules.tasks[stop].duration()
                    + rounds.leg(stop)
                    + rules.breaks[caregiver].duration(rounds.breaks(stop));
            tailAllows[following] = freeUntil(rounds, following);
            headAllows[following] = Math.min(headAllows[stop], tailAllows[following] - offset[following]);
            stop = following;
        }
        lastChance[destination] = rules.tasks[destination].close();
        for (stop = rounds.previous(stop); rounds.isVisit(stop); stop = rounds.previous(stop)) {
            int following = rounds.next(stop);
            lastChance[stop] = rules.tasks[stop].latestStart(lastChance[following] - rounds.leg(stop));
            tailAllows[stop] = Math.min(tailAllows[stop], tailAllows[following] - (offset[following] - offset[stop]));
        }
    }

    /** Whether the rest of the route is sure to break a limit, if this stop is reached no sooner. */
    public boolean isTooLate(int stop, int arrival) {
        return arrival > lastChance[stop];
    }

    /** The lateness that reaching this stop no sooner would add after it, up to the next break, which may move. */
    public long latenessBeyond(int stop, int arrival) {
        long added = 0;
        int start = arrival;
        for (int at = stop;
                rounds.isVisit(at) && rounds.breaks(at) == 0 && start > Math.max(rounds.start(at), tailAllows[at]); ) {
            start += rules.tasks[at].duration() + rounds.leg(at);
            at = rounds.next(at);
            added += start > rounds.start(at) ? rules.delayCost(at, start) - rules.delayCost(at, rounds.start(at)) : 0;
        }
        return added;
    }

    /**
     * About the least that the route would wait with a visit after this stop, in constant time. It leaves the breaks'
     * windows out, and so errs low.
     *
     * @param start the visit's earliest there
     */
    public long waitingWith(int visit, int stop, int start, int inward, int outward) {
        int following = rounds.next(stop);
        Task task = rules.tasks[visit];
        int arrival = start + task.duration() + outward;
        int latest = Math.min(task.close(), rules.costs.lateness().freeUntil(visit, start));
        int toVisit = offset[stop] + rules.tasks[stop].duration() + inward;
        int toFollowing = offset[following] + inward + task.duration() + outward - rounds.leg(stop);
        int tail = offset[destination] - offset[following];
        int finish = Math.max(rounds.start(destination), arrival + tail);
        int departure = Math.min(
                Math.min(headAllows[stop], latest - toVisit), Math.max(tailAllows[following], arrival) - toFollowing);
        int breaksOfLeg = offset[following] - offset[stop] - rules.tasks[stop].duration() - rounds.leg(stop);
        return Math.max(0, (long) finish - departure - toFollowing - tail - breaksOfLeg);
    }
}

package org.homerounds.engine.schedule;

import org.homerounds.engine.core.Task;
import org.homerounds.engine.cost.Earliness;

/**
 * About what a route's starts before their targets will cost, once it is timed. Each visit is put off as far as costs
 * nothing. Where that would lengthen the day, either the visits start early or the caregiver waits, whichever is cheaper.
 */
final class EarlyStarts {
    private final Rounds rounds;
    private final Rules rules;
    private final Earliness earliness;
    /** By visit: when the route ends if nobody waits after it, and it starts as near its target as it can. */
    private final long[] finish;

    EarlyStarts(Rounds rounds) {
        this.rounds = rounds;
        rules = rounds.rules;
        earliness = rules.costs.earliness();
        finish = new long[earliness.counts() ? rules.visits : 0];
    }

    /** @param waited the least that the route can wait */
    long cost(int caregiver, long waited) {
        if (!earliness.counts() || rounds.size(caregiver) == 0) {
            return 0;
        }
        Breaks breaks = rules.breaks[caregiver];
        int stop = rules.destination(caregiver);
        int onTime = Math.min(
                rules.tasks[stop].close(), rules.costs.overtime().due(caregiver).time());
        int latest = Math.max(rounds.start(stop), onTime);
        long tail = 0;
        long cost = 0;
        while (stop != rules.origin(caregiver)) {
            stop = rounds.previous(stop);
            int set = Slack.taken(rounds, caregiver, stop);
            Task task = rules.tasks[stop];
            int leave = breaks.departure(set, latest, rounds.leg(stop));
            latest = Math.max(rounds.start(stop), task.latestStart(Math.min(leave, freeUntil(stop) + task.duration())));
            tail += (long) task.duration() + rounds.leg(stop) + breaks.duration(set);
            if (rounds.isVisit(stop)) {
                cost += earliness.cost(stop, latest);
                finish[stop] = Math.min(latest, earliness.time(stop)) + tail;
            }
        }
        return cost + costOfEndingBy(caregiver, latest + tail + waited);
    }

    private long costOfEndingBy(int caregiver, long end) {
        double early = 0;
        long longer = 0;
        for (int visit = rounds.next(rules.origin(caregiver)); rounds.isVisit(visit); visit = rounds.next(visit)) {
            early += earliness.rate(visit) * (double) Math.max(0, finish[visit] - end);
            longer = Math.max(longer, finish[visit] - end);
        }
        return Math.round(Math.min(early, rules.costs.waiting().rate() * (double) longer));
    }

    /** Those that it is tied to are taken to reach their own targets. */
    private int freeUntil(int stop) {
        int latest = rules.tasks[stop].close();
        if (rounds.isVisit(stop)) {
            latest = Math.min(latest, rules.costs.lateness().freeUntil(stop, rounds.start(stop)));
            for (Link link : rules.links[stop]) {
                int partner = link.partner();
                if (rounds.owner(partner) != Rounds.NOBODY) {
                    int expected = Math.max(rounds.start(partner), earliness.time(partner));
                    latest = Math.min(latest, expected - rounds.after(stop, link));
                }
            }
        }
        return latest;
    }
}

package org.homerounds.engine.rich;

import static org.homerounds.engine.core.Times.TOO_LATE;

import org.homerounds.engine.Caregiver;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Legs;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.cost.Lateness;
import org.homerounds.engine.schedule.EarliestStarts;
import org.homerounds.engine.schedule.Link;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.schedule.Slack;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest places for one visit. A quick bound is worked out for every position, and then positions are tried
 * in full, most promising first, until the bounds show that none can do better.
 */
final class Places {
    // A place is the stop before it, how often the visit yields, and how many breaks stay before it.
    private static final int STAYING_BITS = 5;
    private static final int YIELD_BITS = 2;
    private static final int NEIGHBOURS_ASKED = 24;
    private static final int SMALL_TEAM = 12;
    private static final int MOST_TRIALS = 30;

    /** The bounds leave the breaks' windows out, so many places seem to need no waiting that do. */
    private static final int MOST_TRIALS_WITH_WAITING = 100;

    /** The places found, cheapest first, for {@link #apply}. */
    final int[] found;

    /** What the plan would have spent with each. */
    final long[] spent;

    int count;

    /** Stops read so far: the measure of effort. */
    long work;

    private final EarliestStarts timing;
    private final Rounds rounds;
    private final Rules rules;
    private final @Nullable Rng haste;
    private final IntSet scanned;
    private final @Nullable Slack slack;
    private final int[] candidates;
    private final long[] bounds;
    private int open;

    /**
     * @param haste if given, a few places are overlooked, and distant routes are tried only when near ones fail
     */
    Places(EarliestStarts timing, int most, @Nullable Rng haste) {
        this.timing = timing;
        this.haste = haste;
        rounds = timing.rounds;
        rules = rounds.rules;
        found = new int[most];
        spent = new long[most];
        scanned = new IntSet(rules.caregivers);
        slack = rules.costs.waiting().counts() ? new Slack(rounds) : null;
        int positions = rules.tasks.length + Caregiver.MOST_BREAKS * rules.caregivers;
        candidates = new int[rules.turns == 0 ? positions : positions << YIELD_BITS];
        bounds = new long[candidates.length];
    }

    boolean apply(int visit, int place, long limit) {
        int staying = place & ((1 << STAYING_BITS) - 1);
        int yields = (place >>> STAYING_BITS) & ((1 << YIELD_BITS) - 1);
        return timing.insert(visit, place >>> (STAYING_BITS + YIELD_BITS), staying, yields, limit);
    }

    /** Up to {@code wanted} places among these caregivers' routes, after which the plan spends at most {@code limit}. */
    void search(int visit, int[] team, int wanted, long limit) {
        count = 0;
        scanned.clear();
        if (haste != null && team.length > SMALL_TEAM) {
            int[] near = rules.instance.neighbours[visit];
            for (int i = 0; i < Math.min(near.length, NEIGHBOURS_ASKED); i++) {
                int caregiver = rounds.owner(near[i]);
                if (caregiver != Rounds.NOBODY && rules.instance.allows(caregiver, visit)) {
                    scan(caregiver, visit, limit);
                }
            }
            scan(team[haste.below(team.length)], visit, limit);
            tryCandidates(visit, wanted, limit);
        }
        // Where a caregiver's identity has a price, the nearest route need not be the cheapest.
        if (count == 0 || rules.hasSurcharge(visit)) {
            long worthTrying = count == wanted ? spent[count - 1] - 1 : limit;
            for (int caregiver : team) {
                scan(caregiver, visit, worthTrying);
            }
            tryCandidates(visit, wanted, worthTrying);
        }
    }

    private void scan(int caregiver, int visit, long limit) {
        if (!scanned.add(caregiver) || !rounds.hasRoom(caregiver, visit) || !rounds.suitsTies(caregiver, visit)) {
            return;
        }
        Task task = rules.tasks[visit];
        Legs legs = rules.legs(caregiver);
        int[] inward = legs.to()[visit];
        int[] outward = legs.from()[visit];
        int released = released(visit);
        int soonestEnd = task.earliestEnd(released);

        long busy = rounds.busy(caregiver);
        long base = rounds.spent() - rounds.falling.atStake(caregiver) + rules.surcharge(visit, caregiver);
        long formerLoadCost = rules.costs.evenness().cost(caregiver, busy);
        int last = rules.destination(caregiver);
        boolean slackIsRead = false;
        for (int stop = rules.origin(caregiver), following; stop != last && base <= limit; stop = following) {
            following = rounds.next(stop);
            work++;
            int departure = rounds.start(stop) + rules.tasks[stop].duration();
            if (departure > task.close() || base + rules.costs.lateness().leastFrom(visit, departure) > limit) {
                return;
            }
            int detour = inward[rules.site[stop]] + outward[rules.site[following]] - rounds.leg(stop);
            if (base + detour > limit || soonestEnd > rules.tasks[following].close()) {
                continue;
            }
            int end = task.earliestEnd(Math.max(released, departure + inward[rules.site[stop]]));
            int arrival = end + outward[rules.site[following]];
            if (arrival > rules.tasks[following].close()) {
                continue;
            }
            int start = end - task.duration();
            long bound = base
                    + detour
                    + rules.costs.evenness().cost(caregiver, busy + detour + task.duration())
                    - formerLoadCost
                    + lateness(visit, start, following, arrival);
            bound += bound <= limit ? rounds.falling.idlenessCostWith(caregiver, detour + task.duration()) : 0;
            if (slack != null && bound <= limit) {
                if (!slackIsRead) {
                    slack.read(caregiver);
                    slackIsRead = true;
                }
                if (slack.isTooLate(following, arrival)) {
                    continue;
                }
                bound += slack.latenessBeyond(following, arrival);
                long waiting =
                        slack.waitingWith(visit, stop, start, inward[rules.site[stop]], outward[rules.site[following]]);
                bound += rules.costs.waiting().cost(caregiver, busy + detour + task.duration(), waiting);
            }
            if (bound <= limit) {
                addCandidates(stop, mostYields(visit, stop, start), bound);
            }
        }
    }

    private void addCandidates(int stop, int mostYields, long bound) {
        for (int yields = 0; yields <= mostYields; yields++) {
            for (int staying = 0; staying <= Integer.bitCount(rounds.breaks(stop)); staying++) {
                candidates[open] = (stop << YIELD_BITS | yields) << STAYING_BITS | staying;
                bounds[open++] = bound;
            }
        }
    }

    /** There is a choice only where the visit may run into one with which it takes turns. */
    private int mostYields(int visit, int stop, int start) {
        if (rules.turns == 0) {
            return 0;
        }
        int caregiver = rounds.owner(stop);
        boolean mayOverlap = rounds.breaks(stop) != 0;
        int notOver = 0;
        for (Link link : rules.links[visit]) {
            int other = rounds.owner(link.partner());
            if (link.takesTurns() && other != Rounds.NOBODY && other != caregiver) {
                mayOverlap |= rounds.overlaps(link, caregiver, start);
                notOver += rounds.start(link.partner()) + link.before() > start ? 1 : 0;
            }
        }
        return mayOverlap ? Math.min(notOver, EarliestStarts.YIELD_TO_ALL) : 0;
    }

    private int released(int visit) {
        int released = TOO_LATE;
        for (Link link : rules.links[visit]) {
            if (!link.takesTurns() && rounds.owner(link.partner()) != Rounds.NOBODY) {
                released = Math.max(released, rounds.start(link.partner()) + link.before());
            }
        }
        return released;
    }

    /** The lateness of the visit, and what it adds to that of the stops that it pushes directly. */
    private long lateness(int visit, int start, int following, int arrival) {
        Lateness lateness = rules.costs.lateness();
        long cost = lateness.cost(visit, start) + delayCost(following, arrival);
        long worst = lateness.by(visit, start);
        if (rounds.isVisit(following)) {
            worst = Math.max(worst, lateness.by(following, arrival));
        }
        for (Link link : rules.links[visit]) {
            if (!link.takesTurns() && link.partner() != following && rounds.owner(link.partner()) != Rounds.NOBODY) {
                cost += delayCost(link.partner(), start + link.after());
            }
        }
        return worst > rounds.worstLateness()
                ? cost
                        + rules.costs.worstLateness().cost(worst)
                        - rules.costs.worstLateness().cost(rounds.worstLateness())
                : cost;
    }

    private long delayCost(int stop, int ready) {
        int start = rounds.start(stop);
        return ready <= start ? 0 : rules.delayCost(stop, ready) - rules.delayCost(stop, start);
    }

    private void tryCandidates(int visit, int wanted, long limit) {
        long worthTrying = limit;
        int mostTrials = slack == null ? MOST_TRIALS : MOST_TRIALS_WITH_WAITING;
        for (int trials = 0; open > 0 && (haste == null || trials < mostTrials); trials++) {
            int lowest = 0;
            for (int i = 1; i < open; i++) {
                lowest = bounds[i] < bounds[lowest] ? i : lowest;
            }
            if (bounds[lowest] > worthTrying) {
                break;
            }
            int place = candidates[lowest];
            candidates[lowest] = candidates[--open];
            bounds[lowest] = bounds[open];
            long mark = timing.mark();
            work += 10;
            if ((haste == null || haste.below(100) != 0) && apply(visit, place, worthTrying)) {
                keep(place, wanted);
                worthTrying = count == wanted ? spent[count - 1] - 1 : limit;
            }
            timing.rollBack(mark);
        }
        open = 0;
    }

    private void keep(int place, int wanted) {
        int at = count == wanted ? count - 1 : count++;
        for (; at > 0 && spent[at - 1] > rounds.spent(); at--) {
            found[at] = found[at - 1];
            spent[at] = spent[at - 1];
        }
        found[at] = place;
        spent[at] = rounds.spent();
    }
}

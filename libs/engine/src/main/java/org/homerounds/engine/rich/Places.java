package org.homerounds.engine.rich;

import org.homerounds.engine.Caregiver;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.schedule.EarliestStarts;
import org.homerounds.engine.schedule.Link;
import org.homerounds.engine.schedule.Quotes;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest places for one visit. Every position gets a quote, and then positions are tried in full, most
 * promising first, until the quotes show that none can do better.
 */
final class Places implements Quotes.Taker {
    // A place is the stop before it, how often the visit yields, and how many breaks stay before it.
    private static final int STAYING_BITS = 5;
    private static final int YIELD_BITS = 2;
    private static final int NEIGHBOURS_ASKED = 16;
    private static final int SMALL_TEAM = 12;
    private static final int FAR = 4;
    private static final int MOST_TRIALS = 30;
    private static final int ONE_OVERLOOKED_IN = 100;
    private static final int WORK_OF_A_ROUTE = 8;
    private static final int WORK_OF_A_TRIAL = 20;

    /** The places found, cheapest first, for {@link #apply}. */
    final int[] found;

    /** What the plan would have spent with each. */
    final long[] spent;

    int count;

    /** The measure of effort. */
    long work;

    private final EarliestStarts timing;
    private final Rounds rounds;
    private final Rules rules;
    private final Quotes quotes;
    private final IntSet opened;
    private final @Nullable Rng haste;
    private final IntSet scanned;
    private final int[] candidates;
    private final long[] bounds;
    private int open;
    private int visit;
    private int wanted;
    private long limit;

    /** Whether quotes are taken at their word, so that only the lowest are kept. */
    private boolean trusts;

    /**
     * @param opened the routes that are likeliest to have room
     * @param haste if given, a few places are overlooked, and distant routes are tried only when near ones fail
     */
    Places(EarliestStarts timing, Quotes quotes, int most, IntSet opened, @Nullable Rng haste) {
        this.timing = timing;
        this.quotes = quotes;
        this.opened = opened;
        this.haste = haste;
        rounds = timing.rounds;
        rules = rounds.rules;
        found = new int[most];
        spent = new long[most];
        scanned = new IntSet(rules.caregivers);
        int positions = rules.tasks.length + Caregiver.MOST_BREAKS * rules.caregivers;
        candidates = new int[rules.turns == 0 ? positions : positions << YIELD_BITS];
        bounds = new long[candidates.length];
    }

    private static int place(int after, int yields, int staying) {
        return (after << YIELD_BITS | yields) << STAYING_BITS | staying;
    }

    boolean apply(int unvisited, int place, long most) {
        int staying = place & ((1 << STAYING_BITS) - 1);
        int yields = (place >>> STAYING_BITS) & ((1 << YIELD_BITS) - 1);
        return timing.insert(unvisited, place >>> (STAYING_BITS + YIELD_BITS), staying, yields, most);
    }

    /** Puts the visit in the cheapest place, which is then the first {@link #found}; or else changes nothing. */
    boolean insert(int unvisited, int[] team, long most) {
        long worthTrying = most;
        int fallback = -1;
        if (haste != null) {
            if (!quoteLowest(unvisited, team, 1, most)) {
                return false;
            }
            long mark = timing.mark();
            work += WORK_OF_A_TRIAL;
            if (apply(unvisited, found[0], most)) {
                if (rounds.spent() <= spent[0]) {
                    return true;
                }
                fallback = found[0];
                worthTrying = rounds.spent() - 1;
            }
            timing.rollBack(mark);
        }
        search(unvisited, team, 1, worthTrying);
        found[0] = count > 0 ? found[0] : fallback;
        return found[0] >= 0 && apply(unvisited, found[0], Long.MAX_VALUE);
    }

    /** Like {@link #search}, but by the quotes alone, so that a place may yet fail. False if none is found. */
    boolean quoteLowest(int unvisited, int[] team, int most, long within) {
        trusts = true;
        gather(unvisited, team, most, within);
        return count > 0;
    }

    /** Up to {@code most} places among these caregivers' routes, after which the plan spends {@code within} a limit. */
    void search(int unvisited, int[] team, int most, long within) {
        trusts = false;
        gather(unvisited, team, most, within);
    }

    private void gather(int unvisited, int[] team, int most, long within) {
        visit = unvisited;
        wanted = most;
        limit = within;
        count = 0;
        scanned.clear();
        quotes.begin(visit, limit);
        if (haste != null && team.length > SMALL_TEAM) {
            for (int i = 0; i < opened.size(); i++) {
                scanIfAllowed(opened.get(i));
            }
            int[] near = rules.instance.neighbours[visit];
            for (int i = 0; i < Math.min(near.length, NEIGHBOURS_ASKED); i++) {
                scanIfAllowed(rounds.owner(near[i]));
            }
            scan(team[haste.below(team.length)]);
            tryCandidates();
        }
        // Where a caregiver's identity has a price, the nearest route need not be the cheapest.
        if (scanned.size() == 0 || rules.hasSurcharge(visit) || (count == 0 && mayLookFar())) {
            quotes.begin(visit, limit);
            for (int caregiver : team) {
                scan(caregiver);
            }
            tryCandidates();
        }
    }

    /** Mostly a visit finds no place because the limit is low, and then a distant route is no cheaper. */
    private boolean mayLookFar() {
        return haste == null || limit - rounds.spent() > rules.tasks[visit].penalty() / 2 || haste.oneIn(FAR);
    }

    private void scanIfAllowed(int caregiver) {
        if (caregiver != Rounds.NOBODY && !scanned.contains(caregiver) && rules.instance.allows(caregiver, visit)) {
            scan(caregiver);
        }
    }

    private void scan(int caregiver) {
        if (scanned.add(caregiver) && rounds.hasRoom(caregiver, visit) && rounds.suitsTies(caregiver, visit)) {
            work += WORK_OF_A_ROUTE;
            quotes.scan(caregiver, this);
        }
    }

    @Override
    public long take(int after, int staying, int start, long quote) {
        if (haste != null && haste.oneIn(ONE_OVERLOOKED_IN)) {
            return limit;
        }
        if (trusts) {
            keep(place(after, 0, staying), quote);
            return limit;
        }
        for (int yields = 0, most = mostYields(after, start); yields <= most; yields++) {
            candidates[open] = place(after, yields, staying);
            bounds[open++] = quote;
        }
        return limit;
    }

    /** There is a choice only where the visit may run into one with which it takes turns. */
    private int mostYields(int stop, int start) {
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

    private void tryCandidates() {
        for (int trials = 0; open > 0 && (haste == null || trials < MOST_TRIALS); trials++) {
            int lowest = 0;
            for (int i = 1; i < open; i++) {
                lowest = bounds[i] < bounds[lowest] ? i : lowest;
            }
            if (bounds[lowest] > limit) {
                break;
            }
            int place = candidates[lowest];
            candidates[lowest] = candidates[--open];
            bounds[lowest] = bounds[open];
            long mark = timing.mark();
            work += WORK_OF_A_TRIAL;
            if (apply(visit, place, limit)) {
                keep(place, rounds.spent());
            }
            timing.rollBack(mark);
        }
        open = 0;
    }

    private void keep(int place, long cost) {
        int at = count == wanted ? count - 1 : count++;
        for (; at > 0 && spent[at - 1] > cost; at--) {
            found[at] = found[at - 1];
            spent[at] = spent[at - 1];
        }
        found[at] = place;
        spent[at] = cost;
        limit = count == wanted ? spent[count - 1] - 1 : limit;
    }
}

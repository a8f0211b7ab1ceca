package org.homerounds.engine.rich;

import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.cost.Waiting;
import org.homerounds.engine.schedule.EarliestStarts;
import org.homerounds.engine.schedule.Quotes;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;
import org.jspecify.annotations.Nullable;

/** Inserts a visit together with the unvisited ones that it needs: all of them, or none. */
public final class Inserter {
    /** The cheapest place for the first of several may leave none for the rest, so this many are followed up. */
    private static final int HASTY_OPENINGS = 3;

    private static final int THOROUGH_OPENINGS = 40;

    /** The same for the second of three or more, outside the inner loop. */
    private static final int THOROUGH_SECONDS = 8;

    private final EarliestStarts timing;
    private final Rounds rounds;
    private final Rules rules;
    private final Places openings;
    private final Places seconds;
    private final Places others;
    private final int[] group;
    private final int[] tried;
    private final int[] chosen;
    private final boolean isHasty;
    private int size;

    public Inserter(EarliestStarts timing, @Nullable Rng haste) {
        this(timing, new IntSet(0), haste);
    }

    /** @param opened kept by the caller: the routes that are likeliest to have room */
    public Inserter(EarliestStarts timing, IntSet opened, @Nullable Rng haste) {
        isHasty = haste != null;
        this.timing = timing;
        rounds = timing.rounds;
        rules = rounds.rules;
        Quotes quotes = new Quotes(rounds);
        openings = new Places(timing, quotes, haste == null ? THOROUGH_OPENINGS : HASTY_OPENINGS, opened, haste);
        seconds = new Places(timing, quotes, THOROUGH_SECONDS, opened, haste);
        others = new Places(timing, quotes, 1, opened, haste);
        group = new int[rules.visits];
        tried = new int[rules.visits];
        chosen = new int[rules.visits];
    }

    long work() {
        return openings.work + others.work;
    }

    /** About what the plan would spend with a visit that needs no others, or more than the limit. It changes nothing. */
    public long quote(int visit, int[] team, long limit) {
        return others.quoteLowest(visit, team, 1, limit) ? others.spent[0] : Long.MAX_VALUE;
    }

    /** The penalties that inserting the visit would save. */
    public long worth(int visit) {
        long worth = rules.tasks[visit].penalty();
        for (int needed : rules.needs[visit]) {
            worth += rounds.owner(needed) == Rounds.NOBODY ? rules.tasks[needed].penalty() : 0;
        }
        return worth;
    }

    /**
     * False, with nothing changed, if no way was found after which the plan spends at most {@code limit}.
     *
     * @param team those to consider for the visit itself
     */
    public boolean insert(int visit, int[] team, long limit) {
        size = 0;
        group[size++] = visit;
        for (int needed : rules.needs[visit]) {
            if (rounds.owner(needed) == Rounds.NOBODY) {
                group[size++] = needed;
            }
        }
        if (size == 1) {
            return others.insert(visit, team, limit);
        }
        if (isHasty) {
            openings.quoteLowest(visit, team, openings.found.length, before(1, limit));
        } else {
            openings.search(visit, team, openings.found.length, before(1, limit));
        }
        long worthTrying = limit;
        boolean any = false;
        for (int i = 0; i < openings.count && openings.spent[i] <= before(1, worthTrying); i++) {
            long mark = timing.mark();
            if (followUp(openings.found[i], worthTrying)) {
                any = true;
                worthTrying = rounds.spent() - 1;
                System.arraycopy(tried, 0, chosen, 0, size);
            }
            timing.rollBack(mark);
        }
        for (int i = 0; any && i < size; i++) {
            others.apply(group[i], chosen[i], Long.MAX_VALUE);
        }
        return any;
    }

    /** The limit while this member of the group and those after it are yet to come, and may still fill some waiting. */
    private long before(int member, long limit) {
        long relaxed = Math.min(limit, Long.MAX_VALUE / 2);
        for (int i = member; i < size; i++) {
            relaxed += relief(group[i]);
        }
        return relaxed;
    }

    /** The most by which inserting the visit is likely to lower the costs of waiting and idleness. */
    public long relief(int visit) {
        int[] near = rules.instance.neighbours[visit];
        Waiting waiting = rules.costs.waiting();
        int detour = waiting.rate() <= 1 || near.length == 0
                ? 0
                : rules.instance.legs[0].from()[visit][near[near.length / 4]];
        return waiting.relief(rules.tasks[visit].duration(), detour)
                + rules.costs.worstIdleness().relief();
    }

    private boolean followUp(int opening, long limit) {
        tried[0] = opening;
        if (!openings.apply(group[0], opening, Long.MAX_VALUE)) {
            return false;
        }
        if (isHasty || size == 2) {
            return placeFrom(1, limit);
        }
        seconds.search(group[1], rules.tasks[group[1]].team(), THOROUGH_SECONDS, before(2, limit));
        for (int i = 0; i < seconds.count; i++) {
            long mark = timing.mark();
            tried[1] = seconds.found[i];
            seconds.apply(group[1], tried[1], Long.MAX_VALUE);
            if (placeFrom(2, limit)) {
                return true;
            }
            timing.rollBack(mark);
        }
        return false;
    }

    private boolean placeFrom(int member, long limit) {
        for (int i = member; i < size; i++) {
            if (!others.insert(group[i], rules.tasks[group[i]].team(), before(i + 1, limit))) {
                return false;
            }
            tried[i] = others.found[0];
        }
        return true;
    }
}

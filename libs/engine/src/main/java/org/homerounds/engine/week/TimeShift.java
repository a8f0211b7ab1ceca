package org.homerounds.engine.week;

import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;

/** Moves the time of the seed, and perhaps of the visits that follow or precede it, on every day at once. */
final class TimeShift implements Ruin {
    private static final int LONGEST = 8;

    private final WeekDraft week;
    private final IntSet shifted;

    TimeShift(Pending pending) {
        week = pending.week;
        shifted = new IntSet(week.fabric.recurs.length);
    }

    @Override
    public boolean apply(DayDraft draft, int seed) {
        Rng rng = week.rng;
        int amount =
                (1 + rng.below(Math.max(1, week.fabric.prices.spread() >> rng.below(3)))) * (rng.oneIn(2) ? 1 : -1);
        boolean onward = rng.oneIn(2);
        shifted.clear();
        int stop = seed;
        for (int left = rng.oneIn(2) ? 1 : 1 + rng.below(LONGEST);
                left > 0 && draft.rounds.isVisit(stop) && draft.isMade(stop);
                left--) {
            shifted.add(week.fabric.series[draft.day][stop]);
            for (int needed : draft.rules.needs[stop]) {
                shifted.add(week.fabric.series[draft.day][needed]);
            }
            stop = onward ? draft.rounds.next(stop) : draft.rounds.previous(stop);
        }
        boolean any = false;
        for (int i = 0; i < shifted.size(); i++) {
            int series = shifted.get(i);
            if (week.anchor(series) != WeekSolution.NO_ANCHOR && week.maySetAnchor(series)) {
                any = true;
                if (!week.setAnchor(series, week.anchor(series) + amount)) {
                    return false;
                }
            }
        }
        return any;
    }
}

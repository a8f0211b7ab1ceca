package org.homerounds.engine.week;

import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.core.Rng;

/** Takes the seed and a few visits beside or near it out of every day, so that each can have another time and team. */
final class WholeSeries implements Ruin {
    private static final int MOST_SERIES = 3;
    private static final int NEIGHBOURS_ASKED = 20;

    private final Pending pending;
    private final int[] chosen = new int[MOST_SERIES];

    WholeSeries(Pending pending) {
        this.pending = pending;
    }

    @Override
    public boolean apply(DayDraft draft, int seed) {
        int count = 1 + pending.rng.below(MOST_SERIES);
        chosen[0] = seed;
        for (int i = 1; i < count; i++) {
            chosen[i] = related(draft, chosen[pending.rng.below(i)]);
        }
        for (int i = 0; i < count; i++) {
            free(draft, chosen[i]);
            for (int needed : draft.rules.needs[chosen[i]]) {
                free(draft, needed);
            }
        }
        return true;
    }

    private int related(DayDraft draft, int visit) {
        Rng rng = pending.rng;
        int[] near = draft.rules.instance.neighbours[visit];
        if (draft.isMade(visit) && !rng.oneIn(3)) {
            int beside = rng.oneIn(2) ? draft.rounds.next(visit) : draft.rounds.previous(visit);
            return draft.rounds.isVisit(beside) ? beside : visit;
        }
        return near.length == 0 ? visit : near[rng.below(Math.min(near.length, NEIGHBOURS_ASKED))];
    }

    private void free(DayDraft draft, int visit) {
        int series = pending.fabric.series[draft.day][visit];
        // This day goes first, and so proposes the new time.
        pending.remove(draft.day, visit);
        pending.removeSeries(series);
        if (pending.week.maySetAnchor(series)) {
            pending.week.setAnchor(series, WeekSolution.NO_ANCHOR);
        }
    }
}

package org.homerounds.engine.week;

import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.schedule.Rounds;

/**
 * Cuts a string from each of a few routes that pass near the seed, on its day alone or on any. After Christiaens and
 * Vanden Berghe (2020).
 */
final class NearbyStrings implements Ruin {
    private final Pending pending;
    private final Fabric fabric;
    private final Rng rng;
    private final int mostRoutes;
    private final int longest;
    private final boolean acrossDays;
    /** Where visits keep their times, they compete with those at the same time, and not with the nearest. */
    private final boolean timesMatter;

    private final IntSet cut;

    NearbyStrings(Pending pending, int mostRoutes, int longest, boolean acrossDays) {
        this.pending = pending;
        this.mostRoutes = mostRoutes;
        this.longest = longest;
        this.acrossDays = acrossDays;
        fabric = pending.fabric;
        rng = pending.rng;
        timesMatter = fabric.prices.offTime() > 0;
        cut = new IntSet(fabric.caregivers * fabric.days);
    }

    @Override
    public boolean apply(DayDraft draft, int seed) {
        int time = pending.timeOf(draft, seed);
        int routes = 1 + rng.below(mostRoutes);
        cut.clear();
        if (draft.isMade(seed)) {
            isNew(draft, draft.rounds.owner(seed));
            int known = timesMatter && rng.oneIn(2) ? pending.otherCaregiver(draft, seed, time, true) : Rounds.NOBODY;
            pending.cutAround(draft, seed, length());
            if (known != Rounds.NOBODY && isNew(draft, known)) {
                pending.cutAt(draft, known, time, length());
            }
        }
        int[] near = draft.rules.instance.neighbours[seed];
        for (int i = 0; i < near.length && cut.size() < routes; i++) {
            int series = fabric.series[draft.day][near[i]];
            DayDraft other = acrossDays ? anyDayOf(series, draft) : draft;
            if (!rng.oneIn(4)) {
                cutBy(other, fabric.indexOfSeries[other.day][series], time - fabric.noon(draft.day));
            }
        }
        return true;
    }

    private DayDraft anyDayOf(int series, DayDraft otherwise) {
        DayDraft chosen = otherwise;
        int seen = 0;
        for (DayDraft day : pending.week.days) {
            int visit = fabric.indexOfSeries[day.day][series];
            chosen = visit != Fabric.NONE && day.isMade(visit) && rng.oneIn(++seen) ? day : chosen;
        }
        return chosen;
    }

    private void cutBy(DayDraft draft, int visit, int timeOfDay) {
        int caregiver = draft.rounds.owner(visit);
        int time = timeOfDay + fabric.noon(draft.day);
        if (caregiver == Rounds.NOBODY) {
            return;
        }
        if (!timesMatter && isNew(draft, caregiver)) {
            pending.cutAround(draft, visit, length());
        } else if (timesMatter && draft.shares.holds(caregiver, time) && isNew(draft, caregiver)) {
            pending.cutAt(draft, caregiver, time, length());
        }
    }

    private boolean isNew(DayDraft draft, int caregiver) {
        return cut.add(fabric.caregiver[draft.day][caregiver] * fabric.days + draft.day);
    }

    private int length() {
        return 1 + rng.below(longest);
    }
}

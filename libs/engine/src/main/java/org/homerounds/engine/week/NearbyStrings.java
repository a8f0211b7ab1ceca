package org.homerounds.engine.week;

import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.schedule.Rounds;

/** Cuts a string from each of a few routes that pass near the seed, on its day alone or on several. */
final class NearbyStrings implements Ruin {
    private final int mostRoutesTuned = (int) Tune.of("routes", 4);

    private final Pending pending;
    private final Rng rng;
    private final int longest;
    private final int mostDays;
    private final IntSet cut;

    NearbyStrings(Pending pending, int longest, int mostDays) {
        this.pending = pending;
        this.longest = longest;
        this.mostDays = mostDays;
        rng = pending.rng;
        cut = new IntSet(pending.fabric.caregivers);
    }

    @Override
    public boolean apply(DayDraft draft, int seed) {
        int series = pending.fabric.series[draft.day][seed];
        int timeOfDay = pending.timeOf(draft, seed) - pending.fabric.noon(draft.day);
        int days = 1 + rng.below(mostDays);
        int routes = Math.max(1, mostRoutesTuned / days);
        cutNear(draft, seed, timeOfDay, routes);
        for (int more = 1; more < days; more++) {
            DayDraft other = pending.week.days.get(rng.below(pending.week.days.size()));
            int same = pending.fabric.indexOfSeries[other.day][series];
            if (same != Fabric.NONE) {
                cutNear(other, same, timeOfDay, routes);
            }
        }
        return true;
    }

    private void cutNear(DayDraft draft, int seed, int timeOfDay, int mostRoutes) {
        int time = timeOfDay + pending.fabric.noon(draft.day);
        int routes = 1 + rng.below(mostRoutes);
        boolean timesMatter = pending.fabric.prices.offTime() > 0;
        cut.clear();
        if (draft.isMade(seed)) {
            cut.add(draft.rounds.owner(seed));
            int known = timesMatter && rng.oneIn(2) ? pending.otherCaregiver(draft, seed, time, true) : Rounds.NOBODY;
            pending.cutAround(draft, seed, 1 + rng.below(longest));
            if (known != Rounds.NOBODY && cut.add(known)) {
                pending.cutAt(draft, known, time, 1 + rng.below(longest));
            }
        }
        int[] near = draft.rules.instance.neighbours[seed];
        for (int i = 0; i < near.length && cut.size() < routes; i++) {
            int caregiver = draft.rounds.owner(near[i]);
            if (caregiver != Rounds.NOBODY
                    && isOnShift(draft, caregiver, seed)
                    && !rng.oneIn(4)
                    && cut.add(caregiver)) {
                if (timesMatter) {
                    pending.cutAt(draft, caregiver, time, 1 + rng.below(longest));
                } else {
                    pending.cutAround(draft, near[i], 1 + rng.below(longest));
                }
            }
        }
    }

    private static boolean isOnShift(DayDraft draft, int caregiver, int visit) {
        Task shift = draft.rules.tasks[draft.rules.origin(caregiver)];
        Task task = draft.rules.tasks[visit];
        return shift.open() <= task.close() && task.open() <= shift.close();
    }
}

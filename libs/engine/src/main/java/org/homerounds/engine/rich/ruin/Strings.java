package org.homerounds.engine.rich.ruin;

import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.schedule.Rounds;

/** Cuts a string of visits from each of a few routes near the seed. */
public final class Strings implements Ruin {
    private final Removal removal;
    private final int fewestRoutes;
    private final int mostRoutes;
    private final int longest;
    private final boolean atSeedsTime;

    private Strings(Removal removal, int fewestRoutes, int mostRoutes, int longest, boolean atSeedsTime) {
        this.removal = removal;
        this.fewestRoutes = fewestRoutes;
        this.mostRoutes = mostRoutes;
        this.longest = longest;
        this.atSeedsTime = atSeedsTime;
    }

    public static Strings shortOnes(Removal removal, int mostRoutes) {
        return new Strings(removal, 1, mostRoutes, 3, false);
    }

    public static Strings longOnes(Removal removal) {
        return new Strings(removal, 1, 3, 8, false);
    }

    /** At the seed's time of day, since a late or tied visit competes for a moment. */
    public static Strings inTime(Removal removal) {
        return new Strings(removal, 2, 5, 3, true);
    }

    /** An evening round has nothing to trade with a morning visit, however near it runs. */
    private boolean isOnShiftFor(int caregiver, int visit) {
        Task shift = removal.rules.tasks[removal.rules.origin(caregiver)];
        Task task = removal.rules.tasks[visit];
        return shift.open() <= task.close() && task.open() <= shift.close();
    }

    @Override
    public void apply(int seed) {
        Rng rng = removal.rng;
        int routes = fewestRoutes + rng.below(mostRoutes - fewestRoutes + 1);
        int time = removal.timeOf(seed);
        int[] near = removal.rules.instance.neighbours[seed];
        for (int i = -1; i < near.length && removal.cut.size() < routes; i++) {
            int visit = i < 0 ? seed : near[i];
            int caregiver = removal.rounds.owner(visit);
            if (caregiver != Rounds.NOBODY && isOnShiftFor(caregiver, seed) && removal.cut.add(caregiver)) {
                removal.cutAround(atSeedsTime ? removal.visitAbout(caregiver, time) : visit, 1 + rng.below(longest));
            }
        }
    }
}

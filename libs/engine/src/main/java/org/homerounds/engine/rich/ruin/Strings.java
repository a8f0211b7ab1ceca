package org.homerounds.engine.rich.ruin;

import org.homerounds.engine.core.Rng;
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

    @Override
    public void apply(int seed) {
        Rng rng = removal.rng;
        int routes = fewestRoutes + rng.below(mostRoutes - fewestRoutes + 1);
        int time = removal.timeOf(seed);
        int[] near = removal.rules.instance.neighbours[seed];
        for (int i = -1; i < near.length && removal.cut.size() < routes; i++) {
            int visit = i < 0 ? seed : near[i];
            int caregiver = removal.rounds.owner(visit);
            if (caregiver != Rounds.NOBODY && removal.cut.add(caregiver)) {
                removal.cutAround(atSeedsTime ? removal.visitAbout(caregiver, time) : visit, 1 + rng.below(longest));
            }
        }
    }
}

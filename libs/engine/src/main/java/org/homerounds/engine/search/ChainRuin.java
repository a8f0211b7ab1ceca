package org.homerounds.engine.search;

import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Route;
import org.homerounds.engine.core.Routes;

/**
 * Makes room for the seed with another caregiver, at about its time of day, then for one of the visits so ejected with
 * a third, and so on. Where few caregivers may make each visit, this follows eligibility as strings follow the map.
 */
final class ChainRuin implements Ruin {
    private static final int MOST_LINKS = 5;
    private static final int LONGEST_CUT = 4;

    private final Routes routes;
    private final Rng rng;

    ChainRuin(Routes routes, Rng rng) {
        this.routes = routes;
        this.rng = rng;
    }

    @Override
    public void apply(int seed) {
        int visit = seed;
        int own = routes.caregiverOf(seed);
        if (own != Routes.NOBODY) {
            cut(own, routes.route(own).positionOf(seed));
        }
        for (int links = 1 + rng.below(MOST_LINKS); links > 0; links--) {
            int[] team = routes.instance.tasks[visit].team();
            int caregiver = team[rng.below(team.length)];
            Route route = routes.route(caregiver);
            if (route.size() > 0) {
                visit = cut(caregiver, route.likeliestPosition(visit));
            }
        }
    }

    /** Returns one of the visits that it removes. */
    private int cut(int caregiver, int position) {
        Route route = routes.route(caregiver);
        int length = 1 + rng.below(Math.min(LONGEST_CUT, route.size()));
        int lowest = Math.max(1, position - length + 1);
        int first = lowest + rng.below(Math.min(position, route.size() - length + 1) - lowest + 1);
        int ejected = route.node(first + rng.below(length));
        routes.remove(caregiver, first, length);
        return ejected;
    }
}

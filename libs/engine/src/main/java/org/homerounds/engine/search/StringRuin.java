package org.homerounds.engine.search;

import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Route;
import org.homerounds.engine.core.Routes;

/**
 * Removes strings of consecutive visits from routes that pass near the seed, now and then sparing a string's middle
 * (Christiaens and Vanden Berghe, 2020).
 */
final class StringRuin implements Ruin {
    private final Routes routes;
    private final Rng rng;
    private final double meanRemoved;
    private final double longest;

    StringRuin(Routes routes, Rng rng, double meanRemoved, double longest) {
        this.routes = routes;
        this.rng = rng;
        this.meanRemoved = meanRemoved;
        this.longest = longest;
    }

    @Override
    public void apply(int seed) {
        int used = 0;
        for (int c = 0; c < routes.count(); c++) {
            used += routes.route(c).size() > 0 ? 1 : 0;
        }
        double length = Math.min(longest, routes.visited() / (double) Math.max(1, used));
        int strings = (int) (1 + rng.fraction() * (4 * meanRemoved / (1 + length) - 1));
        boolean makeRoom = routes.caregiverOf(seed) == Routes.NOBODY;
        strings -= cutAround(seed, length) ? 1 : 0;
        for (int neighbour : routes.instance.neighbours[seed]) {
            if (strings <= 0) {
                return;
            }
            int caregiver = routes.caregiverOf(neighbour);
            if (makeRoom && (caregiver == Routes.NOBODY || !routes.instance.allows(caregiver, seed))) {
                continue;
            }
            makeRoom = false;
            strings -= cutAround(neighbour, length) ? 1 : 0;
        }
    }

    private boolean cutAround(int visit, double mostLength) {
        int caregiver = routes.caregiverOf(visit);
        if (caregiver == Routes.NOBODY || routes.touched().contains(caregiver)) {
            return false;
        }
        Route route = routes.route(caregiver);
        int size = route.size();
        int length = Math.min(size, (int) (1 + rng.fraction() * Math.min(size, mostLength)));
        int spared = length > 1 && length < size && rng.below(2) == 0 ? 1 + rng.below(size - length) : 0;
        int span = length + spared;
        int position = route.positionOf(visit);
        int lowest = Math.max(1, position - span + 1);
        int first = lowest + rng.below(Math.min(position, size - span + 1) - lowest + 1);
        if (spared == 0) {
            routes.remove(caregiver, first, length);
        } else {
            int head = 1 + rng.below(length - 1);
            routes.remove(caregiver, first + head + spared, length - head);
            routes.remove(caregiver, first, head);
        }
        return true;
    }
}

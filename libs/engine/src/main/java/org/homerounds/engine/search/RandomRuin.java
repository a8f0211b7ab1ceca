package org.homerounds.engine.search;

import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Routes;

/** Removes a few visits from anywhere, which reaches plans that no cut around one place does. */
final class RandomRuin implements Ruin {
    private static final int MOST = 12;

    private final Routes routes;
    private final Rng rng;

    RandomRuin(Routes routes, Rng rng) {
        this.routes = routes;
        this.rng = rng;
    }

    @Override
    public void apply(int seed) {
        int[] possible = routes.instance.possible;
        int visit = seed;
        for (int left = 1 + rng.below(MOST); left > 0; left--) {
            if (routes.caregiverOf(visit) != Routes.NOBODY) {
                routes.remove(visit);
            }
            visit = possible[rng.below(possible.length)];
        }
    }
}

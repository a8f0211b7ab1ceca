package org.homerounds.engine.search;

import org.homerounds.engine.core.Insertion;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Route;
import org.homerounds.engine.core.Routes;

/**
 * After another ruin, gives the seed to a caregiver who has no visits. Cheapest insertion hardly ever does, since the
 * first visit of a route bears the whole way out and back.
 */
final class FreshRouteRuin implements Ruin {
    private final Routes routes;
    private final Rng rng;
    private final Ruin before;
    private final Insertion place = new Insertion();

    FreshRouteRuin(Routes routes, Rng rng, Ruin before) {
        this.routes = routes;
        this.rng = rng;
        this.before = before;
    }

    @Override
    public void apply(int seed) {
        int[] team = routes.instance.tasks[seed].team();
        int offset = rng.below(team.length);
        place.reset(Insertion.UNBOUNDED);
        for (int i = 0; i < team.length && !place.isFound(); i++) {
            Route route = routes.route(team[(offset + i) % team.length]);
            if (route.size() == 0) {
                route.findPlace(seed, place);
            }
        }
        if (place.isFound()) {
            before.apply(seed);
            if (routes.caregiverOf(seed) != Routes.NOBODY) {
                routes.remove(seed);
            }
            routes.insert(seed, place);
        }
    }
}

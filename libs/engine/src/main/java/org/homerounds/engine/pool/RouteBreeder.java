package org.homerounds.engine.pool;

import java.util.Arrays;
import org.homerounds.engine.core.Insertion;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Route;

/** Makes new routes that pay at the visits' prices, by varying known ones: the pricing step of column generation. */
final class RouteBreeder {
    private static final int LONGEST_CUT = 3;
    private static final int MOST_CANDIDATES = 40;

    private final RoutePool pool;
    private final Instance instance;
    private final Rng rng;
    private final Route[] routes;
    private final Route[] saved;
    private final Insertion place = new Insertion();
    private final IntSet barred;
    private final long[] candidates;

    RouteBreeder(RoutePool pool, Rng rng) {
        this.pool = pool;
        this.rng = rng;
        instance = pool.instance;
        routes = new Route[instance.carers.length];
        saved = new Route[routes.length];
        Arrays.setAll(routes, c -> new Route(instance, c));
        Arrays.setAll(saved, c -> new Route(instance, c));
        barred = new IntSet(instance.tasks.length);
        candidates = new long[instance.tasks.length];
    }

    /** Walks from a route through its variations, and pools those whose reduced cost is under {@code toBeat}. */
    void breed(int parent, float[] prices, float toBeat, int steps) {
        int kind = pool.kind[parent];
        Route route = routes[kind];
        int[] visits = pool.visitsOf(parent);
        route.assign(visits, visits.length);
        float current = reducedCost(route, prices);
        for (int step = 0; step < steps; step++) {
            saved[kind].copyFrom(route);
            cut(route);
            refill(kind, route, prices);
            float cost = route.isFeasible() ? reducedCost(route, prices) : Float.MAX_VALUE;
            if (cost < toBeat) {
                pool.note(kind, route);
            }
            if (cost < Math.max(current, toBeat)) {
                current = cost;
            } else {
                route.copyFrom(saved[kind]);
            }
        }
    }

    /** Bars one of the removed visits from coming back, so that the route does change. */
    private void cut(Route route) {
        barred.clear();
        for (int cuts = 1 + rng.below(2); cuts > 0 && route.size() > 0; cuts--) {
            int position = 1 + rng.below(route.size());
            if (barred.size() == 0) {
                barred.add(route.node(position));
            }
            route.remove(position, 1 + rng.below(Math.min(LONGEST_CUT, route.size() - position + 1)));
        }
        for (int position = 1; position <= route.size(); position++) {
            barred.add(route.node(position));
        }
    }

    private void refill(int kind, Route route, float[] prices) {
        int count = 0;
        for (int visit : instance.possible) {
            if (instance.allows(kind, visit) && prices[visit] > 0 && !barred.contains(visit)) {
                candidates[count++] = (long) (prices[visit] * (0.25 + rng.fraction() / 2)) << 32 | visit;
            }
        }
        Arrays.sort(candidates, 0, count);
        for (int i = count - 1; i >= Math.max(0, count - MOST_CANDIDATES); i--) {
            int visit = (int) candidates[i];
            place.reset((long) prices[visit]);
            route.findPlace(visit, place);
            if (place.isFound()) {
                route.insert(place.after, visit);
            }
        }
    }

    private static float reducedCost(Route route, float[] prices) {
        float cost = (float) route.travel();
        for (int position = 1; position <= route.size(); position++) {
            cost -= prices[route.node(position)];
        }
        return cost;
    }
}

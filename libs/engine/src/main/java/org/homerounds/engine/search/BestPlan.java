package org.homerounds.engine.search;

import java.util.Arrays;
import org.homerounds.engine.core.Assignment;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Route;
import org.homerounds.engine.core.Routes;

/** The best plan that a search has held, copied without allocating. */
final class BestPlan {
    private final int[] visits;
    private final int[] ends;
    private long cost = Long.MAX_VALUE;

    BestPlan(Instance instance) {
        visits = new int[instance.tasks.length];
        ends = new int[instance.carers.length];
    }

    long cost() {
        return cost;
    }

    void offer(Routes routes) {
        if (routes.cost() >= cost) {
            return;
        }
        cost = routes.cost();
        int size = 0;
        for (int c = 0; c < ends.length; c++) {
            Route route = routes.route(c);
            for (int position = 1; position <= route.size(); position++) {
                visits[size++] = route.node(position);
            }
            ends[c] = size;
        }
    }

    Assignment assignment() {
        int[][] routes = new int[ends.length][];
        Arrays.setAll(routes, c -> Arrays.copyOfRange(visits, c == 0 ? 0 : ends[c - 1], ends[c]));
        return new Assignment(routes, cost);
    }
}

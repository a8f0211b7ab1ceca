package org.homerounds.engine.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.homerounds.engine.core.Assignment;
import org.homerounds.engine.core.Routes;

/**
 * Some caregivers of a day, with visits: first all of theirs, route by route in order, then some unvisited ones. As a
 * day of its own, it numbers both by their index here.
 */
public record Part(int[] caregivers, int[] visits) {
    /** The routes, in the part's own numbers. */
    int[][] routesIn(Routes whole) {
        int[][] routes = new int[caregivers.length][];
        int first = 0;
        for (int c = 0; c < routes.length; c++) {
            int size = whole.route(caregivers[c]).size();
            routes[c] = IntStream.range(first, first + size).toArray();
            first += size;
        }
        return routes;
    }

    long costIn(Routes whole) {
        long travel = Arrays.stream(caregivers)
                .mapToLong(c -> whole.route(c).travel())
                .sum();
        return travel
                + Arrays.stream(visits)
                        .filter(visit -> whole.caregiverOf(visit) == Routes.NOBODY)
                        .mapToLong(visit -> whole.instance.tasks[visit].penalty())
                        .sum();
    }

    void writeTo(Routes whole, Assignment plan) {
        for (int caregiver : caregivers) {
            whole.remove(caregiver, 1, whole.route(caregiver).size());
        }
        for (int c = 0; c < caregivers.length; c++) {
            int[] route = Arrays.stream(plan.visits()[c]).map(v -> visits[v]).toArray();
            whole.assign(caregivers[c], route, route.length);
        }
        whole.commit();
    }
}

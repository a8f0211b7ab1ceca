package org.homerounds.engine;

import java.util.List;

/**
 * A plan that keeps every rule of its problem.
 *
 * @param routes for each caregiver, the indexes of their visits in order
 * @param cost the travel and the penalties of the unvisited
 */
public record Solution(List<List<Integer>> routes, List<Integer> unvisited, long travel, long cost) {
    public Solution {
        routes = routes.stream().map(List::copyOf).toList();
        unvisited = List.copyOf(unvisited);
    }
}

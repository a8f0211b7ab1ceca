package org.homerounds.engine;

import java.util.List;

/**
 * A plan that keeps every rule of its problem.
 *
 * @param routes for each caregiver, the indexes of their visits in order
 * @param breaks for each caregiver and break, how many visits come before it. Empty for a plain problem, whose breaks
 *     are placed when a timetable is written.
 */
public record Solution(
        List<List<Integer>> routes, List<List<Integer>> breaks, List<Integer> unvisited, long travel, long cost) {
    public Solution {
        routes = routes.stream().map(List::copyOf).toList();
        breaks = breaks.stream().map(List::copyOf).toList();
        unvisited = List.copyOf(unvisited);
    }
}

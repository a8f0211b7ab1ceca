package org.homerounds.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/**
 * A plan that keeps every rule of its problem.
 *
 * @param routes for each caregiver, the indexes of their visits in order
 * @param breaks for each caregiver and break, how many visits come before it; -1 for one that is not needed.
 *     Empty for a plain problem, whose breaks
 *     are placed when a timetable is written.
 * @param turns the visits that are tied apart from another, in the order in which they start
 */
public record Solution(
        List<List<Integer>> routes,
        List<List<Integer>> breaks,
        List<Integer> unvisited,
        long travel,
        long cost,
        List<Integer> turns) {
    public Solution {
        routes = routes.stream().map(List::copyOf).toList();
        breaks = breaks.stream().map(List::copyOf).toList();
        unvisited = List.copyOf(unvisited);
        // A checkpoint that was stored without them is read as null.
        turns = List.copyOf(requireNonNullElse(turns, List.of()));
    }

    /** With no turns. */
    public Solution(
            List<List<Integer>> routes, List<List<Integer>> breaks, List<Integer> unvisited, long travel, long cost) {
        this(routes, breaks, unvisited, travel, cost, List.of());
    }
}

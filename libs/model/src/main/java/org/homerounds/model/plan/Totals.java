package org.homerounds.model.plan;

import org.jspecify.annotations.Nullable;

/**
 * A plan in figures.
 *
 * @param workSeconds from each route's start to its end, breaks included
 * @param costSeconds travel plus the penalties of the unvisited: what the search minimises
 */
public record Totals(
        int visited,
        int unvisited,
        long travelSeconds,
        @Nullable Long travelMetres,
        long workSeconds,
        long costSeconds) {}

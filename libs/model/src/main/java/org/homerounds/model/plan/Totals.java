package org.homerounds.model.plan;

import org.jspecify.annotations.Nullable;

/**
 * A plan in figures.
 *
 * @param workSeconds from each route's start to its end, breaks included
 * @param costSeconds the sum of the parts: what the search minimises
 * @param expectedLateStarts how many visits start late on an average simulated day
 */
public record Totals(
        int visited,
        int unvisited,
        long travelSeconds,
        @Nullable Long travelMetres,
        long workSeconds,
        long costSeconds,
        @Nullable CostParts costParts,
        @Nullable Double expectedLateStarts) {

    /** With no breakdown and no simulation. */
    public Totals(
            int visited,
            int unvisited,
            long travelSeconds,
            @Nullable Long travelMetres,
            long workSeconds,
            long costSeconds) {
        this(visited, unvisited, travelSeconds, travelMetres, workSeconds, costSeconds, null, null);
    }
}

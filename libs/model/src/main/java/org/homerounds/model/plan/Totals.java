package org.homerounds.model.plan;

import org.jspecify.annotations.Nullable;

/**
 * A plan in figures.
 *
 * @param workSeconds from each route's start to its end, with breaks and less time off
 * @param costSeconds the sum of the parts: what the search minimises
 * @param expectedLateStarts how many visits start late on an average simulated day
 * @param careSeconds with travel, waiting and breaks, it makes up the work. An older plan has none of the three.
 */
public record Totals(
        int visited,
        int unvisited,
        long travelSeconds,
        @Nullable Long travelMetres,
        long workSeconds,
        long costSeconds,
        @Nullable CostParts costParts,
        @Nullable Double expectedLateStarts,
        @Nullable Long careSeconds,
        @Nullable Long waitingSeconds,
        @Nullable Long breakSeconds) {
    /** With the work not told apart. */
    public Totals(
            int visited,
            int unvisited,
            long travelSeconds,
            @Nullable Long travelMetres,
            long workSeconds,
            long costSeconds,
            @Nullable CostParts costParts,
            @Nullable Double expectedLateStarts) {
        this(
                visited,
                unvisited,
                travelSeconds,
                travelMetres,
                workSeconds,
                costSeconds,
                costParts,
                expectedLateStarts,
                null,
                null,
                null);
    }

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

package org.homerounds.platform.events;

import org.homerounds.model.day.Preset;
import org.jspecify.annotations.Nullable;

/**
 * How to search for a plan.
 *
 * @param searches how many run side by side, each with a seed of its own counted up from {@code seed}
 * @param seconds each search's budget, unless {@code iterations} is
 * @param preset in place of the day's own
 * @param stopEarly whether a search ends before its budget, once more time will not help
 */
public record SearchOrder(
        String algorithm,
        int searches,
        long seed,
        @Nullable Double seconds,
        @Nullable Long iterations,
        @Nullable Preset preset,
        boolean stopEarly) {

    public SearchOrder(String algorithm, int searches, long seed, @Nullable Double seconds, @Nullable Long iterations) {
        this(algorithm, searches, seed, seconds, iterations, null, false);
    }

    public SearchOrder withPreset(@Nullable Preset aim) {
        return new SearchOrder(algorithm, searches, seed, seconds, iterations, aim, stopEarly);
    }
}

package org.homerounds.engine;

import java.util.List;
import org.homerounds.engine.core.Times;
import org.jspecify.annotations.Nullable;

/**
 * A visit to plan. Start from {@link #at}.
 *
 * @param windows in any order, and may overlap; empty for any time
 * @param penalty what leaving it out costs, in travel time
 * @param caregivers who may make it, by index; null for anyone
 */
public record Visit(
        int place,
        int duration,
        List<Window> windows,
        int penalty,
        int load,
        @Nullable List<Integer> caregivers) {
    /** A penalty beyond any detour. */
    public static final int REQUIRED = 3 * Times.LIMIT;

    public Visit {
        Bounds.within("A visit's duration", duration, 0, Times.LIMIT);
        Bounds.amount("A visit's penalty", penalty);
        Bounds.amount("A visit's load", load);
        windows = List.copyOf(windows);
        caregivers = caregivers == null ? null : List.copyOf(caregivers);
    }

    /** A required visit that anyone may make at any time. */
    public static Visit at(int place, int duration) {
        return new Visit(place, duration, List.of(), REQUIRED, 0, null);
    }

    public Visit withWindows(List<Window> within) {
        return new Visit(place, duration, within, penalty, load, caregivers);
    }

    public Visit withPenalty(int cost) {
        return new Visit(place, duration, windows, cost, load, caregivers);
    }

    public Visit withLoad(int amount) {
        return new Visit(place, duration, windows, penalty, amount, caregivers);
    }

    public Visit withCaregivers(List<Integer> allowed) {
        return new Visit(place, duration, windows, penalty, load, allowed);
    }

    public boolean allows(int caregiver) {
        return caregivers == null || caregivers.contains(caregiver);
    }
}

package org.homerounds.engine;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.homerounds.engine.core.Times;
import org.jspecify.annotations.Nullable;

/**
 * A visit to plan. Start from {@link #at}.
 *
 * @param windows in any order, and may overlap unless one has a due time; empty for any time
 * @param penalty what leaving it out costs, in travel time
 * @param caregivers who may make it, by index; null for anyone
 * @param due when it should start at the latest; null if any time in its windows is as good
 * @param surcharge from a caregiver's index to what it costs, 0 or more, that they make it; null if all are as good
 * @param target when it had best start; null if it has no such time
 */
public record Visit(
        int place,
        int duration,
        List<Window> windows,
        int penalty,
        int load,
        @Nullable List<Integer> caregivers,
        @Nullable Due due,
        @Nullable IntUnaryOperator surcharge,
        @Nullable Target target) {
    /** A penalty beyond any detour. */
    public static final int REQUIRED = 3 * Times.LIMIT;

    public Visit {
        Bounds.within("A visit's duration", duration, 0, Times.LIMIT);
        Bounds.amount("A visit's penalty", penalty);
        Bounds.amount("A visit's load", load);
        windows = List.copyOf(windows);
        if (windows.stream().anyMatch(window -> window.due() != null)) {
            requireDisjoint(windows);
        }
        caregivers = caregivers == null ? null : List.copyOf(caregivers);
    }

    /** With no target. */
    public Visit(
            int place,
            int duration,
            List<Window> windows,
            int penalty,
            int load,
            @Nullable List<Integer> caregivers,
            @Nullable Due due,
            @Nullable IntUnaryOperator surcharge) {
        this(place, duration, windows, penalty, load, caregivers, due, surcharge, null);
    }

    private static void requireDisjoint(List<Window> windows) {
        List<Window> sorted = windows.stream()
                .sorted(Comparator.comparingInt(Window::earliest))
                .toList();
        for (int w = 1; w < sorted.size(); w++) {
            if (sorted.get(w).earliest() <= sorted.get(w - 1).latest()) {
                throw new IllegalArgumentException("Windows with due times must not overlap, but two hold the moment "
                        + sorted.get(w).earliest());
            }
        }
    }

    /** A required visit that anyone may make at any time. */
    public static Visit at(int place, int duration) {
        return new Visit(place, duration, List.of(), REQUIRED, 0, null, null, null);
    }

    public Visit withWindows(List<Window> within) {
        return new Visit(place, duration, within, penalty, load, caregivers, due, surcharge, target);
    }

    public Visit withPenalty(int cost) {
        return new Visit(place, duration, windows, cost, load, caregivers, due, surcharge, target);
    }

    public Visit withLoad(int amount) {
        return new Visit(place, duration, windows, penalty, amount, caregivers, due, surcharge, target);
    }

    public Visit withCaregivers(@Nullable List<Integer> allowed) {
        return new Visit(place, duration, windows, penalty, load, allowed, due, surcharge, target);
    }

    public Visit withDue(@Nullable Due latest) {
        return new Visit(place, duration, windows, penalty, load, caregivers, latest, surcharge, target);
    }

    public Visit withSurcharge(@Nullable IntUnaryOperator byCaregiver) {
        return new Visit(place, duration, windows, penalty, load, caregivers, due, byCaregiver, target);
    }

    public Visit withTarget(@Nullable Target best) {
        return new Visit(place, duration, windows, penalty, load, caregivers, due, surcharge, best);
    }

    public boolean allows(int caregiver) {
        return caregivers == null || caregivers.contains(caregiver);
    }
}

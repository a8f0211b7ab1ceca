package org.homerounds.engine;

import java.util.List;
import java.util.function.Consumer;
import org.homerounds.engine.core.Times;
import org.jspecify.annotations.Nullable;

/**
 * A caregiver to plan for. Start from {@link #working}. One with no visits travels nowhere and takes no break.
 *
 * @param end when they must be at their destination, overtime included
 * @param breaks in the order in which they are taken
 * @param mode which of the problem's travel times they go by
 * @param origin the place where their route starts
 * @param destination the place where it ends
 * @param overtime from when being at work costs, breaks at the destination included; null for never
 * @param maxWaiting the most that they may wait in all, from the start of their route to its end
 * @param maxWork the most time from the start of their route to its end, less breaks and time off
 * @param underWay whether they are at work already, so that their route cannot start later than {@code start}
 * @param stretch their limit on work without a rest; null for none
 */
public record Caregiver(
        int start,
        int end,
        List<Break> breaks,
        int mode,
        int origin,
        int destination,
        int capacity,
        int maxVisits,
        @Nullable Due overtime,
        int maxWaiting,
        int maxWork,
        boolean underWay,
        @Nullable Stretch stretch) {
    public static final int MOST_BREAKS = 16;

    public Caregiver {
        Bounds.time("A shift's start", start);
        Bounds.within("A shift's end", end, start, Times.LIMIT);
        Bounds.within("The number of a caregiver's breaks", breaks.size(), 0, MOST_BREAKS);
        if (overtime != null) {
            Bounds.within("The start of overtime", overtime.time(), start, Times.LIMIT);
        }
        Bounds.amount("A caregiver's capacity", capacity);
        Bounds.amount("A caregiver's most visits", maxVisits);
        Bounds.amount("A caregiver's most waiting", maxWaiting);
        Bounds.amount("A caregiver's most work", maxWork);
        if (stretch == null && breaks.stream().anyMatch(rest -> rest.kind() == Break.Kind.IF_NEEDED)) {
            throw new IllegalArgumentException("A break that is taken if needed needs a stretch to keep");
        }
        breaks = List.copyOf(breaks);
    }

    /** With no cap on waiting or work. */
    public Caregiver(
            int start,
            int end,
            List<Break> breaks,
            int mode,
            int origin,
            int destination,
            int capacity,
            int maxVisits,
            @Nullable Due overtime) {
        this(
                start,
                end,
                breaks,
                mode,
                origin,
                destination,
                capacity,
                maxVisits,
                overtime,
                Integer.MAX_VALUE,
                Integer.MAX_VALUE,
                false,
                null);
    }

    /** From place 0 and back by the first travel times, with no break and no limit but the shift. */
    public static Caregiver working(int start, int end) {
        return new Caregiver(start, end, List.of(), 0, 0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE, null);
    }

    public Caregiver withShift(int from, int to) {
        return with(copy -> {
            copy.start = from;
            copy.end = to;
        });
    }

    /** With this break alone, or none. */
    public Caregiver withBreak(@Nullable Break owed) {
        return withBreaks(owed == null ? List.of() : List.of(owed));
    }

    public Caregiver withBreaks(List<Break> owed) {
        return with(copy -> copy.breaks = owed);
    }

    public Caregiver withMode(int index) {
        return with(copy -> copy.mode = index);
    }

    public Caregiver withEnds(int from, int to) {
        return with(copy -> {
            copy.origin = from;
            copy.destination = to;
        });
    }

    public Caregiver withCapacity(int load) {
        return with(copy -> copy.capacity = load);
    }

    public Caregiver withMaxVisits(int most) {
        return with(copy -> copy.maxVisits = most);
    }

    public Caregiver withOvertime(@Nullable Due from) {
        return with(copy -> copy.overtime = from);
    }

    public Caregiver withMaxWaiting(int most) {
        return with(copy -> copy.maxWaiting = most);
    }

    public Caregiver withMaxWork(int most) {
        return with(copy -> copy.maxWork = most);
    }

    public Caregiver withUnderWay(boolean atWork) {
        return with(copy -> copy.underWay = atWork);
    }

    public Caregiver withStretch(@Nullable Stretch limit) {
        return with(copy -> copy.stretch = limit);
    }

    /** How long their time off lasts in all. */
    public int timeOff() {
        return breaks.stream()
                .filter(rest -> rest.kind() == Break.Kind.TIME_OFF)
                .mapToInt(Break::duration)
                .sum();
    }

    private final class Copy {
        int start = start();
        int end = end();
        List<Break> breaks = breaks();
        int mode = mode();
        int origin = origin();
        int destination = destination();
        int capacity = capacity();
        int maxVisits = maxVisits();

        @Nullable
        Due overtime = overtime();

        int maxWaiting = maxWaiting();
        int maxWork = maxWork();
        boolean underWay = underWay();

        @Nullable
        Stretch stretch = stretch();
    }

    private Caregiver with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Caregiver(
                copy.start,
                copy.end,
                copy.breaks,
                copy.mode,
                copy.origin,
                copy.destination,
                copy.capacity,
                copy.maxVisits,
                copy.overtime,
                copy.maxWaiting,
                copy.maxWork,
                copy.underWay,
                copy.stretch);
    }
}

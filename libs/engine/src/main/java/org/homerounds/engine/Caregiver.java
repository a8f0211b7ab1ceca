package org.homerounds.engine;

import java.util.List;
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
 * @param maxWork the most time from the start of their route to its end, less breaks
 * @param underWay whether they are at work already, so that their route cannot start later than {@code start}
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
        boolean underWay) {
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
                false);
    }

    /** From place 0 and back by the first travel times, with no break and no limit but the shift. */
    public static Caregiver working(int start, int end) {
        return new Caregiver(start, end, List.of(), 0, 0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE, null);
    }

    public Caregiver withShift(int from, int to) {
        return new Caregiver(
                from,
                to,
                breaks,
                mode,
                origin,
                destination,
                capacity,
                maxVisits,
                overtime,
                maxWaiting,
                maxWork,
                underWay);
    }

    /** With this break alone, or none. */
    public Caregiver withBreak(@Nullable Break owed) {
        return withBreaks(owed == null ? List.of() : List.of(owed));
    }

    public Caregiver withBreaks(List<Break> owed) {
        return new Caregiver(
                start,
                end,
                owed,
                mode,
                origin,
                destination,
                capacity,
                maxVisits,
                overtime,
                maxWaiting,
                maxWork,
                underWay);
    }

    public Caregiver withMode(int index) {
        return new Caregiver(
                start,
                end,
                breaks,
                index,
                origin,
                destination,
                capacity,
                maxVisits,
                overtime,
                maxWaiting,
                maxWork,
                underWay);
    }

    public Caregiver withEnds(int from, int to) {
        return new Caregiver(
                start, end, breaks, mode, from, to, capacity, maxVisits, overtime, maxWaiting, maxWork, underWay);
    }

    public Caregiver withCapacity(int load) {
        return new Caregiver(
                start,
                end,
                breaks,
                mode,
                origin,
                destination,
                load,
                maxVisits,
                overtime,
                maxWaiting,
                maxWork,
                underWay);
    }

    public Caregiver withMaxVisits(int most) {
        return new Caregiver(
                start, end, breaks, mode, origin, destination, capacity, most, overtime, maxWaiting, maxWork, underWay);
    }

    public Caregiver withOvertime(@Nullable Due from) {
        return new Caregiver(
                start,
                end,
                breaks,
                mode,
                origin,
                destination,
                capacity,
                maxVisits,
                from,
                maxWaiting,
                maxWork,
                underWay);
    }

    public Caregiver withMaxWaiting(int most) {
        return new Caregiver(
                start, end, breaks, mode, origin, destination, capacity, maxVisits, overtime, most, maxWork, underWay);
    }

    public Caregiver withMaxWork(int most) {
        return new Caregiver(
                start,
                end,
                breaks,
                mode,
                origin,
                destination,
                capacity,
                maxVisits,
                overtime,
                maxWaiting,
                most,
                underWay);
    }

    public Caregiver withUnderWay(boolean atWork) {
        return new Caregiver(
                start,
                end,
                breaks,
                mode,
                origin,
                destination,
                capacity,
                maxVisits,
                overtime,
                maxWaiting,
                maxWork,
                atWork);
    }
}

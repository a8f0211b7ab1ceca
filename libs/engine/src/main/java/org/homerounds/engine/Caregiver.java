package org.homerounds.engine;

import org.homerounds.engine.core.Times;
import org.jspecify.annotations.Nullable;

/**
 * A caregiver to plan for. Start from {@link #working}. One with no visits travels nowhere and takes no break.
 *
 * @param mode which of the problem's travel times they go by
 * @param origin the place where their route starts
 * @param destination the place where it ends
 */
public record Caregiver(
        int start, int end, @Nullable Break rest, int mode, int origin, int destination, int capacity, int maxVisits) {
    public Caregiver {
        Bounds.time("A shift's start", start);
        Bounds.within("A shift's end", end, start, Times.LIMIT);
        Bounds.amount("A caregiver's capacity", capacity);
        Bounds.amount("A caregiver's most visits", maxVisits);
    }

    /** From place 0 and back by the first travel times, with no break and no limit but the shift. */
    public static Caregiver working(int start, int end) {
        return new Caregiver(start, end, null, 0, 0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    public Caregiver withBreak(@Nullable Break owed) {
        return new Caregiver(start, end, owed, mode, origin, destination, capacity, maxVisits);
    }

    public Caregiver withMode(int index) {
        return new Caregiver(start, end, rest, index, origin, destination, capacity, maxVisits);
    }

    public Caregiver withEnds(int from, int to) {
        return new Caregiver(start, end, rest, mode, from, to, capacity, maxVisits);
    }

    public Caregiver withCapacity(int load) {
        return new Caregiver(start, end, rest, mode, origin, destination, load, maxVisits);
    }

    public Caregiver withMaxVisits(int most) {
        return new Caregiver(start, end, rest, mode, origin, destination, capacity, most);
    }
}

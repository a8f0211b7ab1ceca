package org.homerounds.engine.core;

import static org.homerounds.engine.core.Times.NEVER;
import static org.homerounds.engine.core.Times.TOO_LATE;

/**
 * A visit, as the search sees it.
 *
 * @param open the first moment of its first window
 * @param close the last moment of its last window
 * @param gaps the stretches between its windows, ascending: a window's last moment, then the next one's first
 * @param team the caregivers who may make it, ascending
 */
public record Task(int open, int close, int[] gaps, int duration, int load, int penalty, int[] team) {
    /** Something other than a visit that starts within one window. */
    public static Task activity(int open, int close, int duration) {
        return new Task(open, close, new int[0], duration, 0, 0, new int[0]);
    }

    public int windows() {
        return gaps.length / 2 + 1;
    }

    public int opens(int window) {
        return window == 0 ? open : gaps[2 * window - 1];
    }

    public int closes(int window) {
        return window == windows() - 1 ? close : gaps[2 * window];
    }

    /** When the visit ends at the earliest for someone who is there at {@code ready}, or {@link Times#NEVER}. */
    public int earliestEnd(int ready) {
        int start = Math.max(ready, open);
        for (int g = 0; g < gaps.length; g += 2) {
            if (start > gaps[g] && start < gaps[g + 1]) {
                start = gaps[g + 1];
            }
        }
        return start > close ? NEVER : start + duration;
    }

    /** When the visit starts at the latest if it must end by {@code due}, or {@link Times#TOO_LATE}. */
    public int latestStart(int due) {
        int start = Math.min(due - duration, close);
        for (int g = 0; g < gaps.length; g += 2) {
            if (start > gaps[g] && start < gaps[g + 1]) {
                start = gaps[g];
            }
        }
        return start < open ? TOO_LATE : start;
    }

    public Task withTeam(int[] caregivers) {
        return new Task(open, close, gaps, duration, load, penalty, caregivers);
    }

    public Task withPenalty(int cost) {
        return new Task(open, close, gaps, duration, load, cost, team);
    }

    /** With the starts outside these moments ruled out. One at least must remain. */
    public Task within(int from, int to) {
        return new Task(earliestEnd(from) - duration, latestStart(to + duration), gaps, duration, load, penalty, team);
    }
}

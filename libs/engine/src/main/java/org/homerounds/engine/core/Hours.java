package org.homerounds.engine.core;

import static org.homerounds.engine.core.Times.NEVER;
import static org.homerounds.engine.core.Times.TOO_LATE;

/** A caregiver's shift and break. With no break, its window lies before the shift, so that it is never pending. */
public record Hours(int start, int end, int breakOpen, int breakClose, int breakDuration) {
    public static Hours withoutBreak(int start, int end) {
        return new Hours(start, end, TOO_LATE, TOO_LATE, 0);
    }

    public boolean hasBreak() {
        return breakClose != TOO_LATE;
    }

    /** When the break ends at the earliest for someone who is free at {@code ready}, or {@link Times#NEVER}. */
    public int earliestBreakEnd(int ready) {
        return ready > breakClose ? NEVER : Math.max(ready, breakOpen) + breakDuration;
    }

    /** When the break starts at the latest if it must end by {@code due}, or {@link Times#TOO_LATE}. */
    public int latestBreakStart(int due) {
        int latest = Math.min(due - breakDuration, breakClose);
        return latest < breakOpen ? TOO_LATE : latest;
    }
}

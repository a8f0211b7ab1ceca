package org.homerounds.model.day;

import java.time.LocalDateTime;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the start of a visit or break in local time, both ends included.
 *
 * @param latestEnd by when a visit that starts in it is over
 * @param preferredLatestStart its soft close, which takes the place of the visit's own
 */
public record Window(
        LocalDateTime earliestStart,
        LocalDateTime latestStart,
        @Nullable LocalDateTime latestEnd,
        @Nullable LocalDateTime preferredLatestStart) {
    public Window(LocalDateTime earliestStart, LocalDateTime latestStart) {
        this(earliestStart, latestStart, null, null);
    }

    /** The last second at which a visit of this length may start in it. */
    public int close(Timeline timeline, double minutes) {
        int close = timeline.second(latestStart);
        return latestEnd == null ? close : Math.min(close, timeline.second(latestEnd) - Timeline.seconds(minutes));
    }

    public Window opening(LocalDateTime earliest) {
        return new Window(earliest, latestStart, latestEnd, preferredLatestStart);
    }

    /** With its hard limits moved, and its soft close where it was. */
    public Window closing(UnaryOperator<LocalDateTime> move) {
        return new Window(
                earliestStart,
                move.apply(latestStart),
                latestEnd == null ? null : move.apply(latestEnd),
                preferredLatestStart);
    }

    Window movedBy(long days) {
        return new Window(
                earliestStart.plusDays(days),
                latestStart.plusDays(days),
                latestEnd == null ? null : latestEnd.plusDays(days),
                preferredLatestStart == null ? null : preferredLatestStart.plusDays(days));
    }
}

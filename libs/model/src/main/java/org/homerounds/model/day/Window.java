package org.homerounds.model.day;

import java.time.LocalDateTime;

/** Bounds the start of a visit or break in local time, both ends included. */
public record Window(LocalDateTime earliestStart, LocalDateTime latestStart) {
    Window movedBy(long days) {
        return new Window(earliestStart.plusDays(days), latestStart.plusDays(days));
    }
}

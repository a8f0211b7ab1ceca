package org.homerounds.model.day;

import java.time.LocalDateTime;

/** Working hours in local time. An end that is not after the start falls on the next day. */
public record Shift(LocalDateTime start, LocalDateTime end) {
    public LocalDateTime actualEnd() {
        return end.isAfter(start) ? end : end.plusDays(1);
    }
}

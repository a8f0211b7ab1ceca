package org.homerounds.model.day;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;

/**
 * Turns local times into whole seconds on one absolute line, so that durations stay right across clock changes.
 * Second 0 opens the day before the date, which keeps every valid time positive.
 */
public final class Timeline {
    private final ZoneId zone;
    private final long origin;

    public Timeline(LocalDate date, ZoneId zone) {
        this.zone = zone;
        this.origin = date.minusDays(1).atStartOfDay(zone).toEpochSecond();
    }

    /** A time that the clocks skip moves forward by the gap; one that they repeat means its first passing. */
    public int second(LocalDateTime local) {
        return Math.toIntExact(local.atZone(zone).toEpochSecond() - origin);
    }

    public int second(OffsetDateTime time) {
        return Math.toIntExact(time.toEpochSecond() - origin);
    }

    public OffsetDateTime time(int second) {
        return OffsetDateTime.ofInstant(Instant.ofEpochSecond(origin + second), zone);
    }

    public static int seconds(double minutes) {
        return (int) Math.round(minutes * 60);
    }
}

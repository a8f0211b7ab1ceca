package org.homerounds.sheets;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One person's days: a caregiver's rounds, or who comes when to a patient. It is handed out and left lying about, so it
 * has no place for a note, a phone number or a way in.
 */
public record Diary(String id, String name, List<Page> days) {
    /**
     * @param published false while nothing can be told of the day
     * @param start with {@code end}, of a caregiver's round
     */
    public record Page(
            LocalDate date,
            boolean published,
            @Nullable OffsetDateTime start,
            @Nullable OffsetDateTime end,
            List<Entry> visits) {}

    /**
     * @param name of the other party; null, as its times are, for a patient's visit that nobody is going to
     * @param address null in a patient's diary
     */
    public record Entry(
            String id,
            @Nullable String name,
            @Nullable String service,
            @Nullable String address,
            @Nullable OffsetDateTime start,
            @Nullable OffsetDateTime end) {}
}

package org.homerounds.sheets;

import java.time.LocalDate;
import java.time.ZoneId;
import org.homerounds.model.day.Centre;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a day apart from its files.
 *
 * @param date a draft of another date is moved to it
 * @param timeZone serves where the draft names none
 * @param centre serves where the draft describes none, or one of another id
 */
public record DaySetting(
        @Nullable LocalDate date,
        @Nullable ZoneId timeZone,
        @Nullable Centre centre) {
    /** For a draft that stands alone. */
    public static final DaySetting NONE = new DaySetting(null, null, null);
}

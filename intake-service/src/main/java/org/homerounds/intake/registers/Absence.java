package org.homerounds.intake.registers;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.stream.Stream;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Shift;
import org.jspecify.annotations.Nullable;

/**
 * Days off, both ends included.
 *
 * @param start with {@code end}, the hours that are off on each of those days; null for all of them
 */
public record Absence(
        LocalDate from,
        LocalDate until,
        @JsonFormat(pattern = "HH:mm") @Nullable LocalTime start,
        @JsonFormat(pattern = "HH:mm") @Nullable LocalTime end) {
    static Absence read(JsonValue json, EntryForm form) {
        json.object("from", "until", "start", "end");
        Absence absence = new Absence(
                CommonValues.date(json.get("from")),
                CommonValues.date(json.get("until")),
                json.get("start").optional(form::time).orElse(null),
                json.get("end").optional(form::time).orElse(null));
        if (absence.until.isBefore(absence.from)) {
            json.get("until").refuse("is before the absence starts, on " + absence.from);
        }
        if ((absence.start == null) != (absence.end == null)) {
            json.get(absence.start == null ? "start" : "end").refuse("is missing; a start and an end go together");
        }
        return absence;
    }

    boolean takesAllOf(LocalDate date) {
        return start == null && covers(date);
    }

    /** Its hours that a shift of this date may meet, past midnight too. */
    Stream<Shift> hoursAround(LocalDate date) {
        return start == null || end == null
                ? Stream.empty()
                : Stream.of(date.minusDays(1), date, date.plusDays(1))
                        .filter(this::covers)
                        .map(day -> new Shift(day.atTime(start), day.atTime(end)));
    }

    private boolean covers(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(until);
    }
}

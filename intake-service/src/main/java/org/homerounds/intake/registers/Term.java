package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * The weeks in which a standing visit or a shift holds. Both ends are included.
 *
 * @param everyWeeks counted from the week of {@code from}; null for every week
 */
public record Term(
        @Nullable LocalDate from,
        @Nullable LocalDate until,
        @Nullable Integer everyWeeks) {

    private static final int MOST_WEEKS = 52;

    static Term read(JsonValue json, EntryForm form) {
        LocalDate from = json.get("from").optional(CommonValues::date).orElse(null);
        LocalDate until = json.get("until").optional(CommonValues::date).orElse(null);
        Integer weeks = json.get("everyWeeks").optional(JsonValue::integer).orElse(null);
        form.rules().range(json.get("everyWeeks").field(), weeks, 1, MOST_WEEKS);
        if (weeks != null && weeks > 1 && from == null) {
            json.get("from").refuse("is missing; the weeks are counted from it");
        }
        if (from != null && until != null && until.isBefore(from)) {
            json.get("until").refuse("is before the first date, " + from);
        }
        return new Term(from, until, weeks == null || weeks <= 1 ? null : weeks);
    }

    boolean covers(LocalDate date) {
        return (from == null || !date.isBefore(from))
                && (until == null || !date.isAfter(until))
                && (from == null || weeksBetween(from, date) % weeks() == 0);
    }

    /** Whether the two can fall in the same week. */
    boolean meets(Term other) {
        if (endsBefore(other) || other.endsBefore(this)) {
            return false;
        }
        long common = BigInteger.valueOf(weeks())
                .gcd(BigInteger.valueOf(other.weeks()))
                .longValue();
        return from == null || other.from == null || weeksBetween(from, other.from) % common == 0;
    }

    private boolean endsBefore(Term other) {
        return until != null && other.from != null && until.isBefore(other.from);
    }

    private int weeks() {
        return requireNonNullElse(everyWeeks, 1);
    }

    private static long weeksBetween(LocalDate one, LocalDate other) {
        return ChronoUnit.WEEKS.between(Weekday.MON.in(one), Weekday.MON.in(other));
    }
}

package org.homerounds.intake.fhir;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** All the time that a FHIR date or dateTime stands for: a year, a month, a day, a minute, a second or less. */
record Moments(ZonedDateTime from, ZonedDateTime before, boolean timed) {

    private static final Pattern FORM = Pattern.compile(
            "(\\d{4})(?:-(\\d\\d)(?:-(\\d\\d)(?:T(\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,9})?)?)(Z|[+-]\\d\\d:\\d\\d)?)?)?)?");

    /** @param zone the centre's, in which the result is given, and a text with no offset is read */
    static Moments of(@Nullable String text, ZoneId zone, String element) {
        Matcher parts = FORM.matcher(requireNonNullElse(text, ""));
        try {
            if (parts.matches()) {
                return of(parts, zone);
            }
        } catch (DateTimeException e) {
            throw new Refusal(element, "is no date or time that exists");
        }
        throw new Refusal(element, "must be a date such as 2027-01-11, or a time such as 2027-01-11T09:30:00+01:00");
    }

    private static Moments of(Matcher parts, ZoneId zone) {
        LocalDate date = LocalDate.of(
                Integer.parseInt(parts.group(1)),
                Integer.parseInt(requireNonNullElse(parts.group(2), "1")),
                Integer.parseInt(requireNonNullElse(parts.group(3), "1")));
        if (parts.group(4) == null) {
            ChronoUnit unit = parts.group(2) == null
                    ? ChronoUnit.YEARS
                    : parts.group(3) == null ? ChronoUnit.MONTHS : ChronoUnit.DAYS;
            return new Moments(date.atStartOfDay(zone), date.plus(1, unit).atStartOfDay(zone), false);
        }
        ZonedDateTime from = date.atTime(LocalTime.parse(parts.group(4)))
                .atZone(parts.group(7) == null ? zone : ZoneOffset.of(parts.group(7)))
                .withZoneSameInstant(zone);
        ChronoUnit unit = parts.group(5) == null
                ? ChronoUnit.MINUTES
                : parts.group(6) == null ? ChronoUnit.SECONDS : ChronoUnit.MILLIS;
        return new Moments(from, from.plus(1, unit), true);
    }

    LocalDate firstDate() {
        return from.toLocalDate();
    }

    LocalDate lastDate() {
        return before.minusNanos(1).toLocalDate();
    }

    String clock() {
        return from.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString();
    }
}

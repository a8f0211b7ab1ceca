package org.homerounds.intake.reports;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.formats.json.ReplanRequestJson;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.http.Bodies;
import org.homerounds.model.day.Day;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.ValueRules;
import org.jspecify.annotations.Nullable;

/**
 * A report as its sender gives it.
 *
 * @param plan the one that the sender had before them
 * @param minutes how much later than in that plan it will start
 */
record Sent(
        UUID id,
        String visit,
        Report.Kind kind,
        @Nullable UUID plan,
        @Nullable Instant at,
        Report.@Nullable Reason reason,
        @Nullable Integer minutes,
        @Nullable String note) {

    private static final int MOST_MINUTES = 600;
    private static final int LONGEST_NOTE = 500;
    private static final List<Report.Kind> KINDS =
            List.of(Report.Kind.STARTED, Report.Kind.DONE, Report.Kind.NOT_MADE, Report.Kind.LATE, Report.Kind.UNDO);

    static Sent read(byte @Nullable [] body, Day day) {
        Faults faults = new Faults();
        JsonValue json =
                Bodies.parse(body, faults).object("id", "visit", "kind", "plan", "at", "reason", "minutes", "note");
        Report.Kind kind = json.get("kind").oneOf(KINDS);
        Sent sent = new Sent(
                uuid(json.get("id")),
                json.get("visit").text(),
                kind,
                json.get("plan").optional(Sent::uuid).orElse(null),
                json.get("at").optional(at -> time(at, day).toInstant()).orElse(null),
                onlyFor(
                        Report.Kind.NOT_MADE,
                        kind,
                        json.get("reason"),
                        value -> value.oneOf(List.of(Report.Reason.values()))),
                onlyFor(Report.Kind.LATE, kind, json.get("minutes"), JsonValue::integer),
                json.get("note")
                        .optional(Sent::note)
                        .filter(note -> !note.isBlank())
                        .orElse(null));
        new ValueRules(faults).range("minutes", sent.minutes, 1, MOST_MINUTES);
        faults.throwIfAny();
        return sent;
    }

    static Sent mark(String visit, boolean done) {
        return new Sent(
                UUID.randomUUID(), visit, done ? Report.Kind.DONE : Report.Kind.UNDO, null, null, null, null, null);
    }

    /** A time of the day, or of a night that reaches into it or out of it. */
    static OffsetDateTime time(JsonValue value, Day day) {
        OffsetDateTime time = value.parsed(
                ReplanRequestJson.TIME_FORM,
                text -> ReplanRequestJson.time(text, day),
                ReplanRequestJson.time("00:00", day));
        LocalDate date = time.toLocalDate();
        if (date.isBefore(day.date().minusDays(1)) || date.isAfter(day.date().plusDays(2))) {
            value.refuse("is more than a day from the date, " + day.date());
        }
        return time;
    }

    private static UUID uuid(JsonValue value) {
        return value.parsed("a UUID", UUID::fromString, new UUID(0, 0));
    }

    private static String note(JsonValue value) {
        String note = value.text();
        if (note.length() > LONGEST_NOTE) {
            value.refuse("is longer than " + LONGEST_NOTE + " characters");
        } else if (note.codePoints().anyMatch(c -> Character.isISOControl(c) && !Character.isWhitespace(c))) {
            value.refuse("holds a control character");
        }
        return note;
    }

    private static <T> @Nullable T onlyFor(
            Report.Kind owner, Report.Kind kind, JsonValue value, Function<JsonValue, T> reader) {
        if (kind == owner) {
            return reader.apply(value);
        }
        if (value.isPresent()) {
            value.refuse("goes only with the kind " + owner);
        }
        return null;
    }
}

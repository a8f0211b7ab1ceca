package org.homerounds.intake.registers;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Window;
import org.homerounds.model.validation.Limits;
import org.jspecify.annotations.Nullable;

/** A caregiver's hours on some days of the week. In a shift past midnight, the early times fall on the next day. */
public record UsualShift(
        List<Weekday> days,
        @JsonUnwrapped Term term,
        @JsonFormat(pattern = "HH:mm") LocalTime start,
        @JsonFormat(pattern = "HH:mm") LocalTime end,
        @JsonProperty("break") @Nullable UsualBreak rest,
        @Nullable List<UsualBreak> otherBreaks,
        @Nullable List<Hours> timeOff) {
    /** The time between the parts of a split shift. */
    public record Hours(
            @JsonFormat(pattern = "HH:mm") LocalTime start,
            @JsonFormat(pattern = "HH:mm") LocalTime end) {
        static Hours read(JsonValue json, EntryForm form) {
            json.object("start", "end");
            return new Hours(form.time(json.get("start")), form.time(json.get("end")));
        }
    }

    /** A break of the shift. */
    public record UsualBreak(
            @JsonFormat(pattern = "HH:mm") LocalTime earliestStart,
            @JsonFormat(pattern = "HH:mm") LocalTime latestStart,
            double minutes,
            @Nullable Boolean onlyIfStillOut) {
        static UsualBreak read(JsonValue json, EntryForm form) {
            json.object("earliestStart", "latestStart", "minutes", "onlyIfStillOut");
            return new UsualBreak(
                    form.time(json.get("earliestStart")),
                    form.time(json.get("latestStart")),
                    form.number(json.get("minutes"), 1, Limits.MINUTES),
                    json.get("onlyIfStillOut").optional(JsonValue::bool).orElse(null));
        }
    }

    static UsualShift read(JsonValue json, EntryForm form) {
        json.object("days", "start", "end", "break", "otherBreaks", "timeOff", "from", "until", "everyWeeks");
        UsualShift shift = new UsualShift(
                form.weekdays(json.get("days")),
                Term.read(json, form),
                form.time(json.get("start")),
                form.time(json.get("end")),
                json.get("break")
                        .optional(value -> UsualBreak.read(value, form))
                        .orElse(null),
                form.optionalList(json.get("otherBreaks"), value -> UsualBreak.read(value, form)),
                form.optionalList(json.get("timeOff"), value -> Hours.read(value, form)));
        if (shift.timeOff != null) {
            form.rules().count(json.get("timeOff").field(), shift.timeOff.size(), Limits.TIMES_OFF);
            if (shift.on(LocalDate.EPOCH).parts().stream()
                    .anyMatch(part -> !part.end().isAfter(part.start()))) {
                json.get("timeOff").refuse("must lie inside the shift and in order, with work before and after each");
            }
        }
        String misfit = "cannot fit the shift from " + shift.start + " to " + shift.end;
        if (shift.rest != null && !shift.fits(shift.rest)) {
            json.get("break").refuse(misfit);
        }
        if (shift.otherBreaks != null) {
            form.rules().count(json.get("otherBreaks").field(), shift.otherBreaks.size(), Limits.OTHER_BREAKS);
            if (!shift.otherBreaks.stream().allMatch(shift::fits)) {
                json.get("otherBreaks").refuse("holds a break that " + misfit);
            }
        }
        return shift;
    }

    boolean fallsOn(LocalDate date) {
        return days.contains(Weekday.of(date)) && term.covers(date);
    }

    boolean clashesWith(UsualShift other) {
        return !Collections.disjoint(days, other.days) && term.meets(other.term);
    }

    Shift on(LocalDate date) {
        return new Shift(
                date.atTime(start),
                date.atTime(end),
                Stream.ofNullable(timeOff)
                        .flatMap(List::stream)
                        .map(off -> new Shift(during(date, off.start()), during(date, off.end())))
                        .toList());
    }

    @Nullable
    Break breakOn(LocalDate date) {
        return rest == null ? null : dated(rest, date);
    }

    List<Break> otherBreaksOn(LocalDate date) {
        return otherBreaks == null
                ? List.of()
                : otherBreaks.stream().map(other -> dated(other, date)).toList();
    }

    private Break dated(UsualBreak usual, LocalDate date) {
        return new Break(
                new Window(during(date, usual.earliestStart()), during(date, usual.latestStart())),
                usual.minutes(),
                Boolean.TRUE.equals(usual.onlyIfStillOut()));
    }

    private LocalDateTime during(LocalDate date, LocalTime time) {
        boolean pastMidnight = !end.isAfter(start) && time.isBefore(end);
        return date.plusDays(pastMidnight ? 1 : 0).atTime(time);
    }

    private boolean fits(UsualBreak usual) {
        return TimeOff.fits(dated(usual, LocalDate.EPOCH), on(LocalDate.EPOCH));
    }
}

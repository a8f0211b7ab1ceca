package org.homerounds.intake.registers;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.WorkingTime;

/** Takes hours out of a caregiver's shift. */
public final class TimeOff {
    private TimeOff() {}

    /** Empty if nothing is left of the shift. A break that no longer fits is not due, and no overtime reaches into the hours. */
    public static Optional<Caregiver> from(Caregiver caregiver, LocalDateTime start, LocalDateTime end) {
        Shift shift = caregiver.shift();
        LocalDateTime first = shift.start();
        LocalDateTime last = shift.actualEnd();
        if (!end.isAfter(first)) {
            return Optional.of(caregiver);
        }
        if (start.isAfter(first)) {
            last = Collections.min(List.of(last, start));
        } else {
            first = end;
        }
        if (!first.isBefore(last)) {
            return Optional.empty();
        }
        Shift left = first.equals(shift.start()) && last.equals(shift.actualEnd()) ? shift : new Shift(first, last);
        WorkingTime terms = caregiver.workingTime();
        double overtime = start.isBefore(last)
                ? terms.maxOvertimeMinutes()
                : Math.min(terms.maxOvertimeMinutes(), (double)
                        Duration.between(last, start).toMinutes());
        Break rest = caregiver.breakRule();
        return Optional.of(new Caregiver(
                caregiver.id(),
                caregiver.name(),
                caregiver.skills(),
                left,
                rest != null && fits(rest, left) ? rest : null,
                caregiver.vehicle(),
                caregiver.maxVisits(),
                new WorkingTime(
                        overtime,
                        terms.otherBreaks().stream()
                                .filter(other -> fits(other, left))
                                .toList(),
                        terms.owedBreak(),
                        terms.maxWorkMinutes(),
                        terms.maxWaitingMinutes()),
                caregiver.ends(),
                caregiver.traits()));
    }

    static boolean fits(Break rule, Shift shift) {
        LocalDateTime first =
                Collections.max(List.of(shift.start(), rule.window().earliestStart()));
        return !first.isAfter(rule.window().latestStart())
                && !first.plusSeconds(Timeline.seconds(rule.minutes())).isAfter(shift.actualEnd());
    }
}

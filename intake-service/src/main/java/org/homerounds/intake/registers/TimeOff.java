package org.homerounds.intake.registers;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.validation.Limits;

/** Takes hours out of a caregiver's shift. */
public final class TimeOff {
    private TimeOff() {}

    /** Empty if nothing is left of the shift. A break that no longer fits is not due, and no overtime reaches into the hours. */
    public static Optional<Caregiver> from(Caregiver caregiver, LocalDateTime start, LocalDateTime end) {
        Shift shift = caregiver.shift();
        return shift.without(start, end)
                .flatMap(TimeOff::inFewParts)
                .map(left -> within(caregiver, left.parts().equals(shift.parts()) ? shift : left, start));
    }

    /** Past a day's limit, the shortest part is not worked. */
    private static Optional<Shift> inFewParts(Shift shift) {
        Shift shortest = Collections.min(
                shift.parts(), Comparator.comparing(part -> Duration.between(part.start(), part.end())));
        return shift.timeOff().size() > Limits.TIMES_OFF
                ? shift.without(shortest.start(), shortest.end())
                : Optional.of(shift);
    }

    private static Caregiver within(Caregiver caregiver, Shift left, LocalDateTime off) {
        WorkingTime terms = caregiver.workingTime();
        double overtime = off.isBefore(left.actualEnd())
                ? terms.maxOvertimeMinutes()
                : Math.min(terms.maxOvertimeMinutes(), (double)
                        Duration.between(left.actualEnd(), off).toMinutes());
        Predicate<Break> due = rule -> left.equals(caregiver.shift()) || fits(rule, left);
        return new Caregiver(
                caregiver.id(),
                caregiver.name(),
                caregiver.skills(),
                left,
                Optional.ofNullable(caregiver.breakRule()).filter(due).orElse(null),
                caregiver.vehicle(),
                caregiver.maxVisits(),
                new WorkingTime(
                        overtime,
                        terms.otherBreaks().stream().filter(due).toList(),
                        terms.owedBreak(),
                        terms.maxWorkMinutes(),
                        terms.maxWaitingMinutes()),
                caregiver.ends(),
                caregiver.traits());
    }

    static boolean fits(Break rule, Shift shift) {
        return shift.parts().stream().anyMatch(part -> {
            LocalDateTime first =
                    Collections.max(List.of(part.start(), rule.window().earliestStart()));
            return !first.isAfter(rule.window().latestStart())
                    && !first.plusSeconds(Timeline.seconds(rule.minutes())).isAfter(part.end());
        });
    }
}

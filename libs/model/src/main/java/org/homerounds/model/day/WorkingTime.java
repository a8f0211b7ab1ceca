package org.homerounds.model.day;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A caregiver's terms beyond a shift with one break. */
public record WorkingTime(
        double maxOvertimeMinutes,
        List<Break> otherBreaks,
        @Nullable OwedBreak owedBreak) {
    public static final WorkingTime USUAL = new WorkingTime(0, List.of(), null);

    /**
     * Owed by one who is still out {@code afterHours} into the shift, and started in the second half of those hours.
     * A fixed break that is as long and must start by then stands for it.
     */
    public record OwedBreak(double afterHours, double minutes) {}

    public WorkingTime {
        otherBreaks = List.copyOf(otherBreaks);
    }

    WorkingTime movedBy(long days) {
        return new WorkingTime(
                maxOvertimeMinutes,
                otherBreaks.stream().map(rest -> rest.movedBy(days)).toList(),
                owedBreak);
    }
}

package org.homerounds.model.day;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A caregiver's terms beyond a shift with one break.
 *
 * @param maxWorkMinutes from their route's start to its end, less breaks and time off; null for no limit
 * @param maxWaitingMinutes in all; null for no limit
 */
public record WorkingTime(
        double maxOvertimeMinutes,
        List<Break> otherBreaks,
        @Nullable OwedBreak owedBreak,
        @Nullable Double maxWorkMinutes,
        @Nullable Double maxWaitingMinutes) {
    public static final WorkingTime USUAL = new WorkingTime(0, List.of(), null);

    /**
     * Nobody works more than {@code afterHours} on end, counted from when their work began. Any break as long as this
     * one ends a stretch, as does time off. Where the fixed breaks do not suffice, this one is added.
     */
    public record OwedBreak(double afterHours, double minutes) {}

    public WorkingTime {
        otherBreaks = List.copyOf(otherBreaks);
    }

    /** With no cap on work or waiting. */
    public WorkingTime(double maxOvertimeMinutes, List<Break> otherBreaks, @Nullable OwedBreak owedBreak) {
        this(maxOvertimeMinutes, otherBreaks, owedBreak, null, null);
    }

    public WorkingTime withMaxWorkMinutes(@Nullable Double most) {
        return new WorkingTime(maxOvertimeMinutes, otherBreaks, owedBreak, most, maxWaitingMinutes);
    }

    public WorkingTime withMaxWaitingMinutes(@Nullable Double most) {
        return new WorkingTime(maxOvertimeMinutes, otherBreaks, owedBreak, maxWorkMinutes, most);
    }

    WorkingTime movedBy(long days) {
        return new WorkingTime(
                maxOvertimeMinutes,
                otherBreaks.stream().map(rest -> rest.movedBy(days)).toList(),
                owedBreak,
                maxWorkMinutes,
                maxWaitingMinutes);
    }
}

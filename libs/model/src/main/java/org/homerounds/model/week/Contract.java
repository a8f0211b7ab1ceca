package org.homerounds.model.week;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.homerounds.model.day.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * A caregiver's limits across days. Work is the time from a route's start to its end, less its breaks, and belongs to
 * the date of its plan.
 *
 * @param maxWorkMinutes over all the days that are planned
 * @param maxWeeklyWorkMinutes in each calendar week from Monday to Sunday, with the other work that starts in it
 * @param minRestHours from the end of one route or other work to the start of the next
 * @param otherWork outside the days that are planned
 */
public record Contract(
        String caregiver,
        @Nullable Double maxWorkMinutes,
        @Nullable Double maxWeeklyWorkMinutes,
        double minRestHours,
        List<OtherWork> otherWork) {
    /** A route of another plan, or any other duty, in local time. */
    public record OtherWork(LocalDateTime start, LocalDateTime end, double breakMinutes) {}

    /** A bound on the work from one date to another, both included, of which some is done outside the plans. */
    record Limit(LocalDate from, LocalDate to, long maxSeconds, long otherSeconds) {
        boolean covers(LocalDate date) {
            return !date.isBefore(from) && !date.isAfter(to);
        }
    }

    public Contract {
        otherWork = List.copyOf(otherWork);
    }

    public Contract(String caregiver, @Nullable Double maxWorkMinutes, double minRestHours) {
        this(caregiver, maxWorkMinutes, null, minRestHours, List.of());
    }

    List<Limit> limits(Week week) {
        List<Limit> limits = new ArrayList<>();
        if (maxWorkMinutes != null) {
            limits.add(new Limit(week.firstDate(), week.lastDate(), (long) (maxWorkMinutes * 60), 0));
        }
        if (maxWeeklyWorkMinutes != null) {
            for (LocalDate monday :
                    week.dates().stream().map(Contract::mondayOf).distinct().toList()) {
                long other = otherWork.stream()
                        .filter(work -> mondayOf(work.start().toLocalDate()).equals(monday))
                        .mapToLong(work -> seconds(work, week.timeZone()))
                        .sum();
                limits.add(new Limit(monday, monday.plusDays(6), (long) (maxWeeklyWorkMinutes * 60), other));
            }
        }
        return limits;
    }

    private static LocalDate mondayOf(LocalDate date) {
        return date.with(DayOfWeek.MONDAY);
    }

    private static long seconds(OtherWork work, ZoneId zone) {
        return Duration.between(work.start().atZone(zone), work.end().atZone(zone))
                        .toSeconds()
                - Timeline.seconds(work.breakMinutes());
    }
}

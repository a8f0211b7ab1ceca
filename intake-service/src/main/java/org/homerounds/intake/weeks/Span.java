package org.homerounds.intake.weeks;

import java.time.LocalDate;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.registers.Weekday;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.week.WeekLimits;
import org.homerounds.platform.tenancy.Caller;
import org.jspecify.annotations.Nullable;

/** Names days of a centre that follow each other. Both ends are included. */
public record Span(String tenant, String centre, LocalDate first, LocalDate last) {
    private static final int USUAL_DAYS = 7;

    /** The days that a path and its {@code ?days=} name, if the caller plans for their centre. */
    public static Span of(Caller caller, String centre, String date, @Nullable String days) {
        DayKey first = DayKey.of(caller, centre, date);
        int count = days == null ? USUAL_DAYS : days.matches("[0-9]{1,2}") ? Integer.parseInt(days) : 0;
        if (count < 1 || count > WeekLimits.DAYS) {
            throw new InvalidInputException("days", "must be a whole number from 1 to " + WeekLimits.DAYS);
        }
        return new Span(first.tenant(), centre, first.date(), first.date().plusDays(count - 1L));
    }

    public static Span of(DayKey day) {
        return new Span(day.tenant(), day.centre(), day.date(), day.date());
    }

    public List<LocalDate> dates() {
        return first.datesUntil(last.plusDays(1)).toList();
    }

    public List<DayKey> days() {
        return dates().stream().map(this::day).toList();
    }

    public DayKey day(LocalDate date) {
        return new DayKey(tenant, centre, date);
    }

    public boolean covers(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    public Span between(LocalDate from, LocalDate until) {
        return new Span(tenant, centre, from, until);
    }

    /** From the Monday of its first week to the Sunday of its last. */
    public Span wholeWeeks() {
        return between(Weekday.MON.in(first), Weekday.SUN.in(last));
    }

    public List<LocalDate> mondays() {
        return dates().stream().map(Weekday.MON::in).distinct().toList();
    }

    /** Binds {@code :tenant}, {@code :centre}, {@code :first} and {@code :last}. */
    public <T> Mutiny.SelectionQuery<T> bind(Mutiny.SelectionQuery<T> query) {
        return query.setParameter("tenant", tenant)
                .setParameter("centre", centre)
                .setParameter("first", first)
                .setParameter("last", last);
    }
}

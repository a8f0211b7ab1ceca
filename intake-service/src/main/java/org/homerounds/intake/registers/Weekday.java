package org.homerounds.intake.registers;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A day of the week, Monday first. */
public enum Weekday {
    MON,
    TUE,
    WED,
    THU,
    FRI,
    SAT,
    SUN;

    public static Weekday of(LocalDate date) {
        return values()[date.getDayOfWeek().getValue() - 1];
    }

    /** From the Monday to the Sunday. */
    public static List<LocalDate> datesAround(LocalDate date) {
        return Stream.of(values()).map(day -> day.in(date)).toList();
    }

    /** Its date in the week of another. */
    public LocalDate in(LocalDate week) {
        return week.with(DayOfWeek.of(number()));
    }

    /** From 1 to 7. */
    int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.homerounds.intake.registers;

import java.time.LocalDate;
import java.util.Locale;

/** A day of the week, Monday first. */
public enum Weekday {
    MON,
    TUE,
    WED,
    THU,
    FRI,
    SAT,
    SUN;

    static Weekday of(LocalDate date) {
        return values()[date.getDayOfWeek().getValue() - 1];
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.homerounds.intake.figures;

import java.util.List;
import java.util.stream.Stream;
import org.homerounds.intake.days.DayKey;
import org.jspecify.annotations.Nullable;

/** The conditions of a query, with their values. */
record Where(String text, List<Object> values) {

    static Where tenant(String tenant) {
        return new Where("tenant = ?", List.of(tenant));
    }

    static Where day(DayKey day) {
        return tenant(day.tenant()).and("centre = ?", day.centre()).and("date = ?", day.date());
    }

    /** With no value, the condition is left out. */
    Where and(String condition, @Nullable Object value) {
        return value == null
                ? this
                : new Where(
                        text + " and " + condition,
                        Stream.concat(values.stream(), Stream.of(value)).toList());
    }

    @Override
    public String toString() {
        return " where " + text + " ";
    }
}

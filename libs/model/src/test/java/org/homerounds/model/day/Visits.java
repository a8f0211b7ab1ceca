package org.homerounds.model.day;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;

/** Visits written in a line. */
final class Visits {
    static final LocalDate DATE = LocalDate.of(2027, 1, 11);

    private Visits() {}

    /** From "patient/name/address/window/minutes/service/skill", where all may be empty and the last ones left off. */
    static Visit visit(String id, String line) {
        String[] part = (line + "///////").split("/", -1);
        List<Window> windows = part[3].isEmpty() ? List.of() : List.of(window(part[3].split("-", -1)));
        return new Visit(
                        id,
                        given(part[0]),
                        given(part[1]),
                        given(part[2]),
                        null,
                        null,
                        part[4].isEmpty() ? 30 : Double.parseDouble(part[4]),
                        part[6].isEmpty() ? List.of() : List.of(part[6]),
                        windows,
                        null,
                        Visit.DEFAULT_PENALTY,
                        0)
                .withCare(new Care(given(part[5]), null, null, null));
    }

    private static Window window(String[] ends) {
        return new Window(DATE.atTime(LocalTime.parse(ends[0])), DATE.atTime(LocalTime.parse(ends[1])));
    }

    private static String given(String text) {
        return text.isEmpty() ? null : text;
    }
}

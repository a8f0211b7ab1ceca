package org.homerounds.intake.registers;

import java.time.LocalDate;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * Days with no visits, such as a stay in hospital. Both ends are included.
 *
 * @param until null while its end is not known
 */
public record Pause(LocalDate from, @Nullable LocalDate until) {
    static Pause read(JsonValue json) {
        json.object("from", "until");
        LocalDate from = CommonValues.date(json.get("from"));
        LocalDate until = json.get("until").optional(CommonValues::date).orElse(null);
        if (until != null && until.isBefore(from)) {
            json.get("until").refuse("is before the pause starts, on " + from);
        }
        return new Pause(from, until);
    }

    boolean covers(LocalDate date) {
        return !date.isBefore(from) && (until == null || !date.isAfter(until));
    }
}

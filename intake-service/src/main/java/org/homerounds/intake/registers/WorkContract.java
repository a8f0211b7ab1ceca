package org.homerounds.intake.registers;

import org.homerounds.formats.json.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * What a caregiver's contract allows.
 *
 * @param weeklyHours of work from Monday to Sunday, breaks aside
 * @param minRestHours from the end of one round to the start of the next
 */
public record WorkContract(
        @Nullable Double weeklyHours, @Nullable Double minRestHours) {
    private static final int HOURS_OF_A_WEEK = 168;
    private static final int LONGEST_REST = 24;

    static WorkContract read(JsonValue json, EntryForm form) {
        json.object("weeklyHours", "minRestHours");
        return new WorkContract(
                json.get("weeklyHours")
                        .optional(hours -> form.number(hours, 0, HOURS_OF_A_WEEK))
                        .orElse(null),
                json.get("minRestHours")
                        .optional(hours -> form.number(hours, 0, LONGEST_REST))
                        .orElse(null));
    }
}

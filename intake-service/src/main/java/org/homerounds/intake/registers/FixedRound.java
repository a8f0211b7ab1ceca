package org.homerounds.intake.registers;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.LocalTime;
import java.util.List;
import org.homerounds.formats.json.JsonValue;
import org.jspecify.annotations.Nullable;

/** The usual caregivers or time that a planner has given a standing visit, in place of those of its published weeks. */
public record FixedRound(
        @Nullable List<String> caregivers,
        @JsonFormat(pattern = "HH:mm") @Nullable LocalTime start) {
    static FixedRound read(JsonValue json, EntryForm form) {
        json.object("caregivers", "start");
        return new FixedRound(
                form.optionalList(json.get("caregivers"), id -> form.reference(id, Register.CAREGIVERS)),
                json.get("start").optional(form::time).orElse(null));
    }
}

package org.homerounds.intake.registers;

import java.util.List;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.validation.Limits;
import org.jspecify.annotations.Nullable;

/** A type of visit, with its usual length and the skills that it needs. */
public record Service(String id, @Nullable String name, double minutes, List<String> skills, boolean retired)
        implements Entry {
    static Service read(JsonValue json, EntryForm form) {
        json.object("id", "name", "minutes", "skills", "retired");
        return new Service(
                form.id(json),
                form.text(json.get("name")),
                form.number(json.get("minutes"), 0, Limits.MINUTES),
                form.skills(json.get("skills")),
                form.retired(json));
    }
}

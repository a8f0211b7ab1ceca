package org.homerounds.intake.registers;

import java.util.List;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.model.validation.Limits;
import org.jspecify.annotations.Nullable;

/** A centre's car or bicycle, or going on foot. */
public record VehicleEntry(
        String id,
        @Nullable String name,
        TravelMode mode,
        @Nullable Integer capacity,
        boolean retired) implements Entry {
    static VehicleEntry read(JsonValue json, EntryForm form) {
        json.object("id", "name", "mode", "capacity", "retired");
        return new VehicleEntry(
                form.id(json),
                form.text(json.get("name")),
                json.get("mode").oneOf(List.of(TravelMode.values())),
                form.optionalCount(json.get("capacity"), Limits.LOAD),
                form.retired(json));
    }
}

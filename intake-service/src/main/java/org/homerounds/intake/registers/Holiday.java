package org.homerounds.intake.registers;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * A public holiday.
 *
 * @param yearly whether it falls on the same day of every year
 * @param centres those that keep it; null for all
 */
public record Holiday(
        String id,
        @Nullable String name,
        LocalDate date,
        boolean yearly,
        @Nullable List<String> centres,
        boolean retired)
        implements Entry {
    static Holiday read(JsonValue json, EntryForm form) {
        json.object("id", "name", "date", "yearly", "centres", "retired");
        return new Holiday(
                form.id(json),
                form.text(json.get("name")),
                CommonValues.date(json.get("date")),
                json.get("yearly").optional(JsonValue::bool).orElse(false),
                form.optionalList(json.get("centres"), centre -> form.reference(centre, Register.CENTRES)),
                form.retired(json));
    }

    boolean fallsOn(LocalDate other, String centre) {
        return !retired
                && (centres == null || centres.contains(centre))
                && (yearly ? MonthDay.from(date).equals(MonthDay.from(other)) : date.equals(other));
    }

    @Override
    public List<String> otherWords() {
        return List.of(date.toString());
    }
}

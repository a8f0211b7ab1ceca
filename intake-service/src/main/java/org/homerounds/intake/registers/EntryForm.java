package org.homerounds.intake.registers;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Location;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.ValueRules;
import org.jspecify.annotations.Nullable;

/** Reads and checks the fields that entries share, recording every fault. */
public final class EntryForm {
    private static final int MOST_ITEMS = 200;
    private static final int LONGEST_ID = 80;

    private final Faults faults;
    private final ValueRules rules;
    private final Function<Register<?>, Set<String>> idsOf;
    private final Map<Register<?>, Set<String>> known = new HashMap<>();

    EntryForm(Faults faults, Function<Register<?>, Set<String>> idsOf) {
        this.faults = faults;
        this.rules = new ValueRules(faults);
        this.idsOf = idsOf;
    }

    Faults faults() {
        return faults;
    }

    ValueRules rules() {
        return rules;
    }

    /** Shorter than a day's ids, since a standing visit's id is its patient's with its own. */
    String id(JsonValue entry) {
        JsonValue id = entry.get("id");
        rules.code(id.field(), id.text());
        if (id.text().length() > LONGEST_ID) {
            id.refuse("is longer than " + LONGEST_ID + " characters");
        }
        return id.text();
    }

    boolean retired(JsonValue entry) {
        return entry.get("retired").optional(JsonValue::bool).orElse(false);
    }

    @Nullable
    String text(JsonValue value) {
        String text = CommonValues.optionalText(value);
        rules.text(value.field(), text);
        return filled(text);
    }

    /** Its notes, access and phone. */
    Care care(JsonValue entry) {
        Care care = CommonValues.care(entry);
        rules.care("", care);
        return new Care(null, filled(care.notes()), filled(care.access()), filled(care.phone()));
    }

    @Nullable
    String notes(JsonValue part) {
        Care care = new Care(null, CommonValues.optionalText(part.get("notes")), null, null);
        rules.care(part.field() + ".", care);
        return filled(care.notes());
    }

    private static @Nullable String filled(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }

    Location location(JsonValue value) {
        Location location = CommonValues.location(value);
        rules.location(value.field(), location);
        return location;
    }

    double number(JsonValue value, double least, double most) {
        rules.range(value.field(), value.number(), least, most);
        return value.number();
    }

    @Nullable
    Integer optionalCount(JsonValue value, int most) {
        Integer count = value.optional(JsonValue::integer).orElse(null);
        rules.range(value.field(), count, 0, most);
        return count;
    }

    LocalTime time(JsonValue value) {
        return value.parsed(
                "a time such as \"09:30\"",
                text -> LocalTime.parse(text, DateTimeFormatter.ofPattern("HH:mm")),
                LocalTime.MIDNIGHT);
    }

    List<Weekday> weekdays(JsonValue value) {
        List<Weekday> days = value.list(day -> day.oneOf(List.of(Weekday.values())));
        if (days.isEmpty()) {
            value.refuse("needs at least one day of the week");
        }
        return days.stream().distinct().sorted().toList();
    }

    <T> List<T> list(JsonValue value, Function<JsonValue, T> reader) {
        List<T> items = value.optional(list -> list.list(reader)).orElse(List.of());
        rules.count(value.field(), items.size(), MOST_ITEMS);
        return items;
    }

    /** Null for none, which keeps a field that most entries do without out of their documents. */
    <T> @Nullable List<T> optionalList(JsonValue value, Function<JsonValue, T> reader) {
        List<T> items = list(value, reader);
        return items.isEmpty() ? null : items;
    }

    String language(JsonValue value) {
        rules.id(value.field(), value.text());
        return value.text();
    }

    List<String> skills(JsonValue value) {
        return list(value, skill -> reference(skill, Register.SKILLS));
    }

    /** The id of an entry in another register. */
    String reference(JsonValue value, Register<?> register) {
        String id = value.text();
        if (!known.computeIfAbsent(register, idsOf).contains(id)) {
            value.refuse("\"" + id + "\" is not in the register of " + register.name());
        }
        return id;
    }
}

package org.homerounds.formats.json;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Gender;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Weight;
import org.homerounds.model.day.Weights;
import org.homerounds.model.day.WorkingTime;
import org.jspecify.annotations.Nullable;

/** Readers of the values that many documents hold. */
public final class CommonValues {
    private CommonValues() {}

    public static LocalDate date(JsonValue date) {
        return date.parsed("a date such as \"2027-01-11\"", CommonValues::parseDate, LocalDate.of(2000, 1, 1));
    }

    public static LocalDate parseDate(String text) {
        LocalDate date = LocalDate.parse(text);
        if (date.getYear() < 1970 || date.getYear() > 9998) {
            throw new DateTimeException("Out of range");
        }
        return date;
    }

    public static ZoneId zone(JsonValue zone) {
        return zone.parsed("a time zone such as \"Europe/Berlin\"", CommonValues::region, ZoneId.of("UTC"));
    }

    public static Location location(JsonValue location) {
        location.object("lat", "lon");
        return new Location(location.get("lat").number(), location.get("lon").number());
    }

    public static List<String> texts(JsonValue list) {
        return list.list(JsonValue::text);
    }

    public static @Nullable String optionalText(JsonValue text) {
        return text.optional(JsonValue::text).orElse(null);
    }

    /** Offsets such as +01:00 are refused: they know no summer time. */
    private static ZoneId region(String text) {
        if (!ZoneId.getAvailableZoneIds().contains(text)) {
            throw new DateTimeException("Not a region");
        }
        return ZoneId.of(text);
    }

    public static @Nullable Gender optionalGender(JsonValue gender) {
        return gender.optional(value -> value.oneOf(List.of(Gender.values()))).orElse(null);
    }

    public static Priority priority(JsonValue priority) {
        return priority.oneOf(List.of(Priority.values()));
    }

    public static Preset preset(JsonValue preset) {
        return preset.oneOf(List.of(Preset.values()));
    }

    /** Their bounds are for {@link org.homerounds.model.validation.ValueRules} to check. */
    public static Weights weights(JsonValue weights) {
        String[] names = Stream.of(Weight.values()).map(Weight::toString).toArray(String[]::new);
        weights.object(names);
        return new Weights(Stream.of(names)
                .filter(name -> weights.get(name).isPresent())
                .collect(
                        Collectors.toMap(name -> name, name -> weights.get(name).number())));
    }

    public static @Nullable Double optionalNumber(JsonValue number) {
        return number.optional(JsonValue::number).orElse(null);
    }

    public static WorkingTime.OwedBreak owedBreak(JsonValue owed) {
        owed.object("afterHours", "minutes");
        return new WorkingTime.OwedBreak(
                owed.get("afterHours").number(), owed.get("minutes").number());
    }

    /** Those of service, notes, access and phone that an object has. */
    public static Care care(JsonValue holder) {
        return new Care(
                optionalText(holder.get("service")),
                optionalText(holder.get("notes")),
                holder.get("access").optional(JsonValue::secretText).orElse(null),
                optionalText(holder.get("phone")));
    }
}

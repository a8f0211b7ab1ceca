package org.homerounds.intake.registers;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Visit;
import org.jspecify.annotations.Nullable;

/** A centre, with what its new days start from. */
public record CentreEntry(
        String id,
        @Nullable String name,
        @Nullable String address,
        Location location,
        ZoneId timeZone,
        double trafficFactor,
        double parkingMinutes,
        boolean retired)
        implements Entry {
    static CentreEntry read(JsonValue json, EntryForm form) {
        json.object("id", "name", "address", "location", "timeZone", "trafficFactor", "parkingMinutes", "retired");
        CentreEntry entry = new CentreEntry(
                json.get("id").text(),
                form.text(json.get("name")),
                form.text(json.get("address")),
                form.location(json.get("location")),
                CommonValues.zone(json.get("timeZone")),
                json.get("trafficFactor").optional(JsonValue::number).orElse(1.0),
                json.get("parkingMinutes").optional(JsonValue::number).orElse(0.0),
                form.retired(json));
        form.rules().centre("", entry.centre());
        return entry;
    }

    static CentreEntry of(Day day) {
        Centre centre = day.centre();
        return new CentreEntry(
                centre.id(),
                centre.name(),
                null,
                centre.location(),
                day.timeZone(),
                centre.trafficFactor(),
                centre.parkingMinutes(),
                false);
    }

    public Centre centre() {
        return new Centre(id, name, location, trafficFactor, parkingMinutes);
    }

    Day day(LocalDate date, List<Caregiver> caregivers, List<Visit> visits) {
        return new Day(date, timeZone, centre(), caregivers, visits, null);
    }

    @Override
    public List<String> otherWords() {
        return Stream.ofNullable(address).toList();
    }
}

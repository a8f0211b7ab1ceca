package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Weights;
import org.jspecify.annotations.Nullable;

/**
 * A centre, with what its new days start from.
 *
 * @param preset null in a centre that is older than presets of centres, which plans for the least travel
 * @param weights by name, those that take the place of the preset's
 */
public record CentreEntry(
        String id,
        @Nullable String name,
        @Nullable String address,
        Location location,
        ZoneId timeZone,
        double trafficFactor,
        double parkingMinutes,
        @Nullable Preset preset,
        @Nullable Map<String, Double> weights,
        boolean retired)
        implements Entry {
    static CentreEntry read(JsonValue json, EntryForm form) {
        json.object(
                "id",
                "name",
                "address",
                "location",
                "timeZone",
                "trafficFactor",
                "parkingMinutes",
                "preset",
                "weights",
                "retired");
        Optional<Weights> weights = json.get("weights").optional(CommonValues::weights);
        weights.ifPresent(own -> form.rules().weights("weights", own));
        CentreEntry entry = new CentreEntry(
                json.get("id").text(),
                form.text(json.get("name")),
                form.text(json.get("address")),
                form.location(json.get("location")),
                CommonValues.zone(json.get("timeZone")),
                json.get("trafficFactor").optional(JsonValue::number).orElse(1.0),
                json.get("parkingMinutes").optional(JsonValue::number).orElse(0.0),
                json.get("preset").optional(CommonValues::preset).orElse(null),
                weights.map(Weights::byName).orElse(null),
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
                Preset.EVERYDAY,
                null,
                false);
    }

    /** A program that knows nothing of presets must not undo an admin's. */
    @Override
    public CentreEntry inPlaceOf(@Nullable Entry stored) {
        if (preset != null) {
            return this;
        }
        CentreEntry before = stored instanceof CentreEntry known ? known : null;
        return new CentreEntry(
                id,
                name,
                address,
                location,
                timeZone,
                trafficFactor,
                parkingMinutes,
                before == null ? Preset.EVERYDAY : before.preset,
                weights == null && before != null ? before.weights : weights,
                retired);
    }

    public Centre centre() {
        return new Centre(id, name, location, trafficFactor, parkingMinutes);
    }

    Day day(LocalDate date, List<Caregiver> caregivers, List<Visit> visits) {
        return weighing(new Day(date, timeZone, centre(), caregivers, visits, null));
    }

    /** With this centre's preset and weights. */
    public Day weighing(Day day) {
        return day.withPreset(requireNonNullElse(preset, Preset.LEAST_TRAVEL))
                .withWeights(new Weights(requireNonNullElse(weights, Map.of())));
    }

    @Override
    public List<String> otherWords() {
        return Stream.ofNullable(address).toList();
    }
}

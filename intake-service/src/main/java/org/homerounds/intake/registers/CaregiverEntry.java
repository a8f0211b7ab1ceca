package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Ends;
import org.homerounds.model.day.Gender;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Traits;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.validation.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Someone who works for a centre.
 *
 * @param vehicle an id in the centre's register of vehicles; null for a car with no limit
 */
public record CaregiverEntry(
        String id,
        @Nullable String name,
        List<String> skills,
        @Nullable String vehicle,
        @Nullable Integer maxVisits,
        List<UsualShift> shifts,
        List<Absence> absences,
        @Nullable WorkContract contract,
        @Nullable Double maxOvertimeMinutes,
        @Nullable Double maxWaitingMinutes,
        WorkingTime.@Nullable OwedBreak owedBreak,
        @Nullable Location startLocation,
        @Nullable Location endLocation,
        @Nullable String startAddress,
        @Nullable String endAddress,
        @Nullable Gender gender,
        @Nullable List<String> languages,
        boolean retired)
        implements Entry {
    static CaregiverEntry read(JsonValue json, EntryForm form) {
        json.object(
                "id",
                "name",
                "skills",
                "vehicle",
                "maxVisits",
                "shifts",
                "absences",
                "contract",
                "maxOvertimeMinutes",
                "maxWaitingMinutes",
                "owedBreak",
                "startLocation",
                "endLocation",
                "startAddress",
                "endAddress",
                "gender",
                "languages",
                "retired");
        WorkingTime.OwedBreak owed =
                json.get("owedBreak").optional(CommonValues::owedBreak).orElse(null);
        if (owed != null) {
            form.rules().owedBreak("owedBreak", owed);
        }
        List<UsualShift> earlier = new ArrayList<>();
        return new CaregiverEntry(
                form.id(json),
                form.text(json.get("name")),
                form.skills(json.get("skills")),
                json.get("vehicle")
                        .optional(value -> form.reference(value, Register.VEHICLES))
                        .orElse(null),
                form.optionalCount(json.get("maxVisits"), Limits.VISITS),
                form.list(json.get("shifts"), value -> {
                    UsualShift shift = UsualShift.read(value, form);
                    if (earlier.stream().anyMatch(shift::clashesWith)) {
                        value.get("days").refuse("holds a day that an earlier shift has too");
                    }
                    earlier.add(shift);
                    return shift;
                }),
                form.list(json.get("absences"), value -> Absence.read(value, form)),
                json.get("contract")
                        .optional(value -> WorkContract.read(value, form))
                        .orElse(null),
                json.get("maxOvertimeMinutes")
                        .optional(value -> form.number(value, 0, Limits.OVERTIME_MINUTES))
                        .orElse(null),
                json.get("maxWaitingMinutes")
                        .optional(value -> form.number(value, 0, Limits.MINUTES))
                        .orElse(null),
                owed,
                json.get("startLocation").optional(form::location).orElse(null),
                json.get("endLocation").optional(form::location).orElse(null),
                addressOf("start", json, form),
                addressOf("end", json, form),
                CommonValues.optionalGender(json.get("gender")),
                form.optionalList(json.get("languages"), form::language),
                form.retired(json));
    }

    /** Plans go by the location, so an address alone would be passed over in silence. */
    private static @Nullable String addressOf(String end, JsonValue json, EntryForm form) {
        String address = form.text(json.get(end + "Address"));
        JsonValue location = json.get(end + "Location");
        if (address != null && location.optional(given -> true).isEmpty()) {
            location.refuse("is missing; an address needs its place on the map");
        }
        return address;
    }

    Optional<Cause> offOn(LocalDate date) {
        return retired
                ? Optional.of(Cause.RETIRED)
                : absences.stream()
                        .filter(absence -> absence.takesAllOf(date))
                        .findAny()
                        .map(absence -> Cause.ABSENT);
    }

    Optional<UsualShift> shiftOn(LocalDate date) {
        return shifts.stream().filter(shift -> shift.fallsOn(date)).findFirst();
    }

    /** Empty if they have no shift on the date, or are absent for all of it. */
    Optional<Caregiver> on(LocalDate date, Map<String, VehicleEntry> vehicles) {
        VehicleEntry own = vehicle == null ? null : requireNonNull(vehicles.get(vehicle));
        Vehicle transport = own == null ? Vehicle.CAR : new Vehicle(own.mode(), own.capacity());
        Optional<Caregiver> working = shiftOn(date)
                .map(shift -> new Caregiver(
                        id,
                        name,
                        skills,
                        shift.on(date),
                        shift.breakOn(date),
                        transport,
                        maxVisits,
                        new WorkingTime(
                                requireNonNullElse(maxOvertimeMinutes, 0.0),
                                shift.otherBreaksOn(date),
                                owedBreak,
                                null,
                                maxWaitingMinutes),
                        new Ends(startLocation, endLocation),
                        new Traits(gender, requireNonNullElse(languages, List.of()))));
        for (Shift off :
                absences.stream().flatMap(absence -> absence.hoursAround(date)).toList()) {
            working = working.flatMap(caregiver -> TimeOff.from(caregiver, off.start(), off.actualEnd()));
        }
        return working;
    }
}

package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Ends;
import org.homerounds.model.day.Gender;
import org.homerounds.model.day.Location;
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
        @Nullable Double maxOvertimeMinutes,
        WorkingTime.@Nullable OwedBreak owedBreak,
        @Nullable Location startLocation,
        @Nullable Location endLocation,
        @Nullable Gender gender,
        @Nullable List<String> languages,
        boolean retired)
        implements Entry {
    /** Days off, both ends included. */
    public record Absence(LocalDate from, LocalDate until) {
        static Absence read(JsonValue json) {
            json.object("from", "until");
            Absence absence = new Absence(CommonValues.date(json.get("from")), CommonValues.date(json.get("until")));
            if (absence.until.isBefore(absence.from)) {
                json.get("until").refuse("is before the absence starts, on " + absence.from);
            }
            return absence;
        }

        boolean covers(LocalDate date) {
            return !date.isBefore(from) && !date.isAfter(until);
        }
    }

    static CaregiverEntry read(JsonValue json, EntryForm form) {
        json.object(
                "id",
                "name",
                "skills",
                "vehicle",
                "maxVisits",
                "shifts",
                "absences",
                "maxOvertimeMinutes",
                "owedBreak",
                "startLocation",
                "endLocation",
                "gender",
                "languages",
                "retired");
        WorkingTime.OwedBreak owed =
                json.get("owedBreak").optional(CommonValues::owedBreak).orElse(null);
        if (owed != null) {
            form.rules().owedBreak("owedBreak", owed);
        }
        Set<Weekday> taken = EnumSet.noneOf(Weekday.class);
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
                    if (!Collections.disjoint(taken, shift.days())) {
                        value.get("days").refuse("holds a day that an earlier shift has too");
                    }
                    taken.addAll(shift.days());
                    return shift;
                }),
                form.list(json.get("absences"), Absence::read),
                json.get("maxOvertimeMinutes")
                        .optional(value -> form.number(value, 0, Limits.OVERTIME_MINUTES))
                        .orElse(null),
                owed,
                json.get("startLocation").optional(form::location).orElse(null),
                json.get("endLocation").optional(form::location).orElse(null),
                CommonValues.optionalGender(json.get("gender")),
                form.optionalList(json.get("languages"), form::language),
                form.retired(json));
    }

    Optional<Cause> offOn(LocalDate date) {
        return retired
                ? Optional.of(Cause.RETIRED)
                : absences.stream()
                        .filter(absence -> absence.covers(date))
                        .findAny()
                        .map(absence -> Cause.ABSENT);
    }

    /** Empty if they have no shift on the date. */
    Optional<Caregiver> on(LocalDate date, Map<String, VehicleEntry> vehicles) {
        VehicleEntry own = vehicle == null ? null : requireNonNull(vehicles.get(vehicle));
        Vehicle transport = own == null ? Vehicle.CAR : new Vehicle(own.mode(), own.capacity());
        return shifts.stream()
                .filter(shift -> shift.days().contains(Weekday.of(date)))
                .findFirst()
                .map(shift -> new Caregiver(
                        id,
                        name,
                        skills,
                        shift.on(date),
                        shift.breakOn(date),
                        transport,
                        maxVisits,
                        new WorkingTime(
                                requireNonNullElse(maxOvertimeMinutes, 0.0), shift.otherBreaksOn(date), owedBreak),
                        new Ends(startLocation, endLocation),
                        new Traits(gender, requireNonNullElse(languages, List.of()))));
    }
}

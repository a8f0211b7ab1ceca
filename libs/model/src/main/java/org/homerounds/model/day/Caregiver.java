package org.homerounds.model.day;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Someone who works on the day. */
public record Caregiver(
        String id,
        @Nullable String name,
        List<String> skills,
        Shift shift,
        @Nullable Break breakRule,
        Vehicle vehicle,
        @Nullable Integer maxVisits,
        WorkingTime workingTime,
        Ends ends,
        Traits traits) {

    public Caregiver {
        skills = List.copyOf(skills);
    }

    /** Under the base rules alone. */
    public Caregiver(
            String id,
            @Nullable String name,
            List<String> skills,
            Shift shift,
            @Nullable Break breakRule,
            Vehicle vehicle,
            @Nullable Integer maxVisits) {
        this(id, name, skills, shift, breakRule, vehicle, maxVisits, WorkingTime.USUAL, Ends.CENTRE, Traits.NONE);
    }

    public Caregiver withSkills(List<String> held) {
        return new Caregiver(id, name, held, shift, breakRule, vehicle, maxVisits, workingTime, ends, traits);
    }

    public Caregiver withShift(Shift hours) {
        return new Caregiver(id, name, skills, hours, breakRule, vehicle, maxVisits, workingTime, ends, traits);
    }

    public Caregiver withVehicle(Vehicle other) {
        return new Caregiver(id, name, skills, shift, breakRule, other, maxVisits, workingTime, ends, traits);
    }

    public Caregiver withMaxVisits(@Nullable Integer most) {
        return new Caregiver(id, name, skills, shift, breakRule, vehicle, most, workingTime, ends, traits);
    }

    public Caregiver withWorkingTime(WorkingTime terms) {
        return new Caregiver(id, name, skills, shift, breakRule, vehicle, maxVisits, terms, ends, traits);
    }

    /** The break, if there is one, and then the other breaks. */
    public List<Break> breaks() {
        return Stream.concat(Stream.ofNullable(breakRule), workingTime.otherBreaks().stream())
                .toList();
    }

    Caregiver movedBy(long days) {
        Shift hours = shift.movedBy(days);
        Break rest = breakRule == null ? null : breakRule.movedBy(days);
        return new Caregiver(
                id, name, skills, hours, rest, vehicle, maxVisits, workingTime.movedBy(days), ends, traits);
    }
}

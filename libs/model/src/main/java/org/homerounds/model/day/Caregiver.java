package org.homerounds.model.day;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Someone who works on the day. */
public record Caregiver(
        String id,
        @Nullable String name,
        List<String> skills,
        Shift shift,
        @Nullable Break breakRule,
        Vehicle vehicle,
        @Nullable Integer maxVisits) {
    public Caregiver {
        skills = List.copyOf(skills);
    }

    Caregiver movedBy(long days) {
        Shift hours = new Shift(shift.start().plusDays(days), shift.end().plusDays(days));
        Break rest = breakRule == null ? null : new Break(breakRule.window().movedBy(days), breakRule.minutes());
        return new Caregiver(id, name, skills, hours, rest, vehicle, maxVisits);
    }
}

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
}

package org.homerounds.model.day;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Care that a patient needs on the day.
 *
 * @param windows when it may start; empty for any time
 * @param allowedCaregivers null for anyone who has the skills
 * @param penalty the cost of leaving it out, in minutes of travel
 * @param load what it takes up of a vehicle's capacity
 */
public record Visit(
        String id,
        @Nullable String patient,
        @Nullable String name,
        @Nullable String address,
        @Nullable String area,
        @Nullable Location location,
        double minutes,
        List<String> skills,
        List<Window> windows,
        @Nullable List<String> allowedCaregivers,
        double penalty,
        int load) {
    public static final double DEFAULT_PENALTY = 1000;

    public Visit {
        skills = List.copyOf(skills);
        windows = List.copyOf(windows);
        allowedCaregivers = allowedCaregivers == null ? null : List.copyOf(allowedCaregivers);
    }

    Visit movedBy(long days) {
        List<Window> moved =
                windows.stream().map(window -> window.movedBy(days)).toList();
        return new Visit(
                id, patient, name, address, area, location, minutes, skills, moved, allowedCaregivers, penalty, load);
    }

    Visit at(Location found) {
        return new Visit(
                id, patient, name, address, area, found, minutes, skills, windows, allowedCaregivers, penalty, load);
    }

    public boolean isWithinSkillsOf(Caregiver caregiver) {
        return caregiver.skills().containsAll(skills);
    }

    public boolean allows(Caregiver caregiver) {
        return allowedCaregivers == null || allowedCaregivers.contains(caregiver.id());
    }
}

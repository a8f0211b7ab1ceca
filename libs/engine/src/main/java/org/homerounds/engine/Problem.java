package org.homerounds.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/**
 * Visits to share among caregivers, for the least travel plus the penalties of those left out. All times are whole
 * numbers in one unit of the caller's choice.
 *
 * @param travel one for each mode of travel
 */
public record Problem(List<TravelTimes> travel, List<Caregiver> caregivers, List<Visit> visits) {
    public Problem {
        travel = List.copyOf(travel);
        caregivers = List.copyOf(caregivers);
        visits = List.copyOf(visits);
        for (Caregiver caregiver : caregivers) {
            Bounds.within("A caregiver's mode", caregiver.mode(), 0, travel.size() - 1);
        }
        for (Visit visit : visits) {
            for (int caregiver : requireNonNullElse(visit.caregivers(), List.<Integer>of())) {
                Bounds.within("A visit's caregiver", caregiver, 0, caregivers.size() - 1);
            }
        }
    }
}

package org.homerounds.intake.registers;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;

/**
 * What the registers say of one date.
 *
 * @param day its wishes name caregivers who are off too, so that somebody's day off changes no visit
 * @param off by id, the caregivers who must not work
 * @param away by id, the patients who are not to be visited
 */
public record UsualDay(Day day, Map<String, Cause> off, Map<String, Cause> away) {
    /** As a day's list, which may name only its own caregivers. It has yet to be validated. */
    public Day list() {
        return naming(day);
    }

    /** Less the wishes for caregivers who are not in it. */
    public static Day naming(Day day) {
        Set<String> working = day.caregivers().stream().map(Caregiver::id).collect(Collectors.toSet());
        return day.withVisits(day.visits().stream()
                .map(visit -> visit.withWishes(visit.wishes().among(working)))
                .toList());
    }
}

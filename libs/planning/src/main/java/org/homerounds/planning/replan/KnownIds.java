package org.homerounds.planning.replan;

import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.validation.Faults;

/** Checks the ids that a request names against a day. */
final class KnownIds {
    private final Set<String> visits;
    private final Set<String> caregivers;
    private final Faults faults;

    KnownIds(Day day, Faults faults) {
        visits = day.visits().stream().map(Visit::id).collect(Collectors.toSet());
        caregivers = day.caregivers().stream().map(Caregiver::id).collect(Collectors.toSet());
        this.faults = faults;
    }

    boolean hasVisit(String id) {
        return visits.contains(id);
    }

    boolean hasCaregiver(String id) {
        return caregivers.contains(id);
    }

    boolean requireVisit(String field, String id) {
        if (!hasVisit(id)) {
            faults.add(field, "no visit of this day has the id \"" + id + "\"");
        }
        return hasVisit(id);
    }

    boolean requireCaregiver(String field, String id) {
        if (!hasCaregiver(id)) {
            faults.add(field, "no caregiver of this day has the id \"" + id + "\"");
        }
        return hasCaregiver(id);
    }
}

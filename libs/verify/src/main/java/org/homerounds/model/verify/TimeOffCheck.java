package org.homerounds.model.verify;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.homerounds.model.day.Shift;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;

/** Checks that a caregiver is home for their time off, and that the plan calls no other time that. */
record TimeOffCheck(Shift shift, ZoneId zone, Instant free) {
    Optional<String> fault(Route route) {
        List<Stop> stops = route.stops();
        Instant setOut = free;
        boolean hasVisits = false;
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            Instant from = setOut;
            boolean isAhead = i >= route.keptStops();
            if (stop.kind() == StopKind.OFF || stop.kind() == StopKind.END) {
                if (hasVisits
                        && shift.timeOff().stream()
                                .anyMatch(off -> from.isBefore(instant(off.actualEnd()))
                                        && stop.start().toInstant().isAfter(instant(off.start())))) {
                    return Optional.of("works in their time off");
                }
                if (isAhead
                        && stop.kind() == StopKind.OFF
                        && shift.timeOff().stream()
                                .map(off -> instant(off.actualEnd()))
                                .noneMatch(over -> over.isAfter(from)
                                        && !over.isAfter(stop.end().toInstant()))) {
                    return Optional.of("has time off that their shift does not give");
                }
                hasVisits = false;
            }
            hasVisits |= isAhead && stop.kind() == StopKind.VISIT;
            if (!isAhead || stop.kind() == StopKind.START || stop.kind() == StopKind.OFF) {
                setOut = Collections.max(List.of(free, stop.end().toInstant()));
            }
        }
        return Optional.empty();
    }

    private Instant instant(LocalDateTime local) {
        return local.atZone(zone).toInstant();
    }
}

package org.homerounds.model.plan;

import java.util.List;

/** One caregiver's timetable. */
public record Route(String caregiver, List<Stop> stops) {
    public Route {
        stops = List.copyOf(stops);
    }
}

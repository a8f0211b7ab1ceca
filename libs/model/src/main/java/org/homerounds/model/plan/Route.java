package org.homerounds.model.plan;

import java.util.List;

/**
 * One caregiver's timetable.
 *
 * @param keptStops how many of its first stops were done or under way when it was planned
 */
public record Route(String caregiver, List<Stop> stops, int keptStops) {
    public Route {
        stops = List.copyOf(stops);
    }

    public Route(String caregiver, List<Stop> stops) {
        this(caregiver, stops, 0);
    }

    public List<Stop> kept() {
        return stops.subList(0, keptStops);
    }

    /** The stops that are not kept. */
    public List<Stop> ahead() {
        return stops.subList(keptStops, stops.size());
    }

    public List<Stop> visits() {
        return stops.stream().filter(stop -> stop.kind() == StopKind.VISIT).toList();
    }
}

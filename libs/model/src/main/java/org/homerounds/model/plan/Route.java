package org.homerounds.model.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One caregiver's timetable.
 *
 * @param keptStops how many of its first stops were done or under way when it was planned
 * @param reported the visits among them that were reported started or done, and not just assumed so; null for none
 */
public record Route(
        String caregiver,
        List<Stop> stops,
        int keptStops,
        @Nullable List<String> reported) {
    public Route {
        stops = List.copyOf(stops);
        reported = reported == null || reported.isEmpty() ? null : List.copyOf(reported);
    }

    public Route(String caregiver, List<Stop> stops, int keptStops) {
        this(caregiver, stops, keptStops, null);
    }

    public Route(String caregiver, List<Stop> stops) {
        this(caregiver, stops, 0);
    }

    public boolean hasReported(String visit) {
        return reported != null && reported.contains(visit);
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

package org.homerounds.model.plan;

import java.time.Duration;
import java.util.List;

/** What the seconds from a route's start to its end go to, less time off. */
public record TimeSpent(long work, long travel, long care, long breaks) {
    public static TimeSpent on(Route route) {
        List<Stop> stops = route.stops();
        long work = stops.isEmpty()
                ? 0
                : Duration.between(
                                stops.get(0).start(),
                                stops.get(stops.size() - 1).end())
                        .toSeconds();
        return new TimeSpent(
                work - at(stops, StopKind.OFF),
                stops.stream().mapToLong(Stop::travelSeconds).sum(),
                at(stops, StopKind.VISIT),
                at(stops, StopKind.BREAK));
    }

    private static long at(List<Stop> stops, StopKind kind) {
        return stops.stream()
                .filter(stop -> stop.kind() == kind)
                .mapToLong(stop -> Duration.between(stop.start(), stop.end()).toSeconds())
                .sum();
    }

    /** Never negative, though a caregiver may report having been quicker than the travel times. */
    public long waiting() {
        return Math.max(0, work - travel - care - breaks);
    }
}

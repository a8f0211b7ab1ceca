package org.homerounds.model.plan;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Visit;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/** What a map of a plan shows: ids, times and coordinates, but no name or address. */
public record PlanMap(String travelSource, List<Trail> trails, List<Miss> misses) {
    /** One caregiver's stops, less any that have no location. */
    public record Trail(String caregiver, TravelMode mode, List<Mark> marks) {
        public List<Location> locations() {
            return marks.stream().map(Mark::location).toList();
        }
    }

    /**
     * A stop.
     *
     * @param number a visit's place in its route, from 1; null for other stops
     */
    public record Mark(
            StopKind kind,
            String place,
            @Nullable Integer number,
            Location location,
            OffsetDateTime start,
            OffsetDateTime end) {}

    /** An unvisited visit. */
    public record Miss(String visit, Reason reason, Location location) {}

    public static PlanMap of(Day day, Plan plan) {
        Map<String, Location> places = new HashMap<>();

        for (Visit visit : day.visits()) {
            if (visit.location() != null) {
                places.put(visit.id(), visit.location());
            }
        }
        List<Trail> trails = new ArrayList<>();
        for (Route route : plan.routes()) {
            Caregiver caregiver = day.caregiver(route.caregiver());
            places.put(Stop.START, day.startOf(caregiver));
            places.put(Stop.END, day.endOf(caregiver));
            trails.add(new Trail(route.caregiver(), caregiver.vehicle().mode(), marks(route, places)));
        }
        List<Miss> misses = new ArrayList<>();
        for (Unvisited left : plan.unvisited()) {
            Location location = places.get(left.visit());
            if (location != null) {
                misses.add(new Miss(left.visit(), left.reason(), location));
            }
        }
        return new PlanMap(plan.travelSource(), trails, misses);
    }

    private static List<Mark> marks(Route route, Map<String, Location> places) {
        List<Mark> marks = new ArrayList<>();
        int visits = 0;
        for (Stop stop : route.stops()) {
            Integer number = stop.kind() == StopKind.VISIT ? ++visits : null;
            Location location = places.get(stop.place());
            if (location != null) {
                marks.add(new Mark(stop.kind(), stop.place(), number, location, stop.start(), stop.end()));
            }
        }
        return marks;
    }
}

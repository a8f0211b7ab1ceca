package org.homerounds.model.travel;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Places;
import org.homerounds.model.day.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * What measuring a day's travel needs to know, and no more.
 *
 * @param visits each visit's location in the day's order, null where it has none
 * @param ends where caregivers start or end, if not at the centre
 */
public record Sites(
        Location centre,
        List<@Nullable Location> visits,
        Set<TravelMode> modes,
        double trafficFactor,
        int parkingSeconds,
        List<Location> ends) {

    /** With every route from the centre and back. */
    public Sites(
            Location centre,
            List<@Nullable Location> visits,
            Set<TravelMode> modes,
            double trafficFactor,
            int parkingSeconds) {
        this(centre, visits, modes, trafficFactor, parkingSeconds, List.of());
    }

    public static Sites of(Day day) {
        List<@Nullable Location> visits = new ArrayList<>();
        day.visits().forEach(visit -> visits.add(visit.location()));
        Set<TravelMode> modes = EnumSet.noneOf(TravelMode.class);
        day.caregivers().forEach(caregiver -> modes.add(caregiver.vehicle().mode()));
        Centre centre = day.centre();
        return new Sites(
                centre.location(),
                visits,
                modes,
                centre.trafficFactor(),
                Timeline.seconds(centre.parkingMinutes()),
                new Places(day).ends());
    }

    /** The same sites with some visits, by index, at these locations. */
    public Sites withLocations(Map<Integer, Location> locations) {
        List<@Nullable Location> located = new ArrayList<>(visits);
        locations.forEach(located::set);
        return new Sites(centre, located, modes, trafficFactor, parkingSeconds, ends);
    }
}

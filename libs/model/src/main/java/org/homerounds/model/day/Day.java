package org.homerounds.model.day;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.homerounds.model.travel.TravelMatrix;
import org.jspecify.annotations.Nullable;

/**
 * One centre's visits and caregivers on one date.
 *
 * @param travel times that replace any provider's: row 0 is the centre, then the visits in order
 */
public record Day(
        LocalDate date,
        ZoneId timeZone,
        Centre centre,
        List<Caregiver> caregivers,
        List<Visit> visits,
        @Nullable TravelMatrix travel) {
    public Day {
        caregivers = List.copyOf(caregivers);
        visits = List.copyOf(visits);
    }

    /** The same visits and caregivers at the same clock times on another date. */
    public Day movedTo(LocalDate other) {
        long days = ChronoUnit.DAYS.between(date, other);
        return new Day(
                other,
                timeZone,
                centre,
                caregivers.stream().map(caregiver -> caregiver.movedBy(days)).toList(),
                visits.stream().map(visit -> visit.movedBy(days)).toList(),
                travel);
    }

    /** The addresses of the visits that have no location, by the visit's index and in its order. */
    public Map<Integer, String> addressesToLocate() {
        Map<Integer, String> addresses = new TreeMap<>();
        for (int index = 0; index < visits.size(); index++) {
            Visit visit = visits.get(index);
            if (visit.location() == null && visit.address() != null) {
                addresses.put(index, visit.address());
            }
        }
        return addresses;
    }

    /** The same day with some visits, by index, at these locations. */
    public Day withLocations(Map<Integer, Location> locations) {
        List<Visit> located = new ArrayList<>(visits);
        locations.forEach(
                (index, location) -> located.set(index, visits.get(index).at(location)));
        return new Day(date, timeZone, centre, caregivers, located, travel);
    }

    public Timeline timeline() {
        return new Timeline(date, timeZone);
    }
}

package org.homerounds.model.day;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.model.travel.TravelMatrix;
import org.jspecify.annotations.Nullable;

/**
 * One centre's visits and caregivers on one date.
 *
 * @param travel times that replace any provider's: a row for each of its {@link Places}
 * @param ownWeights those that take the place of its preset's
 */
public record Day(
        LocalDate date,
        ZoneId timeZone,
        Centre centre,
        List<Caregiver> caregivers,
        List<Visit> visits,
        @Nullable TravelMatrix travel,
        Preset preset,
        Weights ownWeights) {
    public Day {
        caregivers = List.copyOf(caregivers);
        visits = List.copyOf(visits);
    }

    /** By its preset's weights. */
    public Day(
            LocalDate date,
            ZoneId timeZone,
            Centre centre,
            List<Caregiver> caregivers,
            List<Visit> visits,
            @Nullable TravelMatrix travel,
            Preset preset) {
        this(date, timeZone, centre, caregivers, visits, travel, preset, Weights.NONE);
    }

    /** Planned for the least travel. */
    public Day(
            LocalDate date,
            ZoneId timeZone,
            Centre centre,
            List<Caregiver> caregivers,
            List<Visit> visits,
            @Nullable TravelMatrix travel) {
        this(date, timeZone, centre, caregivers, visits, travel, Preset.LEAST_TRAVEL);
    }

    public Day withCaregivers(List<Caregiver> working) {
        return new Day(date, timeZone, centre, working, visits, travel, preset, ownWeights);
    }

    public Day withVisits(List<Visit> needed) {
        return new Day(date, timeZone, centre, caregivers, needed, travel, preset, ownWeights);
    }

    public Day withTravel(@Nullable TravelMatrix times) {
        return new Day(date, timeZone, centre, caregivers, visits, times, preset, ownWeights);
    }

    /** The day's own weights adjust its preset, so another preset comes without them. */
    public Day withPreset(Preset aim) {
        return aim == preset ? this : new Day(date, timeZone, centre, caregivers, visits, travel, aim);
    }

    public Day withWeights(Weights own) {
        return new Day(date, timeZone, centre, caregivers, visits, travel, preset, own);
    }

    /** All that its plans are costed by. */
    public Weights weights() {
        return preset.weights().with(ownWeights);
    }

    /** Less the visits with these indexes, the ties to them and their rows of its own travel times. */
    public Day withoutVisits(Set<Integer> gone) {
        Set<String> ids = gone.stream().map(index -> visits.get(index).id()).collect(Collectors.toSet());
        List<Visit> rest = visits.stream()
                .filter(visit -> !ids.contains(visit.id()))
                .map(visit -> visit.untiedFrom(ids))
                .toList();
        return withVisits(rest)
                .withTravel(
                        travel == null
                                ? null
                                : travel.among(IntStream.range(0, travel.size())
                                        .filter(place -> !gone.contains(place - 1))
                                        .toArray()));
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
                travel,
                preset,
                ownWeights);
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
        return withVisits(located);
    }

    /** @throws java.util.NoSuchElementException if nobody has the id */
    public Caregiver caregiver(String id) {
        return caregivers.stream()
                .filter(caregiver -> caregiver.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public Location startOf(Caregiver caregiver) {
        return requireNonNullElse(caregiver.ends().startLocation(), centre.location());
    }

    public Location endOf(Caregiver caregiver) {
        return requireNonNullElse(caregiver.ends().endLocation(), centre.location());
    }

    public Timeline timeline() {
        return new Timeline(date, timeZone);
    }
}

package org.homerounds.model.week;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Places;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/**
 * Numbers a week's places as the rows of its travel times: the centre, each distinct home, and then each distinct start
 * or end of a caregiver. A home is a location, or the address of a visit that has none.
 */
public final class WeekPlaces {
    private record Home(
            @Nullable Location location, @Nullable String address) {
        static Home of(Visit visit) {
            return new Home(visit.location(), visit.location() == null ? visit.address() : null);
        }
    }

    private final Centre centre;
    private final Map<Home, Integer> homes = new LinkedHashMap<>();
    private final List<Visit> visitAtEachHome = new ArrayList<>();
    private final Map<Location, Integer> ends = new LinkedHashMap<>();
    private final Set<TravelMode> modes = EnumSet.noneOf(TravelMode.class);

    public WeekPlaces(Week week) {
        centre = week.centre();
        Stream.concat(
                        week.days().stream().flatMap(day -> day.visits().stream()),
                        week.movableVisits().stream().map(MovableVisit::visit))
                .forEach(this::note);
        for (Day day : week.days()) {
            new Places(day).ends().forEach(end -> ends.putIfAbsent(end, ends.size()));
            day.caregivers().forEach(caregiver -> modes.add(caregiver.vehicle().mode()));
        }
    }

    private void note(Visit visit) {
        if (homes.putIfAbsent(Home.of(visit), homes.size()) == null) {
            visitAtEachHome.add(visit);
        }
    }

    /** The first, in the order of the homes. */
    public List<Visit> visitAtEachHome() {
        return List.copyOf(visitAtEachHome);
    }

    /** With the homes in the place of a day's visits. */
    public Sites sites() {
        return new Sites(
                centre.location(),
                homes.keySet().stream().<@Nullable Location>map(Home::location).toList(),
                modes,
                centre.trafficFactor(),
                Timeline.seconds(centre.parkingMinutes()),
                List.copyOf(ends.keySet()));
    }

    /** The addresses of the homes that have no location, by their index in the {@link #sites}. */
    public Map<Integer, String> addressesToLocate() {
        Map<Integer, String> addresses = new TreeMap<>();
        homes.forEach((home, index) -> {
            if (home.address() != null) {
                addresses.put(index, home.address());
            }
        });
        return addresses;
    }

    /** From locations by the index of a home to the same by the index of a visit of this day. */
    public Map<Integer, Location> locationsOn(Day day, Map<Integer, Location> found) {
        Map<Integer, Location> byVisit = new TreeMap<>();
        for (int v = 0; v < day.visits().size(); v++) {
            Location location = found.get(homes.get(Home.of(day.visits().get(v))));
            if (location != null) {
                byVisit.put(v, location);
            }
        }
        return byVisit;
    }

    /** For each of the {@link Places} of a day of the week, with any of its movable visits, the week's row. */
    public List<Integer> rows(Day day) {
        List<Integer> rows = new ArrayList<>(List.of(0));
        day.visits().forEach(visit -> rows.add(1 + requireNonNull(homes.get(Home.of(visit)))));
        new Places(day).ends().forEach(end -> rows.add(1 + homes.size() + requireNonNull(ends.get(end))));
        return rows;
    }

    /** From a leg between a day's places to the same between the week's. */
    public UnaryOperator<Leg> legsOf(Day day) {
        List<Integer> rows = rows(day);
        return leg -> new Leg(leg.mode(), rows.get(leg.from()), rows.get(leg.to()));
    }
}

package org.homerounds.planning.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;

/** Finds the visits that have moved since a plan, which holds no locations, by the legs that are no longer as long. */
final class MovedVisits {
    private static final int NOTICEABLE_METRES = 200;
    private static final int NOTICEABLE_SECONDS = 60;

    /** If more than these and most of the plan's seem to have moved, it is the travel times that have changed. */
    private static final int A_FEW = 3;

    private MovedVisits() {}

    static Set<String> byTravel(Day day, Plan plan, Function<Leg, LegLength> lengths) {
        Places places = new Places(day);
        Map<String, Integer> rows = new HashMap<>();
        day.visits().forEach(visit -> rows.put(visit.id(), rows.size() + 1));
        List<List<String>> changed = new ArrayList<>();
        Set<String> inPlace = new HashSet<>();
        for (Caregiver caregiver : day.caregivers()) {
            rows.put(Stop.START, places.start(caregiver));
            rows.put(Stop.END, places.end(caregiver));
            List<Stop> stops = plan.routes().stream()
                    .filter(route -> route.caregiver().equals(caregiver.id()))
                    .map(Route::stops)
                    .findFirst()
                    .orElse(List.of());
            for (int i = 1; i < stops.size(); i++) {
                List<String> ends =
                        List.of(stops.get(i - 1).place(), stops.get(i).place());
                Integer from = rows.get(ends.get(0));
                Integer to = rows.get(ends.get(1));
                if (from == null || to == null || from.equals(to)) {
                    continue;
                }
                if (differs(
                        stops.get(i), lengths.apply(new Leg(caregiver.vehicle().mode(), from, to)))) {
                    changed.add(ends);
                } else {
                    inPlace.addAll(ends);
                }
            }
        }
        Set<String> moved = blamed(changed, inPlace);
        return moved.size() > Math.max(A_FEW, plan.totals().visited() / 2) ? Set.of() : moved;
    }

    /** A leg is blamed on an end that has no leg as it was, or failing that on both. */
    private static Set<String> blamed(List<List<String>> changed, Set<String> inPlace) {
        Set<String> moved = new HashSet<>();
        for (List<String> ends : changed) {
            List<String> visits = ends.stream()
                    .filter(place -> !place.equals(Stop.START) && !place.equals(Stop.END))
                    .toList();
            List<String> loose =
                    visits.stream().filter(visit -> !inPlace.contains(visit)).toList();
            moved.addAll(loose.isEmpty() ? visits : loose);
        }
        return moved;
    }

    /** Traffic changes the seconds, but not the metres. */
    private static boolean differs(Stop stop, LegLength leg) {
        return (stop.travelMetres() != null && leg.metres() != null)
                ? Math.abs(stop.travelMetres() - Math.max(0, leg.metres())) > NOTICEABLE_METRES
                : Math.abs(stop.travelSeconds() - Math.max(0, leg.seconds())) > NOTICEABLE_SECONDS;
    }
}

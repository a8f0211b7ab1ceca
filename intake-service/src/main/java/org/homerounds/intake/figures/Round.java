package org.homerounds.intake.figures;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.TimeSpent;
import org.homerounds.model.travel.TravelMode;

/**
 * One caregiver's part in a published day.
 *
 * @param route as far as they were there for it; with no stops if they had none
 * @param duty their shift, less any absence
 */
record Round(Caregiver caregiver, Fleet.Unit vehicle, Route route, List<Stretch> duty, long overtimeSeconds) {

    /** From one second of the day's {@link Timeline} to another. */
    record Stretch(int from, int until) {}

    /** None for a day that is not published. */
    static List<Round> of(DayState day, Fleet fleet) {
        FinishedPlan published = day.published();
        if (published == null) {
            return List.of();
        }
        Map<String, Caregiver> everyone = new LinkedHashMap<>();
        day.list().caregivers().forEach(caregiver -> everyone.put(caregiver.id(), caregiver));
        published.day().caregivers().forEach(caregiver -> everyone.putIfAbsent(caregiver.id(), caregiver));
        Timeline timeline = day.list().timeline();
        return everyone.values().stream()
                .map(caregiver -> {
                    Route route = worked(day, published, caregiver.id());
                    int shiftEnd = timeline.second(caregiver.shift().actualEnd());
                    int overtime = route.stops().stream()
                            .mapToInt(stop -> Math.max(0, timeline.second(stop.end()) - shiftEnd))
                            .max()
                            .orElse(0);
                    return new Round(caregiver, fleet.of(caregiver), route, duty(day, caregiver), overtime);
                })
                .toList();
    }

    /** One who has become absent keeps their route until the day is replanned, and is not paid for the rest of it. */
    private static Route worked(DayState day, FinishedPlan published, String caregiver) {
        Route route = published.routeOf(caregiver).orElse(new Route(caregiver, List.of()));
        List<Stop> covered = route.visits().stream()
                .filter(stop -> !day.isUncovered(published.booking(stop.place()).orElseThrow()))
                .toList();
        boolean away = !day.lists(caregiver) || day.facts().absenceOf(caregiver).isPresent();
        if (!away || covered.size() == route.visits().size()) {
            return route;
        }
        int stops = covered.isEmpty() ? 0 : route.stops().indexOf(covered.get(covered.size() - 1)) + 1;
        return new Route(caregiver, route.stops().subList(0, stops));
    }

    private static List<Stretch> duty(DayState day, Caregiver caregiver) {
        Timeline timeline = day.list().timeline();
        int leaves = day.facts()
                .absenceOf(caregiver.id())
                .map(absence -> absence.from() == null ? 0 : timeline.second(absence.from()))
                .orElse(day.lists(caregiver.id()) ? Integer.MAX_VALUE : 0);
        return caregiver.shift().parts().stream()
                .map(shift -> new Stretch(
                        timeline.second(shift.start()), Math.min(leaves, timeline.second(shift.actualEnd()))))
                .filter(stretch -> stretch.from < stretch.until)
                .toList();
    }

    TimeSpent spent() {
        return TimeSpent.on(route);
    }

    long shiftSeconds() {
        return duty.stream().mapToLong(stretch -> stretch.until - stretch.from).sum();
    }

    long metres() {
        return route.stops().stream()
                .mapToLong(stop -> requireNonNullElse(stop.travelMetres(), 0))
                .sum();
    }

    long metresBy(TravelMode mode) {
        return caregiver.vehicle().mode() == mode ? metres() : 0;
    }

    /** Whether its day brought travel times with no distances. */
    boolean isUnmeasured() {
        return route.stops().stream().anyMatch(stop -> stop.travelSeconds() > 0 && stop.travelMetres() == null);
    }
}

package org.homerounds.model.verify;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.jspecify.annotations.Nullable;

/** Walks one caregiver's timetable. */
final class RouteCheck {
    private final Day day;
    private final Caregiver caregiver;
    private final Map<String, Integer> places;
    private final Function<Leg, LegLength> lengths;
    private final List<String> faults = new ArrayList<>();

    RouteCheck(Day day, Caregiver caregiver, Map<String, Integer> places, Function<Leg, LegLength> lengths) {
        this.day = day;
        this.caregiver = caregiver;
        this.places = places;
        this.lengths = lengths;
    }

    List<String> faults(List<Stop> stops) {
        if (!isWellFormed(stops)) {
            return List.of("does not run from the start through known visits to the end");
        }
        require(
                !stops.get(0)
                        .start()
                        .toInstant()
                        .isBefore(instant(caregiver.shift().start())),
                "starts before the shift");
        require(
                !stops.get(stops.size() - 1)
                        .end()
                        .toInstant()
                        .isAfter(instant(caregiver.shift().actualEnd())
                                .plusSeconds(Math.round(caregiver.workingTime().maxOvertimeMinutes() * 60))),
                "ends after the shift");
        List<Visit> visits = new ArrayList<>();

        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            if (i > 0) {
                checkLeg(stops.get(i - 1), stop);
            }
            switch (stop.kind()) {
                case VISIT -> visits.add(checkVisit(stop));
                case BREAK ->
                    require(
                            isBesideItsPlace(stops, i, -1) || isBesideItsPlace(stops, i, 1),
                            "takes the break away from any stop");
                case START, END -> require(lasts(stop, 0), "lingers at " + stop.place());
            }
        }
        new BreakCheck(caregiver, day.timeZone()).fault(stops).ifPresent(faults::add);
        require(!visits.isEmpty(), "has a route with no visit");
        require(isWithin(visits.size(), caregiver.maxVisits()), "makes too many visits");
        require(
                isWithin(
                        visits.stream().mapToLong(Visit::load).sum(),
                        caregiver.vehicle().capacity()),
                "carries too much");
        return faults;
    }

    private boolean isWellFormed(List<Stop> stops) {
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            boolean inner = i > 0 && i < stops.size() - 1;
            boolean fits = switch (stop.kind()) {
                case START -> i == 0 && stop.place().equals(Stop.START);
                case END -> i == stops.size() - 1 && stop.place().equals(Stop.END);
                case VISIT ->
                    inner
                            && places.containsKey(stop.place())
                            && !List.of(Stop.START, Stop.END).contains(stop.place());
                case BREAK -> inner && places.containsKey(stop.place());
            };
            if (!fits) {
                return false;
            }
        }
        return stops.size() >= 2;
    }

    private void checkLeg(Stop from, Stop to) {
        int seconds = lengths.apply(new Leg(caregiver.vehicle().mode(), place(from), place(to)))
                .seconds();
        require(seconds >= 0, "has no road to " + to.place());
        require(seconds == to.travelSeconds(), "misstates the travel to " + to.place());
        require(!to.start().isBefore(from.end().plusSeconds(seconds)), "cannot reach " + to.place() + " in time");
    }

    private Visit checkVisit(Stop stop) {
        Visit visit = day.visits().get(place(stop) - 1);
        List<String> allowed = visit.allowedCaregivers();
        require(caregiver.skills().containsAll(visit.skills()), "lacks a skill for " + visit.id());
        require(allowed == null || allowed.contains(caregiver.id()), "is not allowed for " + visit.id());
        require(!visit.wishes().refusedCaregivers().contains(caregiver.id()), "is refused for " + visit.id());
        require(lasts(stop, visit.minutes()), "gives " + visit.id() + " the wrong length");
        require(
                visit.windows().isEmpty() || visit.windows().stream().anyMatch(window -> startsWithin(stop, window)),
                "starts " + visit.id() + " outside its windows");
        return visit;
    }

    /** Whether a break is at the place of the nearest stop in one direction, with no journey in between. */
    private static boolean isBesideItsPlace(List<Stop> stops, int index, int direction) {
        int i = index + direction;
        while (stops.get(i).kind() == StopKind.BREAK
                && stops.get(i).place().equals(stops.get(index).place())) {
            i += direction;
        }
        return stops.get(i).place().equals(stops.get(index).place());
    }

    private boolean startsWithin(Stop stop, Window window) {
        Instant start = stop.start().toInstant();
        return !start.isBefore(instant(window.earliestStart())) && !start.isAfter(instant(window.latestStart()));
    }

    private static boolean lasts(Stop stop, double minutes) {
        return Duration.between(stop.start(), stop.end()).toSeconds() == Math.round(minutes * 60);
    }

    private static boolean isWithin(long amount, @Nullable Integer limit) {
        return limit == null || amount <= limit;
    }

    private int place(Stop stop) {
        return requireNonNull(places.get(stop.place()));
    }

    private Instant instant(LocalDateTime local) {
        return local.atZone(day.timeZone()).toInstant();
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }
}

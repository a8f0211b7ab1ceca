package org.homerounds.model.verify;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.plan.Stop;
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
                        .isAfter(instant(caregiver.shift().actualEnd())),
                "ends after the shift");
        List<Visit> visits = new ArrayList<>();
        int breaks = 0;
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            if (i > 0) {
                checkLeg(stops.get(i - 1), stop);
            }
            switch (stop.kind()) {
                case VISIT -> visits.add(checkVisit(stop));
                case BREAK -> {
                    breaks++;
                    checkBreak(stops.get(i - 1), stop, stops.get(i + 1));
                }
                case START, END -> require(lasts(stop, 0), "lingers at " + stop.place());
            }
        }
        require(breaks == (caregiver.breakRule() == null ? 0 : 1), "has the wrong number of breaks");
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
                case VISIT -> inner && places.getOrDefault(stop.place(), 0) > 0;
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
        require(lasts(stop, visit.minutes()), "gives " + visit.id() + " the wrong length");
        require(
                visit.windows().isEmpty() || visit.windows().stream().anyMatch(window -> startsWithin(stop, window)),
                "starts " + visit.id() + " outside its windows");
        return visit;
    }

    private void checkBreak(Stop before, Stop stop, Stop after) {
        Break rule = caregiver.breakRule();
        require(
                rule == null || (startsWithin(stop, rule.window()) && lasts(stop, rule.minutes())),
                "mistimes the break");
        require(
                stop.place().equals(before.place()) || stop.place().equals(after.place()),
                "takes the break away from any stop");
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

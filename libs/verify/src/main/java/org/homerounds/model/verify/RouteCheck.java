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
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.BrokenRule.Rule;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Whereabouts;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.jspecify.annotations.Nullable;

/** Walks one caregiver's timetable. */
final class RouteCheck {
    private final Day day;
    private final Caregiver caregiver;
    private final @Nullable Whereabouts whereabouts;

    /** When they can set out, the kept stops aside. */
    private final Instant free;

    private final long waitedBefore;

    private final Map<String, Integer> places;
    private final Function<Leg, LegLength> lengths;
    private final List<BrokenRule> broken = new ArrayList<>();

    RouteCheck(
            Day day, Caregiver caregiver, Basis basis, Map<String, Integer> places, Function<Leg, LegLength> lengths) {
        this.day = day;
        this.caregiver = caregiver;
        Instant now = basis.now() == null ? Instant.EPOCH : basis.now().toInstant();
        whereabouts = basis.whereaboutsOf(caregiver.id()).orElse(null);
        free = whereabouts == null ? now : whereabouts.from().toInstant();
        waitedBefore = basis.keptOf(caregiver.id()).stream()
                .mapToLong(Stop::waitSeconds)
                .sum();
        this.places = places;
        this.lengths = lengths;
    }

    List<BrokenRule> brokenRules(Route route) {
        List<Stop> stops = route.stops();
        if (!isWellFormed(stops, route.keptStops())) {
            require(false, Rule.FORM, null, "does not run from the start through known visits to the end");
            return broken;
        }
        // One who has nothing left to do may go home, however the day has changed.
        boolean homeward =
                route.keptStops() > 0 && route.ahead().stream().noneMatch(stop -> stop.kind() == StopKind.VISIT);
        if (!homeward) {
            checkShift(route);
        }
        for (int i = route.keptStops(); i < stops.size(); i++) {
            Stop stop = stops.get(i);
            if (i > 0) {
                checkLeg(stops.get(i - 1), stop, i == route.keptStops() ? whereabouts : null, homeward);
            }
            switch (stop.kind()) {
                case VISIT -> checkVisit(stop);
                case BREAK ->
                    require(
                            isBesideItsPlace(route, i, -1)
                                    || isBesideItsPlace(route, i, 1)
                                    || isAtWhereabouts(route, i),
                            Rule.BREAK,
                            null,
                            "takes the break away from any stop");
                case OFF ->
                    require(!stop.end().isBefore(stop.start()), Rule.FORM, null, "ends time off before it starts");
                case START, END, RETURN -> require(lasts(stop, 0), Rule.FORM, null, "lingers at " + stop.place());
            }
        }
        List<Visit> visits = route.visits().stream().map(this::visit).toList();
        if (!homeward) {
            new BreakCheck(caregiver, day.timeZone(), free)
                    .fault(route)
                    .ifPresent(fault -> require(false, Rule.BREAK, null, fault));
            CapCheck caps = new CapCheck(route, caregiver.workingTime(), free, waitedBefore);
            require(
                    caps.keepsStretch(instant(caregiver.shift().start())),
                    Rule.BREAK,
                    null,
                    "works for too long without a break");
            require(caps.keepsMaxWork(), Rule.MAX_WORK, null, "works for too long");
            require(caps.keepsMaxWaiting(), Rule.MAX_WAITING, null, "waits for too long");
            require(isWithin(visits.size(), caregiver.maxVisits()), Rule.MAX_VISITS, null, "makes too many visits");
            require(
                    isWithin(
                            visits.stream().mapToLong(Visit::load).sum(),
                            caregiver.vehicle().capacity()),
                    Rule.CAPACITY,
                    null,
                    "carries too much");
        }
        require(!visits.isEmpty(), Rule.FORM, null, "has a route with no visit");
        return broken;
    }

    private void checkShift(Route route) {
        Instant first = route.ahead().get(0).start().toInstant();
        Instant last = route.stops().get(route.stops().size() - 1).end().toInstant();
        Instant limit = instant(caregiver.shift().actualEnd())
                .plusSeconds(Math.round(caregiver.workingTime().maxOvertimeMinutes() * 60));
        require(!first.isBefore(instant(caregiver.shift().start())), Rule.SHIFT, null, "starts before the shift");
        require(!last.isAfter(limit), Rule.SHIFT, null, "ends after the shift");
        require(route.keptStops() > 0 || !first.isBefore(free), Rule.PAST, null, "starts in the past");
        new TimeOffCheck(caregiver.shift(), day.timeZone(), free)
                .fault(route)
                .ifPresent(fault -> require(false, Rule.SHIFT, null, fault));
    }

    private boolean isWellFormed(List<Stop> stops, int kept) {
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            boolean inner = i > 0 && i < stops.size() - 1;
            boolean fits = switch (stop.kind()) {
                case START -> i == 0 && stop.place().equals(Stop.START);
                case END -> i == stops.size() - 1 && stop.place().equals(Stop.END);
                case RETURN -> inner && i < kept && stop.place().equals(Stop.END);
                case OFF -> inner && stop.place().equals(Stop.END);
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

    private void checkLeg(Stop from, Stop to, @Nullable Whereabouts instead, boolean homeward) {
        int stated = seconds(from.place(), to);
        int measured = instead == null ? stated : seconds(instead.place(), to);
        int seconds = Math.max(0, measured);
        String visit = to.kind() == StopKind.VISIT ? to.place() : null;
        require(measured >= 0 || homeward, Rule.NO_ROAD, visit, "has no road to " + to.place());
        require(Math.max(0, stated) == to.travelSeconds(), Rule.FORM, visit, "misstates the travel to " + to.place());
        require(
                !to.start().isBefore(from.end().plusSeconds(seconds)),
                Rule.TRAVEL,
                visit,
                "cannot reach " + to.place() + " in time");
        require(
                !to.start().toInstant().isBefore(free.plusSeconds(seconds)),
                Rule.PAST,
                visit,
                "sets out for " + to.place() + " in the past");
    }

    private int seconds(String from, Stop to) {
        return lengths.apply(new Leg(caregiver.vehicle().mode(), requireNonNull(places.get(from)), place(to)))
                .seconds();
    }

    private boolean isAtWhereabouts(Route route, int index) {
        return whereabouts != null
                && route.stops().subList(route.keptStops(), index + 1).stream()
                        .allMatch(stop -> stop.place().equals(whereabouts.place()));
    }

    private void checkVisit(Stop stop) {
        Visit visit = visit(stop);
        String id = visit.id();
        List<String> allowed = visit.allowedCaregivers();
        require(caregiver.skills().containsAll(visit.skills()), Rule.SKILLS, id, "lacks a skill for " + id);
        require(allowed == null || allowed.contains(caregiver.id()), Rule.NOT_ALLOWED, id, "is not allowed for " + id);
        require(
                !visit.wishes().refusedCaregivers().contains(caregiver.id()),
                Rule.NOT_ALLOWED,
                id,
                "is refused for " + id);
        require(lasts(stop, visit.minutes()), Rule.FORM, id, "gives " + id + " the wrong length");
        require(
                visit.windows().isEmpty() || visit.windows().stream().anyMatch(window -> startsWithin(stop, window)),
                Rule.WINDOW,
                id,
                "starts " + id + " outside its windows");
    }

    /** Whether a break is at the place of the nearest other or kept stop in one direction, with no journey in between. */
    private static boolean isBesideItsPlace(Route route, int index, int direction) {
        List<Stop> stops = route.stops();
        int i = index + direction;
        while (i >= route.keptStops()
                && stops.get(i).kind() == StopKind.BREAK
                && stops.get(i).place().equals(stops.get(index).place())) {
            i += direction;
        }
        return stops.get(i).place().equals(stops.get(index).place());
    }

    private boolean startsWithin(Stop stop, Window window) {
        Instant start = stop.start().toInstant();
        return !start.isBefore(instant(window.earliestStart()))
                && !start.isAfter(instant(window.latestStart()))
                && (window.latestEnd() == null || !stop.end().toInstant().isAfter(instant(window.latestEnd())));
    }

    private static boolean lasts(Stop stop, double minutes) {
        return Duration.between(stop.start(), stop.end()).toSeconds() == Math.round(minutes * 60);
    }

    private static boolean isWithin(long amount, @Nullable Integer limit) {
        return limit == null || amount <= limit;
    }

    private Visit visit(Stop stop) {
        return day.visits().get(place(stop) - 1);
    }

    private int place(Stop stop) {
        return requireNonNull(places.get(stop.place()));
    }

    private Instant instant(LocalDateTime local) {
        return local.atZone(day.timeZone()).toInstant();
    }

    private void require(boolean holds, Rule rule, @Nullable String visit, String fault) {
        if (!holds) {
            broken.add(new BrokenRule(rule, caregiver.id(), visit, caregiver.id() + " " + fault));
        }
    }
}

package org.homerounds.model.change;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.jspecify.annotations.Nullable;

/** Tells which stops of an earlier plan are done or under way, and rids its routes of the visits that are gone. */
final class Past {
    private final Day day;
    private final TiedVisits tied;
    private final @Nullable OffsetDateTime now;
    private final Set<String> present;
    private final Set<String> missed;
    private final Set<String> done;

    /** By leader, the visits that were to start together but have lost a caregiver. */
    private final Set<Integer> brokenUp = new HashSet<>();

    Past(Day day, @Nullable OffsetDateTime now, List<String> absent, Situation situation) {
        this.day = day;
        this.now = now;
        tied = new TiedVisits(day.visits());
        present = day.caregivers().stream()
                .map(Caregiver::id)
                .filter(id -> !absent.contains(id))
                .collect(Collectors.toSet());
        missed = Set.copyOf(situation.missed());
        done = situation.done();
    }

    static boolean mayStart(Day day, Visit visit, OffsetDateTime start) {
        Timeline timeline = day.timeline();
        int second = timeline.second(start);
        return visit.windows().isEmpty()
                || visit.windows().stream()
                        .anyMatch(window -> timeline.second(window.earliestStart()) <= second
                                && second <= timeline.second(window.latestStart()));
    }

    List<Route> routes(List<Route> earlier) {
        for (Route route : earlier) {
            route.visits().stream()
                    .filter(stop -> !present.contains(route.caregiver()) || missed.contains(stop.place()))
                    .map(stop -> tied.indexOf(stop.place()))
                    .filter(visit -> visit != TiedVisits.NONE)
                    .forEach(visit -> brokenUp.add(tied.leader(visit)));
        }
        return earlier.stream()
                .map(this::route)
                .filter(route -> !route.stops().isEmpty())
                .toList();
    }

    private Route route(Route route) {
        boolean working = present.contains(route.caregiver());
        int count = now == null ? 0 : begun(route, now, working);
        List<Stop> kept = new ArrayList<>();
        List<Stop> ahead = new ArrayList<>();
        for (int i = 0; i < route.stops().size(); i++) {
            Stop stop = route.stops().get(i);
            if (isGone(stop)) {
                continue;
            }
            if (i < count || (now != null && (isDone(stop) || i == 0))) {
                kept.add(stop);
            } else if (working) {
                ahead.add(stop);
            }
        }
        List<Stop> stops = tidied(kept);
        if (stops.stream().allMatch(stop -> stop.kind() == StopKind.START)) {
            // Nothing has happened that ties them to a place.
            ahead.addAll(0, working ? stops : List.of());
            stops.clear();
        }
        int keptStops = stops.size();
        ahead.forEach(stop -> stops.add(isPlaceGone(stop) && !stops.isEmpty() ? movedTo(stops, stop) : stop));
        return new Route(route.caregiver(), stops, keptStops);
    }

    /**
     * How many stops are begun. One who must have left by now to be on time for the next is under way to it, and one
     * who has time in hand is taken to be still at the last.
     */
    private int begun(Route route, OffsetDateTime time, boolean working) {
        List<Stop> stops = route.stops();
        int count = 0;
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            boolean next = i == count && i > 0 && (working || stop.kind() == StopKind.END);
            boolean onTheWay = next && time.plusSeconds(stop.travelSeconds()).isAfter(stop.start());

            if (stop.start().isBefore(time) || (working && isDone(stop)) || (onTheWay && stillHolds(route, stop))) {
                count = i + 1;
            }
        }
        return count;
    }

    /** Whether the day, as it stands now, still has a stop that has not started as it was planned. */
    private boolean stillHolds(Route route, Stop stop) {
        int index = tied.indexOf(stop.place());
        if (stop.kind() != StopKind.VISIT || index == TiedVisits.NONE) {
            return stop.kind() != StopKind.VISIT;
        }
        Visit visit = day.visits().get(index);
        Caregiver caregiver = day.caregiver(route.caregiver());
        Ties.After after = visit.ties().after();
        return !brokenUp.contains(tied.leader(index))
                && (after == null || !missed.contains(after.visit()))
                && visit.isWithinSkillsOf(caregiver)
                && visit.allows(caregiver)
                && mayStart(day, visit, stop.start())
                && Duration.between(stop.start(), stop.end()).toSeconds() == Timeline.seconds(visit.minutes());
    }

    /** A break at the door of a cancelled visit moves to the stop before it. Nobody is at the end before their first visit. */
    private List<Stop> tidied(List<Stop> kept) {
        List<Stop> stops = new ArrayList<>();
        String base = Stop.START;
        for (Stop stop : kept) {
            if (tied.indexOf(stop.place()) != TiedVisits.NONE || stop.place().equals(base)) {
                stops.add(stop);
            } else if (stop.kind() == StopKind.BREAK) {
                stops.add(movedTo(stops, stop));
            }
            base = stop.kind() == StopKind.VISIT ? Stop.END : base;
        }
        return stops;
    }

    private static Stop movedTo(List<Stop> before, Stop stop) {
        String place = before.get(before.size() - 1).place();
        return new Stop(
                stop.kind(),
                place,
                0,
                stop.travelMetres() == null ? null : 0,
                stop.start(),
                0,
                stop.start(),
                stop.end());
    }

    private boolean isDone(Stop stop) {
        return stop.kind() == StopKind.VISIT && done.contains(stop.place());
    }

    private boolean isGone(Stop stop) {
        return stop.kind() == StopKind.VISIT && (isPlaceGone(stop) || missed.contains(stop.place()));
    }

    private boolean isPlaceGone(Stop stop) {
        return !stop.place().equals(Stop.START)
                && !stop.place().equals(Stop.END)
                && tied.indexOf(stop.place()) == TiedVisits.NONE;
    }
}

package org.homerounds.model.plan;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Schedule.Round;
import org.homerounds.model.work.Schedule.Slot;

/** Turns a schedule's numbers back into the day's people, places and times. */
public final class Plans {
    private Plans() {}

    /**
     * The legs that a schedule travels, whose lengths {@link #assemble} asks for.
     *
     * @throws IndexOutOfBoundsException if the schedule names a caregiver or place that the day lacks
     */
    public static List<Leg> legs(Day day, Schedule schedule) {
        Set<Leg> legs = new LinkedHashSet<>();
        for (Round round : schedule.rounds()) {
            TravelMode mode = day.caregivers().get(round.caregiver()).vehicle().mode();
            int here = 0;
            for (Slot slot : round.slots()) {
                legs.add(new Leg(
                        mode,
                        here,
                        Objects.checkIndex(slot.place(), day.visits().size() + 1)));
                here = slot.place();
            }
        }
        return List.copyOf(legs);
    }

    /** Takes a schedule at its word: the verifier says whether the result holds. */
    public static Plan assemble(Day day, Schedule schedule, String travelSource, Function<Leg, LegLength> lengths) {
        List<Route> routes = schedule.rounds().stream()
                .sorted(Comparator.comparingInt(Round::caregiver))
                .map(round -> route(day, round, lengths))
                .toList();
        List<Unvisited> unvisited = schedule.leftOut().stream()
                .sorted(Comparator.comparingInt(Schedule.LeftOut::visit))
                .map(left -> Explanations.explain(day, day.visits().get(left.visit()), left.reason()))
                .toList();
        long penalties = schedule.leftOut().stream()
                .mapToLong(
                        left -> Timeline.seconds(day.visits().get(left.visit()).penalty()))
                .sum();
        return new Plan(travelSource, routes, unvisited, totals(routes, unvisited.size(), penalties));
    }

    private static Route route(Day day, Round round, Function<Leg, LegLength> lengths) {
        Caregiver caregiver = day.caregivers().get(round.caregiver());
        Timeline timeline = day.timeline();
        List<Stop> stops = new ArrayList<>();
        Slot previous = null;
        for (Slot slot : round.slots()) {
            LegLength leg = lengths.apply(
                    new Leg(caregiver.vehicle().mode(), previous == null ? 0 : previous.place(), slot.place()));
            int arrival = previous == null ? slot.start() : previous.end() + leg.seconds();
            boolean setOut = stops.stream().anyMatch(stop -> stop.kind() == StopKind.VISIT);
            String centre = setOut ? Stop.END : Stop.START;
            stops.add(new Stop(
                    slot.kind(),
                    slot.place() == 0
                            ? centre
                            : day.visits().get(slot.place() - 1).id(),
                    leg.seconds(),
                    leg.metres(),
                    timeline.time(arrival),
                    slot.start() - arrival,
                    timeline.time(slot.start()),
                    timeline.time(slot.end())));
            previous = slot;
        }
        return new Route(caregiver.id(), stops);
    }

    private static Totals totals(List<Route> routes, int unvisited, long penalties) {
        List<Stop> stops =
                routes.stream().flatMap(route -> route.stops().stream()).toList();
        int visited = (int)
                stops.stream().filter(stop -> stop.kind() == StopKind.VISIT).count();
        long travel = stops.stream().mapToLong(Stop::travelSeconds).sum();
        Long metres = stops.stream().anyMatch(stop -> stop.travelMetres() == null)
                ? null
                : stops.stream()
                        .mapToLong(stop -> requireNonNull(stop.travelMetres()))
                        .sum();
        long work = stops.stream()
                .mapToLong(stop -> stop.travelSeconds()
                        + Duration.between(stop.arrival(), stop.end()).toSeconds())
                .sum();
        return new Totals(visited, unvisited, travel, metres, work, travel + penalties);
    }
}

package org.homerounds.model.plan;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Schedule.Round;
import org.homerounds.model.work.Schedule.Slot;

/** Turns a schedule's numbers back into the day's people, places and times. */
public final class Plans {
    /** Enough to give a chance to within about two in a hundred. */
    private static final int SIMULATED_DAYS = 500;

    private Plans() {}

    /**
     * The legs that a schedule travels, whose lengths {@link #assemble} asks for.
     *
     * @throws IndexOutOfBoundsException if the schedule names a caregiver or place that the day lacks
     */
    public static List<Leg> legs(Day day, Schedule schedule) {
        Places places = new Places(day);
        return schedule.rounds().stream()
                .flatMap(round -> legs(day, places, round).stream())
                .distinct()
                .toList();
    }

    /** The leg to each slot. The day, and not the schedule, says where a route starts and ends. */
    private static List<Leg> legs(Day day, Places places, Round round) {
        Caregiver caregiver = day.caregivers().get(round.caregiver());
        List<Leg> legs = new ArrayList<>();
        int here = places.start(caregiver);
        int base = here;
        for (Slot slot : round.slots()) {
            int next = slot.place() == 0
                    ? base
                    : Objects.checkIndex(slot.place(), day.visits().size() + 1);
            legs.add(new Leg(caregiver.vehicle().mode(), here, next));
            here = next;
            base = slot.kind() == StopKind.VISIT ? places.end(caregiver) : base;
        }
        return legs;
    }

    /** Takes a schedule at its word: the verifier says whether the result holds. */
    public static Plan assemble(Day day, Schedule schedule, String travelSource, Function<Leg, LegLength> lengths) {
        Places places = new Places(day);
        List<Route> routes = schedule.rounds().stream()
                .sorted(Comparator.comparingInt(Round::caregiver))
                .map(round -> route(
                        day,
                        round,
                        legs(day, places, round).stream().map(lengths).toList()))
                .toList();
        List<Unvisited> unvisited = schedule.leftOut().stream()
                .sorted(Comparator.comparingInt(Schedule.LeftOut::visit))
                .map(left -> Explanations.explain(day, left))
                .toList();
        Simulation.Outcome risk = Simulation.run(day, routes, 0, SIMULATED_DAYS);
        return new Plan(
                travelSource,
                risk.routes(),
                unvisited,
                totals(risk, unvisited.size(), Costing.of(day, routes, unvisited)));
    }

    private static Route route(Day day, Round round, List<LegLength> lengths) {
        Caregiver caregiver = day.caregivers().get(round.caregiver());
        Timeline timeline = day.timeline();
        List<Stop> stops = new ArrayList<>();
        Slot previous = null;
        for (Slot slot : round.slots()) {
            LegLength leg = lengths.get(stops.size());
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

    private static Totals totals(Simulation.Outcome risk, int unvisited, CostParts cost) {
        List<Stop> stops =
                risk.routes().stream().flatMap(route -> route.stops().stream()).toList();
        int visited = (int)
                stops.stream().filter(stop -> stop.kind() == StopKind.VISIT).count();

        Long metres = stops.stream().anyMatch(stop -> stop.travelMetres() == null)
                ? null
                : stops.stream()
                        .mapToLong(stop -> requireNonNull(stop.travelMetres()))
                        .sum();
        long work = stops.stream()
                .mapToLong(stop -> stop.travelSeconds()
                        + Duration.between(stop.arrival(), stop.end()).toSeconds())
                .sum();
        return new Totals(visited, unvisited, cost.travel(), metres, work, cost.sum(), cost, risk.lateStarts());
    }
}

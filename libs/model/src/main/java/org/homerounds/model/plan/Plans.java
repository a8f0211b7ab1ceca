package org.homerounds.model.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Schedule.Round;
import org.homerounds.model.work.Schedule.Slot;
import org.jspecify.annotations.Nullable;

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
        return legs(day, Basis.NONE, schedule);
    }

    /** The same for a schedule around a basis, with the legs from its whereabouts. */
    public static List<Leg> legs(Day day, Basis basis, Schedule schedule) {
        Places places = new Places(day);
        return schedule.rounds().stream()
                .flatMap(round -> {
                    List<Leg> legs = legs(day, basis, places, round);
                    return Stream.concat(legs.stream(), resuming(day, basis, round, legs).stream());
                })
                .distinct()
                .toList();
    }

    /** The leg to each slot. The day, and not the schedule, says where a route starts and ends. */
    private static List<Leg> legs(Day day, Basis basis, Places places, Round round) {
        Caregiver caregiver = day.caregivers().get(round.caregiver());
        List<Leg> legs = new ArrayList<>();
        int here = places.start(caregiver);
        List<String> bases = bases(basis, caregiver, round);
        for (Slot slot : round.slots()) {
            int base = bases.get(legs.size()).equals(Stop.START) ? places.start(caregiver) : places.end(caregiver);
            int next = slot.place() == 0
                    ? base
                    : Objects.checkIndex(slot.place(), day.visits().size() + 1);
            legs.add(new Leg(caregiver.vehicle().mode(), here, next));
            here = next;
        }
        return legs;
    }

    /** What place 0 means at each slot: the start, until they have made a visit, had time off or are found at their end. */
    private static List<String> bases(Basis basis, Caregiver caregiver, Round round) {
        int foundAtTheEnd = basis.whereaboutsOf(caregiver.id())
                .filter(found -> found.place().equals(Stop.END))
                .map(found -> basis.keptOf(caregiver.id()).size())
                .orElse(Integer.MAX_VALUE);
        List<String> bases = new ArrayList<>();
        boolean visited = false;
        for (Slot slot : round.slots()) {
            visited |= slot.kind() == StopKind.OFF;
            bases.add(visited || bases.size() >= foundAtTheEnd ? Stop.END : Stop.START);
            visited |= slot.kind() == StopKind.VISIT;
        }
        return bases;
    }

    /** The leg from a caregiver's whereabouts to the first slot that is not kept. */
    private static Optional<Leg> resuming(Day day, Basis basis, Round round, List<Leg> legs) {
        Caregiver caregiver = day.caregivers().get(round.caregiver());
        int first = basis.keptOf(caregiver.id()).size();
        return basis.whereaboutsOf(caregiver.id())
                .filter(found -> first < legs.size())
                .map(found -> new Leg(
                        caregiver.vehicle().mode(),
                        found.row(day),
                        legs.get(first).to()));
    }

    /** Takes a schedule at its word: the verifier says whether the result holds. */
    public static Plan assemble(Day day, Schedule schedule, String travelSource, Function<Leg, LegLength> lengths) {
        return assemble(day, Basis.NONE, schedule, travelSource, lengths);
    }

    /** The same for a schedule whose rounds begin with the kept stops of a basis. */
    public static Plan assemble(
            Day day, Basis basis, Schedule schedule, String travelSource, Function<Leg, LegLength> lengths) {
        Plan plan = unsimulated(day, basis, schedule, travelSource, lengths);
        Simulation.Outcome risk = Simulation.run(day, plan.routes(), 0, SIMULATED_DAYS);
        return plan(day, basis, travelSource, risk.routes(), plan.unvisited(), risk.lateStarts());
    }

    /** With no chances of being on time, which take far longer than the rest. */
    public static Plan unsimulated(
            Day day, Basis basis, Schedule schedule, String travelSource, Function<Leg, LegLength> lengths) {
        Places places = new Places(day);
        List<Route> routes = schedule.rounds().stream()
                .sorted(Comparator.comparingInt(Round::caregiver))
                .map(round -> route(day, basis, round, legs(day, basis, places, round), lengths))
                .toList();
        List<Unvisited> unvisited = schedule.leftOut().stream()
                .sorted(Comparator.comparingInt(Schedule.LeftOut::visit))
                .map(left -> Explanations.explain(day, left, routes, basis.absent()))
                .toList();
        return plan(day, basis, travelSource, routes, unvisited, null);
    }

    private static Plan plan(
            Day day,
            Basis basis,
            String source,
            List<Route> routes,
            List<Unvisited> unvisited,
            @Nullable Double lateStarts) {
        Totals totals = totals(routes, unvisited.size(), Costing.of(day, routes, unvisited), lateStarts);
        return new Plan(
                source,
                routes,
                unvisited,
                totals,
                day.preset(),
                basis.now(),
                basis.absent(),
                basis.pins(),
                List.of(),
                basis.whereabouts(),
                day.weights().byName(),
                basis.stillCovered());
    }

    private static Route route(Day day, Basis basis, Round round, List<Leg> legs, Function<Leg, LegLength> lengths) {
        Caregiver caregiver = day.caregivers().get(round.caregiver());
        List<Stop> kept = basis.keptOf(caregiver.id());
        Timeline timeline = day.timeline();
        // Whatever they did before their shift, they are not sent on, and so do not wait, until it starts.
        int free = Stream.concat(
                        Stream.ofNullable(basis.now()),
                        basis.whereaboutsOf(caregiver.id()).map(Whereabouts::from).stream())
                .mapToInt(timeline::second)
                .reduce(timeline.second(caregiver.shift().start()), Math::max);
        List<Stop> stops = new ArrayList<>();
        List<String> bases = bases(basis, caregiver, round);
        Optional<Integer> resumedWay = resuming(day, basis, round, legs)
                .map(leg -> Math.max(0, lengths.apply(leg).seconds()));
        Slot previous = null;
        for (Slot slot : round.slots()) {
            int index = stops.size();
            LegLength leg = lengths.apply(legs.get(index));
            // A leg with no road counts for nothing here, and as a broken rule with the verifier.
            int seconds = Math.max(0, leg.seconds());
            int departure = previous == null ? slot.start() : previous.end();
            boolean resumes = index > 0 && index == kept.size();
            int arrival = Math.min(
                    slot.start(),
                    resumes ? Math.max(departure, free) + resumedWay.orElse(seconds) : departure + seconds);
            Stop stop = new Stop(
                    slot.kind(),
                    slot.place() == 0
                            ? bases.get(index)
                            : day.visits().get(slot.place() - 1).id(),
                    seconds,
                    leg.metres() == null ? null : Math.max(0, leg.metres()),
                    timeline.time(arrival),
                    slot.start() - arrival,
                    timeline.time(slot.start()),
                    timeline.time(slot.end()));
            stops.add(index < kept.size() && isAsGoodAs(kept.get(index), stop) ? kept.get(index) : stop);
            previous = slot;
        }
        return new Route(
                caregiver.id(),
                stops,
                Math.min(kept.size(), stops.size()),
                basis.formerOf(caregiver.id()).reported());
    }

    /** A kept stop stays to the letter, unless the way to it has changed, as it does when the visit before is missed. */
    private static boolean isAsGoodAs(Stop kept, Stop stop) {
        return kept.kind() == stop.kind()
                && kept.place().equals(stop.place())
                && kept.start().isEqual(stop.start())
                && kept.end().isEqual(stop.end())
                && kept.travelSeconds() == stop.travelSeconds()
                && Objects.equals(kept.travelMetres(), stop.travelMetres());
    }

    private static Totals totals(List<Route> routes, int unvisited, CostParts cost, @Nullable Double lateStarts) {
        List<Stop> stops =
                routes.stream().flatMap(route -> route.stops().stream()).toList();
        int visited = (int)
                stops.stream().filter(stop -> stop.kind() == StopKind.VISIT).count();

        Long metres = stops.stream().anyMatch(stop -> stop.travelMetres() == null)
                ? null
                : stops.stream()
                        .mapToLong(stop -> requireNonNull(stop.travelMetres()))
                        .sum();
        List<TimeSpent> spent = routes.stream().map(TimeSpent::on).toList();
        return new Totals(
                visited,
                unvisited,
                cost.travel(),
                metres,
                spent.stream().mapToLong(TimeSpent::work).sum(),
                cost.sum(),
                cost,
                lateStarts,
                spent.stream().mapToLong(TimeSpent::care).sum(),
                spent.stream().mapToLong(TimeSpent::waiting).sum(),
                spent.stream().mapToLong(TimeSpent::breaks).sum());
    }
}

package org.homerounds.planning.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.homerounds.model.day.Weight;
import org.homerounds.model.day.Weights;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.work.Schedule.Slot;
import org.homerounds.model.work.Workload;
import org.homerounds.model.work.Workload.Task;
import org.homerounds.model.work.Workload.Worker;
import org.homerounds.planning.compile.Remainder;

/** The places at which one visit suits a route, judged by that route alone. */
final class Openings {
    /** @param estimate what it adds to the route's cost, if no tie moves anything */
    record Opening(int visit, int caregiver, int position, long estimate) {}

    private final Workload left;
    private final List<List<Integer>> orders;
    private final Function<Leg, LegLength> lengths;
    private final Timetabler timetabler;

    Openings(Remainder remainder, Function<Leg, LegLength> lengths, Timetabler timetabler) {
        left = remainder.left();
        orders = remainder.formerOrders();
        this.lengths = lengths;
        this.timetabler = timetabler;
    }

    /** The legs that any of a visit's openings adds. */
    static Set<Leg> legs(Remainder remainder, int visit) {
        Set<Leg> legs = new LinkedHashSet<>();
        List<List<Integer>> orders = remainder.formerOrders();
        for (int caregiver : team(remainder.left(), orders, visit)) {
            Worker worker = remainder.left().caregivers().get(caregiver);
            Stream.concat(
                            Stream.of(
                                    worker.origin(),
                                    remainder.lastKeptPlace(caregiver),
                                    worker.destination(),
                                    visit + 1),
                            orders.get(caregiver).stream().map(own -> own + 1))
                    .forEach(place -> {
                        legs.add(new Leg(worker.mode(), place, visit + 1));
                        legs.add(new Leg(worker.mode(), visit + 1, place));
                    });
        }
        return legs;
    }

    /** The cheapest first. */
    List<Opening> of(int visit) {
        return team(left, orders, visit).stream()
                .flatMap(caregiver -> of(visit, caregiver).stream())
                .sorted(Comparator.comparingLong(Opening::estimate))
                .toList();
    }

    /** The caregiver's order with the visit in it. */
    List<Integer> order(Opening opening) {
        return inserted(opening.visit(), opening.caregiver(), opening.position());
    }

    /** When the visit starts there if it must wait for a moment; empty if the route cannot bear that. */
    OptionalInt start(Opening opening, int notBefore) {
        return timetabler.alone(opening.caregiver(), order(opening), opening.visit(), notBefore).stream()
                .flatMap(List::stream)
                .filter(slot -> slot.kind() == StopKind.VISIT && slot.place() == opening.visit() + 1)
                .mapToInt(Slot::start)
                .findFirst();
    }

    private static List<Integer> team(Workload left, List<List<Integer>> orders, int visit) {
        Task task = left.visits().get(visit);
        return left.teams().get(task.team()).stream()
                .filter(c -> orders.get(c).size() < left.caregivers().get(c).maxVisits())
                .filter(c -> task.load()
                                + orders.get(c).stream()
                                        .mapToLong(own -> left.visits().get(own).load())
                                        .sum()
                        <= left.caregivers().get(c).capacity())
                .toList();
    }

    private List<Opening> of(int visit, int caregiver) {
        List<Integer> order = orders.get(caregiver);
        long before = timetabler
                .alone(caregiver, order)
                .map(slots -> estimate(caregiver, slots))
                .orElse(0L);
        List<Opening> openings = new ArrayList<>();
        for (int position = 0; position <= order.size(); position++) {
            int at = position;
            timetabler
                    .alone(caregiver, inserted(visit, caregiver, position))
                    .ifPresent(slots ->
                            openings.add(new Opening(visit, caregiver, at, estimate(caregiver, slots) - before)));
        }
        return openings;
    }

    private List<Integer> inserted(int visit, int caregiver, int position) {
        List<Integer> grown = new ArrayList<>(orders.get(caregiver));
        grown.add(position, visit);
        return grown;
    }

    /** The cost of what is ahead of one caregiver. */
    private long estimate(int caregiver, List<Slot> slots) {
        Worker worker = left.caregivers().get(caregiver);
        long cost = 0;
        long busy = 0;
        int here = worker.origin();
        for (Slot slot : slots) {
            if (slot.kind() == StopKind.VISIT || slot.kind() == StopKind.END) {
                int place = slot.kind() == StopKind.END ? worker.destination() : slot.place();
                int leg = lengths.apply(new Leg(worker.mode(), here, place)).seconds();
                here = place;
                busy += leg + slot.end() - slot.start();
                cost += leg < 0 ? Integer.MAX_VALUE : leg + softCost(caregiver, slot);
            }
        }
        Weights weights = left.weights();
        int hours = Math.max(1, worker.end() + worker.overtime() - worker.start());
        return cost
                + Math.round(weights.of(Weight.UNEVEN_LOAD) * (double) (busy * busy) / hours
                        + weights.of(Weight.WAITING_MINUTE) * (double) waited(slots, busy));
    }

    private static long waited(List<Slot> slots, long busy) {
        long rested = slots.stream()
                .filter(slot -> slot.kind() == StopKind.BREAK)
                .mapToLong(slot -> slot.end() - slot.start())
                .sum();
        return slots.isEmpty()
                ? 0
                : Math.max(0, slots.get(slots.size() - 1).end() - slots.get(0).start() - busy - rested);
    }

    private long softCost(int caregiver, Slot slot) {
        if (slot.kind() == StopKind.END) {
            return Math.round(left.weights().of(Weight.OVERTIME_MINUTE))
                    * Math.max(0, slot.end() - left.caregivers().get(caregiver).end());
        }
        Task task = left.visits().get(slot.place() - 1);
        return (task.due() == null
                        ? 0
                        : Math.round(left.weights().of(Weight.LATE_MINUTE)) * Math.max(0, slot.start() - task.due()))
                + task.wishes().stream()
                        .filter(wish -> !left.teams().get(wish.team()).contains(caregiver))
                        .mapToLong(Workload.Wish::cost)
                        .sum();
    }
}

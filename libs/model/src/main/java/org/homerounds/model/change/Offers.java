package org.homerounds.model.change;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Rates;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.LegSource;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.model.work.Schedule.Slot;
import org.homerounds.model.work.Timetabler;
import org.homerounds.model.work.Workload;
import org.homerounds.model.work.Workload.Task;
import org.homerounds.model.work.Workload.Worker;

/** Finds the cheapest places for one visit that a plan does not make. Each is verified. */
public final class Offers {
    private static final int WANTED = 3;

    /** A place that suits its own route can still fail through a tie. */
    private static final int MOST_TRIES = 40;

    private record Place(int caregiver, int position, long estimate) {}

    private final Day day;
    private final Basis basis;
    private final int visit;
    private final HandEdit edit;
    private final Workload left;
    private final List<List<Integer>> orders;
    private final Function<Leg, LegLength> lengths;
    private final Timetabler timetabler;
    private final Plan without;
    private final List<BrokenRule> brokenAnyway;

    private Offers(Day day, Plan plan, Basis basis, int visit, LegSource source) {
        this.day = day;
        this.basis = basis;
        this.visit = visit;
        edit = new HandEdit(day, plan, basis);
        left = edit.remainder().left();
        orders = edit.remainder().formerOrders();
        lengths = source.measure(legs());
        timetabler = new Timetabler(edit.remainder(), lengths);
        without = planOf(orders);
        brokenAnyway = PlanVerifier.brokenRules(day, basis, without, lengths);
    }

    /**
     * Up to three, the cheapest first. They are with different caregivers as far as there are any who can.
     *
     * @param day the plan's, to which the visit may have been added
     * @throws InvalidInputException if the day lacks the visit, or the plan makes it
     */
    public static List<Offer> of(Day day, Plan plan, Basis basis, String visit, LegSource source) {
        int index = new TiedVisits(day.visits()).indexOf(visit);
        if (index == TiedVisits.NONE) {
            throw new InvalidInputException("visit", "no visit of this day has the id \"" + visit + "\"");
        }
        if (Changes.bookings(plan).containsKey(visit)) {
            throw new InvalidInputException("visit", "\"" + visit + "\" has a place in this plan already");
        }
        List<Pin> others =
                basis.pins().stream().filter(pin -> !pin.visit().equals(visit)).toList();
        return new Offers(day, plan, new Basis(basis.now(), basis.absent(), others, basis.former()), index, source)
                .best();
    }

    private List<Offer> best() {
        List<Place> places = team().stream()
                .flatMap(caregiver -> places(caregiver).stream())
                .sorted(Comparator.comparingLong(Place::estimate))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Offer> offers = new ArrayList<>();
        Set<Integer> offered = new HashSet<>();
        for (int tries = 0; tries < MOST_TRIES && offers.size() < WANTED && !places.isEmpty(); tries++) {
            Place place = places.stream()
                    .filter(own -> !offered.contains(own.caregiver()))
                    .findFirst()
                    .orElse(places.get(0));
            places.remove(place);
            verified(place).ifPresent(offer -> {
                offers.add(offer);
                offered.add(place.caregiver());
            });
        }
        offers.sort(Comparator.comparingLong(Offer::costSeconds));
        return offers;
    }

    private List<Integer> team() {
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

    private Set<Leg> legs() {
        Set<Leg> legs = Timetabler.legs(edit.workload(), edit.remainder(), orders);
        for (int caregiver : team()) {
            Worker worker = left.caregivers().get(caregiver);
            Stream.concat(
                            Stream.of(worker.origin(), worker.destination(), visit + 1),
                            orders.get(caregiver).stream().map(own -> own + 1))
                    .forEach(place -> {
                        legs.add(new Leg(worker.mode(), place, visit + 1));
                        legs.add(new Leg(worker.mode(), visit + 1, place));
                    });
        }
        return legs;
    }

    private List<Place> places(int caregiver) {
        List<Integer> order = orders.get(caregiver);
        long before = timetabler
                .alone(caregiver, order)
                .map(slots -> estimate(caregiver, slots))
                .orElse(0L);
        List<Place> places = new ArrayList<>();
        for (int position = 0; position <= order.size(); position++) {
            int at = position;
            timetabler
                    .alone(caregiver, inserted(order, position))
                    .ifPresent(slots -> places.add(new Place(caregiver, at, estimate(caregiver, slots) - before)));
        }
        return places;
    }

    /** The cost of what is ahead of one caregiver, if no tie moves it. */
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
        return cost
                + (left.evenLoad() ? busy * busy / Math.max(1, worker.end() + worker.overtime() - worker.start()) : 0);
    }

    private long softCost(int caregiver, Slot slot) {
        if (slot.kind() == StopKind.END) {
            return (long) Rates.OVERTIME
                    * Math.max(0, slot.end() - left.caregivers().get(caregiver).end());
        }
        Task task = left.visits().get(slot.place() - 1);
        return (task.due() == null ? 0 : (long) Rates.LATENESS * Math.max(0, slot.start() - task.due()))
                + task.wishes().stream()
                        .filter(wish -> !left.teams().get(wish.team()).contains(caregiver))
                        .mapToLong(Workload.Wish::cost)
                        .sum();
    }

    private Optional<Offer> verified(Place place) {
        List<List<Integer>> grown = new ArrayList<>(orders);
        grown.set(place.caregiver(), inserted(orders.get(place.caregiver()), place.position()));
        Plan plan = planOf(grown);
        if (!brokenAnyway.containsAll(PlanVerifier.brokenRules(day, basis, plan, lengths))) {
            return Optional.empty();
        }
        String caregiver = day.caregivers().get(place.caregiver()).id();
        List<Stop> made = plan.routes().stream()
                .filter(route -> route.caregiver().equals(caregiver))
                .flatMap(route -> route.visits().stream())
                .toList();
        int index = made.stream()
                .map(Stop::place)
                .toList()
                .indexOf(day.visits().get(visit).id());
        return Optional.of(new Offer(
                caregiver,
                index == 0 ? null : made.get(index - 1).place(),
                made.get(index).start(),
                made.get(index).end(),
                plan.totals().travelSeconds() - without.totals().travelSeconds(),
                spent(plan) - spent(without),
                (int) Changes.between(without, plan).stream()
                        .filter(change -> change.kind() == Change.Kind.RETIMED)
                        .count()));
    }

    private Plan planOf(List<List<Integer>> all) {
        return Plans.unsimulated(day, basis, edit.schedule(timetabler, all), "", lengths);
    }

    private List<Integer> inserted(List<Integer> order, int position) {
        List<Integer> grown = new ArrayList<>(order);
        grown.add(position, visit);
        return grown;
    }

    private static long spent(Plan plan) {
        return plan.totals().costSeconds()
                - requireNonNull(plan.totals().costParts()).unvisited();
    }
}

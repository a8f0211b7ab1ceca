package org.homerounds.planning.replan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Order;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.LegSource;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.compile.Remainder;
import org.jspecify.annotations.Nullable;

/** Times, costs and checks a plan that a planner has changed. */
public final class HandEdit {
    private final Day day;
    private final Plan earlier;
    private final Basis basis;
    private final TiedVisits visits;
    private final Workload workload;
    private final Remainder remainder;

    /** @param earlier a plan of this very day, from which the basis comes */
    public HandEdit(Day day, Plan earlier, Basis basis) {
        this.day = day;
        this.earlier = earlier;
        this.basis = basis;
        visits = new TiedVisits(day.visits());
        workload = Workload.of(day, basis);
        remainder = new Remainder(workload);
    }

    /**
     * The plan in which some caregivers have these orders. The others keep theirs, less the visits named here. It lists
     * the rules that it breaks.
     *
     * @throws InvalidInputException for an unknown or repeated id, or a change to what is done or under way
     */
    public Plan with(List<Order> changed, LegSource source) {
        return with(changed, source, orders -> Optional.empty());
    }

    /** @param timer gives all routes their times anew, or none if the orders break a rule */
    public Plan with(List<Order> changed, LegSource source, Function<List<List<Integer>>, Optional<Schedule>> timer) {
        List<List<Integer>> orders = orders(changed);
        Function<Leg, LegLength> lengths = source.measure(Timetabler.legs(workload, remainder, orders));
        List<Schedule.Round> rounds = timer.apply(orders)
                .map(Schedule::rounds)
                .orElseGet(() -> new Timetabler(remainder, lengths).amended(orders));
        Plan plan = Plans.assemble(day, basis, schedule(rounds, orders), earlier.travelSource(), lengths);
        return plan.withBrokenRules(PlanVerifier.brokenRules(day, basis, plan, lengths));
    }

    Workload workload() {
        return workload;
    }

    Remainder remainder() {
        return remainder;
    }

    /** Remedies were found for other routes, so they go. */
    Schedule schedule(List<Schedule.Round> rounds, List<List<Integer>> orders) {
        Set<Integer> made = orders.stream().flatMap(List::stream).collect(Collectors.toSet());
        Map<String, Reason> reasons =
                earlier.unvisited().stream().collect(Collectors.toMap(Unvisited::visit, Unvisited::reason));
        List<Schedule.LeftOut> leftOut = IntStream.range(0, day.visits().size())
                .filter(visit -> !made.contains(visit) && !remainder.isKept(visit))
                .mapToObj(visit -> new Schedule.LeftOut(
                        visit, reasons.getOrDefault(day.visits().get(visit).id(), Reason.BY_HAND)))
                .toList();
        return new Schedule(rounds, leftOut);
    }

    private List<List<Integer>> orders(List<Order> changed) {
        Faults faults = new Faults();
        List<String> caregivers = day.caregivers().stream().map(Caregiver::id).toList();
        Map<Integer, List<Integer>> given = new HashMap<>();
        Set<Integer> named = new HashSet<>();
        for (int i = 0; i < changed.size(); i++) {
            Order order = changed.get(i);
            String at = "routes[" + i + "]";
            int caregiver = caregivers.indexOf(order.caregiver());
            if (caregiver < 0) {
                faults.add(at + ".caregiver", "no caregiver of this day has the id \"" + order.caregiver() + "\"");
            } else if (given.put(caregiver, ahead(at + ".visits", order, named, faults)) != null) {
                faults.add(at + ".caregiver", "\"" + order.caregiver() + "\" has two routes");
            }
        }
        faults.throwIfAny();
        List<List<Integer>> former = remainder.formerOrders();
        return IntStream.range(0, caregivers.size())
                .mapToObj(c -> given.getOrDefault(
                        c,
                        former.get(c).stream()
                                .filter(visit -> !named.contains(visit))
                                .toList()))
                .toList();
    }

    /**
     * The visits that an order must begin with. It may instead begin as the earlier plan's does, which is what a planner
     * sees, though reports have since told of another order.
     */
    private List<String> settled(Order order) {
        Route former = basis.formerOf(order.caregiver());
        List<String> kept = visitsAmong(former.kept());
        Route shown = earlier.routes().stream()
                .filter(route -> route.caregiver().equals(order.caregiver()))
                .findFirst()
                .orElse(new Route(order.caregiver(), List.of()));
        List<String> planned = visitsAmong(shown.stops());
        List<String> keptBefore = visitsAmong(shown.kept());
        int count = planned.size();
        while (count > 0) {
            String visit = planned.get(count - 1);
            if (kept.contains(visit) && (keptBefore.contains(visit) || !former.hasReported(visit))) {
                break;
            }
            count--;
        }
        boolean asShown = Collections.indexOfSubList(order.visits(), planned.subList(0, count)) == 0
                && planned.stream().filter(kept::contains).allMatch(order.visits()::contains);
        return asShown ? List.of() : kept;
    }

    private boolean isWith(String caregiver, String visit, Change.@Nullable Booking shown) {
        return basis.formerOf(caregiver).hasReported(visit)
                || (shown != null && shown.caregiver().equals(caregiver));
    }

    private static List<String> visitsAmong(List<Stop> stops) {
        return stops.stream()
                .filter(stop -> stop.kind() == StopKind.VISIT)
                .map(Stop::place)
                .toList();
    }

    private List<Integer> ahead(String field, Order order, Set<Integer> named, Faults faults) {
        List<String> kept = settled(order);
        for (int i = 0; i < kept.size(); i++) {
            if (i >= order.visits().size() || !kept.get(i).equals(order.visits().get(i))) {
                faults.add(field, "\"" + kept.get(i) + "\" is done or under way, and must keep its place");
            }
        }
        Map<String, Change.Booking> shown = Changes.bookings(earlier);
        List<Integer> ahead = new ArrayList<>();
        for (int i = kept.size(); i < order.visits().size(); i++) {
            String id = order.visits().get(i);
            int visit = visits.indexOf(id);
            String at = field + "[" + i + "]";
            if (visit == TiedVisits.NONE) {
                faults.add(at, "no visit of this day has the id \"" + id + "\"");
            } else if (remainder.isKept(visit) && !isWith(order.caregiver(), id, shown.get(id))) {
                faults.add(at, "\"" + id + "\" is done or under way, and must keep its place");
            } else if (!named.add(visit)) {
                faults.add(at, "\"" + id + "\" is named twice");
            } else if (!remainder.isKept(visit)) {
                ahead.add(visit);
            }
        }
        return ahead;
    }
}

package org.homerounds.planning.replan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.engine.OrderTimer;
import org.homerounds.engine.TimedOrders;
import org.homerounds.model.change.Order;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.LegSource;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.compile.Problems;
import org.homerounds.planning.compile.RestOfDay;
import org.homerounds.planning.compile.Timetables;

/** Times, costs and checks a plan that a planner has changed. */
public final class HandEdit {
    private final Day day;
    private final Plan earlier;
    private final Basis basis;
    private final RestOfDay restOfDay;

    /** @param earlier a plan of this very day, from which the basis comes */
    public HandEdit(Day day, Plan earlier, Basis basis) {
        this.day = day;
        this.earlier = earlier;
        this.basis = basis;
        restOfDay = new RestOfDay(Workload.of(day, basis));
    }

    /**
     * The plan in which some caregivers have these orders. The others keep theirs, less the visits named here. It lists
     * the rules that it breaks.
     *
     * @throws InvalidInputException for an unknown or repeated id, or a change to what is done or under way
     */
    public Plan with(List<Order> changed, LegSource source) {
        List<List<Integer>> orders = new EditedOrders(day, earlier, basis, restOfDay).of(changed);
        Function<Leg, LegLength> lengths = source.measure(NeededLegs.of(day, restOfDay, orders, List.of()));
        Plan plan = Plans.assemble(day, basis, schedule(timer(lengths).time(orders)), earlier.travelSource(), lengths);
        return plan.withBrokenRules(PlanVerifier.brokenRules(day, basis, plan, lengths));
    }

    RestOfDay restOfDay() {
        return restOfDay;
    }

    OrderTimer timer(Function<Leg, LegLength> lengths) {
        return new OrderTimer(
                Problems.byLeg(restOfDay, lengths),
                Timetables.former(basis.former().isEmpty() ? besideTheTable() : restOfDay));
    }

    /** A table has no former routes. Those that it shares with a plan of the whole day get that plan's times, and so compare as equal. */
    private RestOfDay besideTheTable() {
        Set<String> caregivers = day.caregivers().stream().map(Caregiver::id).collect(Collectors.toSet());
        List<Route> whole = earlier.routes().stream()
                .filter(route -> route.keptStops() == 0 && caregivers.contains(route.caregiver()))
                .toList();
        return new RestOfDay(Workload.of(day, new Basis(null, List.of(), List.of(), whole)));
    }

    /** Remedies were found for other routes, so they go. */
    Schedule schedule(TimedOrders timed) {
        List<Schedule.Round> rounds = Timetables.rounds(restOfDay, timed.timetables());
        Set<Integer> made = rounds.stream()
                .flatMap(round -> RestOfDay.visits(round.slots()).stream())
                .map(slot -> slot.place() - 1)
                .collect(Collectors.toSet());
        Map<String, Reason> reasons =
                earlier.unvisited().stream().collect(Collectors.toMap(Unvisited::visit, Unvisited::reason));
        List<Schedule.LeftOut> leftOut = IntStream.range(0, day.visits().size())
                .filter(visit -> !made.contains(visit))
                .mapToObj(visit -> new Schedule.LeftOut(
                        visit, reasons.getOrDefault(day.visits().get(visit).id(), Reason.BY_HAND)))
                .toList();
        return new Schedule(rounds, leftOut);
    }
}

package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.homerounds.engine.Monitor;
import org.homerounds.engine.Options;
import org.homerounds.engine.Solution;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Order;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.travel.LegSource;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.replan.BasisBuilder;
import org.homerounds.planning.replan.HandEdit;

/** A verified plan of a day that mixes every rule. */
record Made(Day day, Basis basis, Plan plan) {
    static final int DAYS = Integer.getInteger("days", 200);

    /** With no remedies, which take longer than the search. */
    static Made of(Day day, Plan earlier, ReplanRequest request, int seed) {
        return of(day, earlier, request, seed, Planner::schedule);
    }

    static Made advised(Day day, Plan earlier, ReplanRequest request) {
        return of(day, earlier, request, 0, Planner::advised);
    }

    private static Made of(
            Day day, Plan earlier, ReplanRequest request, int seed, BiFunction<Planner, Solution, Schedule> finish) {
        Basis basis = BasisBuilder.build(day, earlier, request);
        Travel travel = travelOf(day);
        Planner planner = new Planner(Workload.of(day, basis), travel);
        Schedule schedule = finish.apply(
                planner,
                planner.solver()
                        .solve(Options.forIterations(200), planner.start().orElse(null), Monitor.NONE));
        Plan plan = Plans.assemble(day, basis, schedule, "given", travel::length);
        assertThat(PlanVerifier.brokenRules(day, basis, plan, travel::length))
                .as("seed %d", seed)
                .isEmpty();
        return new Made(day, basis, plan);
    }

    static Made first(int seed) {
        return of(RichDays.of(seed), null, ReplanRequest.UNCHANGED, seed);
    }

    /** It answers for the legs asked for alone, as a remote matrix does. */
    LegSource source() {
        Travel travel = travelOf(day);
        return legs -> legs.stream().collect(Collectors.toMap(leg -> leg, travel::length))::get;
    }

    Plan edited(ReplanRequest request, List<Order> orders) {
        return new HandEdit(day, plan, BasisBuilder.build(day, plan, request)).with(orders, source());
    }

    OffsetDateTime hoursIn(double hours) {
        return day.caregivers()
                .get(0)
                .shift()
                .start()
                .atZone(day.timeZone())
                .plusSeconds((long) (hours * 3600))
                .toOffsetDateTime();
    }

    Made without(Set<String> gone) {
        List<Order> others = day.caregivers().stream()
                .map(own -> new Order(
                        own.id(),
                        visitsOf(own.id()).stream()
                                .filter(id -> !gone.contains(id))
                                .toList()))
                .toList();
        return new Made(day, Basis.NONE, edited(ReplanRequest.UNCHANGED, others));
    }

    Order with(String visit, String caregiver, String after) {
        List<String> order = visitsOf(caregiver);
        order.add(order.indexOf(after) + 1, visit);
        return new Order(caregiver, order);
    }

    List<String> visitsOf(String caregiver) {
        return Changes.bookings(plan).entrySet().stream()
                .filter(entry -> entry.getValue().caregiver().equals(caregiver))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    static Travel travelOf(Day day) {
        return Travel.given(day.travel(), Sites.of(day).modes());
    }

    static ReplanRequest at(OffsetDateTime now) {
        return new ReplanRequest(now, null, null, List.of(), Set.of());
    }
}

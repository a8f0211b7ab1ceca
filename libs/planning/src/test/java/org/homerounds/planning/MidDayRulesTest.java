package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.planning.Street.day;
import static org.homerounds.planning.Street.done;
import static org.homerounds.planning.Street.now;
import static org.homerounds.planning.Street.planned;
import static org.homerounds.planning.Street.replanned;
import static org.homerounds.planning.Street.visit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.engine.OrderTimer;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.engine.TimedOrders;
import org.homerounds.model.change.Offer;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.BrokenRule.Rule;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.Remedy;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.compile.Problems;
import org.homerounds.planning.compile.RestOfDay;
import org.homerounds.planning.compile.Timetables;
import org.homerounds.planning.replan.BasisBuilder;
import org.homerounds.planning.replan.Offers;
import org.junit.jupiter.api.Test;

/** Edits and offers have no code for any one rule, so they are held to the verifier and the search on days that mix all, with a past. */
class MidDayRulesTest {
    private static final Set<Rule> OF_TIME =
            EnumSet.of(Rule.WINDOW, Rule.SHIFT, Rule.BREAK, Rule.MAX_WORK, Rule.MAX_WAITING);

    /** A plan, at some time of its day. */
    private record Moment(Made made, Basis basis, RestOfDay restOfDay, Solver search, OrderTimer timer) {
        static Moment of(Made made, Random random) {
            Basis basis = BasisBuilder.build(made.day(), made.plan(), Made.at(made.hoursIn(random.nextDouble() * 4)));
            RestOfDay restOfDay = new RestOfDay(Workload.of(made.day(), basis));
            Problem problem = Problems.byLeg(restOfDay, Made.travelOf(made.day())::length);
            return new Moment(
                    made, basis, restOfDay, new Solver(problem), new OrderTimer(problem, Timetables.former(restOfDay)));
        }

        List<List<Integer>> ordersWithout(int visit) {
            return restOfDay.formerOrders().stream()
                    .<List<Integer>>map(order ->
                            order.stream().filter(own -> own != visit).collect(Collectors.toCollection(ArrayList::new)))
                    .toList();
        }

        Optional<Solution> allowed(List<List<Integer>> orders) {
            try {
                return Optional.of(search.evaluate(orders));
            } catch (IllegalArgumentException breaksARule) {
                return Optional.empty();
            }
        }

        List<Rule> brokenBy(TimedOrders timed) {
            Day day = made.day();
            Schedule schedule = new Schedule(Timetables.rounds(restOfDay, timed.timetables()), List.of());
            Function<Leg, LegLength> lengths = Made.travelOf(day)::length;
            return PlanVerifier.brokenRules(
                            day, basis, Plans.unsimulated(day, basis, schedule, "given", lengths), lengths)
                    .stream()
                    .filter(broken -> !broken.message().equals("not every visit is listed exactly once"))
                    .map(BrokenRule::rule)
                    .toList();
        }
    }

    @Test
    void theTimerAndTheVerifierAgreeOnEditsAndOffers() {
        Set<Rule> seen = EnumSet.noneOf(Rule.class);
        int offers = 0;
        for (int seed = 0; seed < Made.DAYS; seed++) {
            Random random = new Random(seed);
            Moment moment = Moment.of(Made.first(seed), random);
            List<Integer> open = IntStream.range(0, moment.made().day().visits().size())
                    .filter(visit -> !moment.restOfDay().isKept(visit))
                    .boxed()
                    .toList();
            for (int move = 0; move < Math.min(3, open.size()); move++) {
                int visit = open.get(random.nextInt(open.size()));
                seen.addAll(checkEdit(moment, visit, random, seed));
                offers += checkOffers(moment, visit, seed);
            }
        }
        assertThat(offers).isGreaterThan(Made.DAYS);
        assertThat(seen).containsAll(OF_TIME).doesNotContain(Rule.FORM, Rule.TRAVEL, Rule.PAST);
    }

    private static List<Rule> checkEdit(Moment moment, int visit, Random random, int seed) {
        List<List<Integer>> orders = moment.ordersWithout(visit);
        List<Integer> order = orders.get(random.nextInt(orders.size()));
        order.add(random.nextInt(order.size() + 1), visit);

        TimedOrders timed = moment.timer().time(orders);
        List<Rule> broken = moment.brokenBy(timed);

        if (moment.allowed(orders).isPresent()) {
            assertThat(broken).as("seed %d", seed).isEmpty();
        }
        if (timed.breaches().isEmpty()) {
            assertThat(broken).as("seed %d", seed).doesNotContainAnyElementsOf(OF_TIME);
        } else {
            assertThat(broken).as("seed %d, %s", seed, timed.breaches()).isNotEmpty();
        }
        return broken;
    }

    private static int checkOffers(Moment moment, int visit, int seed) {
        List<List<Integer>> orders = moment.ordersWithout(visit);
        Optional<Solution> without = moment.allowed(orders);
        if (without.isEmpty()) {
            return 0;
        }
        List<TimedOrders> offers =
                moment.timer().offers(orders, visit, 3).limit(3).toList();

        assertThat(offers)
                .as("seed %d", seed)
                .allMatch(offer -> moment.brokenBy(offer).isEmpty());
        assertThat(offers)
                .as("seed %d", seed)
                .hasSizeGreaterThanOrEqualTo(
                        moment.search().offers(without.get(), visit, 3).size());
        return offers.size();
    }

    @Test
    void workThatIsDoneCountsAgainstACap() {
        Day day = day(1, visit("long", 10, 120, "08:00", "08:00"), visit("short", 10, 30, "10:00", "11:00"));
        Day capped = day.withCaregivers(
                List.of(day.caregivers().get(0).withWorkingTime(WorkingTime.USUAL.withMaxWorkMinutes(180.0))));
        Made first = planned(capped);
        ReplanRequest overran = now("10:30", done("long", "c1", "08:00", "10:30"));
        Made second = replanned(first, capped, overran);

        assertThat(first.edited(overran, List.of()).brokenRules())
                .extracting(BrokenRule::rule)
                .containsExactly(Rule.MAX_WORK);
        assertThat(second.plan().unvisited())
                .extracting(Unvisited::remedy)
                .containsExactly(new Remedy(Remedy.Change.RAISE_MAX_WORK, "c1", 20));
        assertThat(Offers.of(
                        capped,
                        second.plan(),
                        BasisBuilder.build(capped, second.plan(), overran),
                        "short",
                        second.source()))
                .isEmpty();
    }

    @Test
    void aTieToTheSameCaregiverBindsToWhoMadeTheFirstVisit() {
        Ties withTheKey = Ties.NONE.with(Bond.SAME_CAREGIVER, "key");
        Day day = day(2, visit("key", 10, 5, "08:00", "08:00"), visit("door", 20, 30, "11:00", "11:00", withTheKey));
        Made first = planned(day);
        String other = first.visitsOf("c1").isEmpty() ? "c1" : "c2";
        ReplanRequest swapped = now("08:10", done("key", other, "08:00", "08:05"));
        Made open = first.without(Set.of("door"));

        assertThat(replanned(first, day, swapped).visitsOf(other)).containsExactly("key", "door");
        assertThat(Offers.of(day, open.plan(), BasisBuilder.build(day, open.plan(), swapped), "door", open.source()))
                .extracting(Offer::caregiver)
                .containsExactly(other);
    }
}

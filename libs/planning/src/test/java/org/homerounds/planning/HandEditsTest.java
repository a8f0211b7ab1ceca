package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.planning.Made.DAYS;
import static org.homerounds.planning.Made.at;
import static org.homerounds.planning.Made.travelOf;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.homerounds.engine.Solver;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Order;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.replan.HandEdit;
import org.junit.jupiter.api.Test;

/** Changes by hand, on days that mix every rule. */
class HandEditsTest {
    @Test
    void anEditThatChangesNothingKeepsEveryTimeAndTheCost() {
        for (int seed = 0; seed < DAYS; seed++) {
            Made made = Made.first(seed);
            Plan same = made.edited(
                    seed % 2 == 0 ? ReplanRequest.UNCHANGED : at(made.hoursIn(seed % 70 / 10.0)), List.of());
            assertThat(same.brokenRules()).as("seed %d", seed).isEmpty();
            assertThat(Changes.between(made.plan(), same)).as("seed %d", seed).isEmpty();
            assertThat(same.totals().costSeconds())
                    .isEqualTo(made.plan().totals().costSeconds());
        }
    }

    @Test
    void aTableOfAPlansOwnOrdersGetsItsTimesOrWithNoneToGoByAsCheapOnes() {
        int dearer = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Made made = Made.first(seed);
            List<Order> table = made.day().caregivers().stream()
                    .map(own -> new Order(own.id(), made.visitsOf(own.id())))
                    .toList();
            Plan unrelated = new Plan(
                    "given", List.of(), made.plan().unvisited(), made.plan().totals());

            Plan beside = new HandEdit(made.day(), made.plan(), Basis.NONE).with(table, made.source());
            Plan afresh = new HandEdit(made.day(), unrelated, Basis.NONE).with(table, made.source());

            assertThat(beside.routes())
                    .as("seed %d", seed)
                    .isEqualTo(made.plan().routes());
            assertThat(afresh.brokenRules()).as("seed %d", seed).isEmpty();
            dearer += afresh.totals().costSeconds() > made.plan().totals().costSeconds() ? 1 : 0;
        }
        // Tied routes with time off and owed breaks have more choices than the timer's effort covers.
        assertThat(dearer).isLessThanOrEqualTo(DAYS / 50);
    }

    @Test
    void aMoveThatTheEngineAllowsBreaksNoRule() {
        int allowed = 0;
        Set<BrokenRule.Rule> broken = EnumSet.noneOf(BrokenRule.Rule.class);
        for (int seed = 0; seed < DAYS; seed++) {
            Random random = new Random(seed);
            Made made = Made.first(seed);
            Day day = made.day();
            Solver solver = new Planner(Workload.of(day), travelOf(day)).solver();
            for (int move = 0; move < 5; move++) {
                String visit =
                        day.visits().get(random.nextInt(day.visits().size())).id();
                String caregiver = day.caregivers()
                        .get(random.nextInt(day.caregivers().size()))
                        .id();
                List<String> order = made.visitsOf(caregiver);
                order.remove(visit);
                order.add(random.nextInt(order.size() + 1), visit);
                Plan plan = made.edited(ReplanRequest.UNCHANGED, List.of(new Order(caregiver, order)));
                assertThat(new Made(day, Basis.NONE, plan).visitsOf(caregiver)).isEqualTo(order);
                plan.brokenRules().forEach(rule -> broken.add(rule.rule()));
                if (allows(solver, day, plan)) {
                    assertThat(plan.brokenRules())
                            .as("seed %d, move %d", seed, move)
                            .isEmpty();
                    allowed++;
                }
            }
        }
        assertThat(allowed).isGreaterThan(DAYS / 2);
        assertThat(broken)
                .contains(
                        BrokenRule.Rule.SKILLS, BrokenRule.Rule.WINDOW, BrokenRule.Rule.SHIFT, BrokenRule.Rule.TOGETHER)
                .doesNotContain(BrokenRule.Rule.FORM, BrokenRule.Rule.TRAVEL, BrokenRule.Rule.PAST);
    }

    private static boolean allows(Solver solver, Day day, Plan plan) {
        try {
            solver.evaluate(routesAhead(day, plan));
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static List<List<Integer>> routesAhead(Day day, Plan plan) {
        TiedVisits visits = new TiedVisits(day.visits());
        return day.caregivers().stream()
                .map(caregiver -> plan.routes().stream()
                        .filter(route -> route.caregiver().equals(caregiver.id()))
                        .flatMap(route -> route.ahead().stream())
                        .filter(stop -> stop.kind() == StopKind.VISIT)
                        .map(stop -> visits.indexOf(stop.place()))
                        .toList())
                .toList();
    }
}

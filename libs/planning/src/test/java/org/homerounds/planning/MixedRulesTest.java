package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.homerounds.engine.Algorithm;
import org.homerounds.engine.Options;
import org.homerounds.engine.Parameter;
import org.homerounds.engine.Solution;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.plan.CostParts;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Remedy;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.validation.DayValidator;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Workload;
import org.junit.jupiter.api.Test;

class MixedRulesTest {
    private static final int DAYS = Integer.getInteger("days", 300);

    private record Planned(Day day, Travel travel, Planner planner) {
        static Planned of(Day day) {
            Faults faults = new Faults();
            DayValidator.check(day, faults);
            faults.throwIfAny();
            Travel travel = Travel.given(day.travel(), Sites.of(day).modes());
            return new Planned(day, travel, new Planner(Workload.of(day), travel));
        }

        Solution solve() {
            return planner.solver().solve(Options.forIterations(200));
        }

        Plan verified(Schedule schedule, int seed) {
            Plan plan = Plans.assemble(day, schedule, travel.source(), travel::length);
            assertThat(PlanVerifier.faults(day, plan, travel::length))
                    .as("seed %d", seed)
                    .isEmpty();
            return plan;
        }
    }

    @Test
    void everyPlanPassesTheVerifierAndCostsWhatTheEngineSays() {
        List<CostParts> costs = new ArrayList<>();
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        int visited = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Planned planned = Planned.of(RichDays.of(seed));
            Solution solution = planned.solve();

            Plan plan = planned.verified(planned.planner().schedule(solution), seed);

            assertThat(plan.totals().costParts().sum()).as("seed %d", seed).isEqualTo(solution.cost());
            costs.add(plan.totals().costParts());
            plan.unvisited().forEach(left -> reasons.add(left.reason()));
            visited += plan.totals().visited();
        }
        assertThat(visited).isGreaterThan(5 * DAYS);
        assertThat(reasons).contains(Reason.TIED, Reason.CROWDED_OUT, Reason.NOBODY_ALLOWED);
        List<ToLongFunction<CostParts>> parts = List.of(
                CostParts::lateness,
                CostParts::overtime,
                CostParts::wishes,
                CostParts::unfamiliar,
                CostParts::load,
                CostParts::risk,
                CostParts::waiting,
                CostParts::unusual);
        parts.forEach(part -> assertThat(costs).anyMatch(cost -> part.applyAsLong(cost) > 0));
    }

    @Test
    void everyRemedyFitsItsVisitInOnceAppliedToTheDay() {
        List<Remedy.Change> changes = new ArrayList<>();
        for (int seed = 0; seed < DAYS; seed++) {
            Planned planned = Planned.of(RichDays.of(seed));
            Solution solution = planned.solve();
            Plan plan = planned.verified(planned.planner().advised(solution), seed);
            for (Unvisited left : plan.unvisited().stream()
                    .filter(left -> left.remedy() != null)
                    .toList()) {
                Planned mended = Planned.of(left.remedy().applyTo(planned.day(), left.visit()));
                int visit = new TiedVisits(mended.day().visits()).indexOf(left.visit());

                List<Solution> offers = mended.planner().solver().offers(solution, visit, 1);

                assertThat(offers).as("seed %d, %s", seed, left).hasSize(1);
                assertThat(offers.get(0).cost())
                        .as("seed %d, %s", seed, left)
                        .isLessThanOrEqualTo(mended.planner()
                                .solver()
                                .evaluate(solution.routes(), solution.breaks(), solution.turns())
                                .cost());
                Plan better = mended.verified(mended.planner().schedule(offers.get(0)), seed);
                assertThat(better.unvisited()).extracting(Unvisited::visit).doesNotContain(left.visit());
                assertThat(better.totals().visited())
                        .isGreaterThan(plan.totals().visited());
                changes.add(left.remedy().change());
            }
        }
        assertThat(changes)
                .hasSizeGreaterThan(DAYS / 3)
                .contains(
                        Remedy.Change.OPEN_WINDOW_EARLIER,
                        Remedy.Change.CLOSE_WINDOW_LATER,
                        Remedy.Change.END_SHIFT_LATER);
    }

    @Test
    void aWorkloadKnowsWhetherThePapersAlgorithmsCanPlanIt() {
        int plain = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Planned planned = Planned.of(RichDays.of(seed));
            boolean base = Workload.of(planned.day()).keepsToBaseRules();

            assertThat(base)
                    .as("seed %d", seed)
                    .isEqualTo(planned.planner().solver().problem().isPlain());
            if (base) {
                plain++;
                Options paper = Options.forIterations(100)
                        .withAlgorithm(Algorithm.A0)
                        .withParameters(Map.of(Parameter.THETA_BAR, 0.0));
                planned.verified(planned.planner().plan(paper), seed);
            }
        }
        assertThat(plain).isBetween(DAYS / 30, DAYS / 2);
    }
}

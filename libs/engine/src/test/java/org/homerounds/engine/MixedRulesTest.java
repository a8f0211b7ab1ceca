package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every rule at once, against a brute force. */
class MixedRulesTest {
    private static final int DAYS = Integer.getInteger("homerounds.tiny.days", 1000);

    @Test
    void givenOrdersGetTheCheapestTimesAndThenTheShortestDaysOrAreRefused() {
        int feasible = 0;
        for (int seed = 0; seed < 2 * DAYS; seed++) {
            Problem problem = TinyDays.of(seed);
            Solver solver = new Solver(problem);
            List<List<Integer>> orders = likelyOrders(problem, new Random(seed));
            Optional<EveryTimetable.Best> best = EveryTimetable.of(problem, orders);

            if (best.isEmpty()) {
                assertThatThrownBy(() -> solver.evaluate(orders), "seed %d", seed)
                        .isInstanceOf(IllegalArgumentException.class);
            } else {
                Solution plan = solver.evaluate(orders);
                List<List<Stop>> timetables = solver.timetables(plan);
                assertThat(new EveryTimetable.Best(
                                TimetableAudit.cost(problem, timetables), TimetableAudit.workingTime(timetables)))
                        .as("seed %d", seed)
                        .isEqualTo(best.orElseThrow());
                assertThat(plan.cost())
                        .as("seed %d", seed)
                        .isEqualTo(best.orElseThrow().cost());
                feasible++;
            }
        }
        assertThat(feasible).isBetween(DAYS / 3, 3 * DAYS / 2);
    }

    /** Most visits, with anyone who may make them, in the order in which they open. */
    private static List<List<Integer>> likelyOrders(Problem problem, Random random) {
        List<List<Integer>> orders = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(problem.caregivers().size())
                .toList();
        IntStream.range(0, problem.visits().size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        v -> problem.visits().get(v).windows().get(0).earliest()))
                .forEach(visit -> {
                    int caregiver = random.nextInt(orders.size());
                    if (problem.visits().get(visit).allows(caregiver) && random.nextInt(10) > 0) {
                        orders.get(caregiver).add(visit);
                    }
                });
        return orders;
    }

    @Test
    void theSearchFindsTheLeastCost() {

        for (int seed = 0; seed < DAYS; seed++) {
            Problem problem = TinyDays.of(seed);
            Solver solver = new Solver(problem);
            Solution plan = solver.solve(Options.forIterations(100));

            assertThat(TimetableAudit.cost(problem, solver.timetables(plan)))
                    .as("seed %d", seed)
                    .isEqualTo(plan.cost());
            assertThat(EveryTimetable.upTo(problem, plan.cost()).orElseThrow().cost())
                    .as("seed %d", seed)
                    .isEqualTo(plan.cost());
        }
    }
}

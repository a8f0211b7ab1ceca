package org.homerounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.cli.exact.ExactModel;
import org.homerounds.engine.Break;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Obstacle;
import org.homerounds.engine.Options;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.engine.TravelTimes;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;
import org.junit.jupiter.api.Test;

/** CI tries a few days. {@code -Dhomerounds.oracle.days=200} tries more. */
class OracleTest {
    private static final int DAYS = Integer.getInteger("homerounds.oracle.days", 20);

    @Test
    void theDefaultSearchFindsTheProvenOptimumOfSmallDays() {
        int crowded = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Problem problem = day(new Random(seed));
            ExactModel.Result exact = ExactModel.solve(problem, null, 1, 1);
            Solver solver = new Solver(problem);
            Solution found = solver.solve(Options.forIterations(10_000));
            assertThat(exact.bound()).as("the proof for seed %d", seed).isEqualTo(exact.cost());
            assertThat(solver.evaluate(exact.routes()).cost()).isEqualTo(exact.cost());
            assertThat(found.cost()).as("seed %d", seed).isEqualTo(exact.cost());
            crowded += solver.obstacles(found).containsValue(Obstacle.CROWDED_OUT) ? 1 : 0;
        }
        assertThat(crowded).isBetween(DAYS / 10, DAYS - DAYS / 10);
    }

    private static Problem day(Random random) {
        int visits = 5 + random.nextInt(6);
        int caregivers = 1 + random.nextInt(3);
        int[] x = random.ints(visits + 1, 0, 30).toArray();
        int[] y = random.ints(visits + 1, 0, 30).toArray();
        int[] oneWay = random.ints((visits + 1) * (visits + 1), 0, 8).toArray();
        TravelTimes travel = (from, to) ->
                from == to ? 0 : (int) Math.hypot(x[from] - x[to], y[from] - y[to]) + oneWay[from * (visits + 1) + to];
        return new Problem(
                List.of(travel),
                Stream.generate(() -> caregiver(random)).limit(caregivers).toList(),
                IntStream.rangeClosed(1, visits)
                        .mapToObj(place -> visit(random, place, caregivers))
                        .toList());
    }

    private static Caregiver caregiver(Random random) {
        int start = random.nextInt(40);
        return Caregiver.working(start, start + 220 + random.nextInt(100))
                .withBreak(random.nextInt(6) == 0 ? null : new Break(new Window(90, 100 + random.nextInt(50)), 30))
                .withCapacity(8 + random.nextInt(10))
                .withMaxVisits(4 + random.nextInt(7));
    }

    private static Visit visit(Random random, int place, int caregivers) {
        return Visit.at(place, 10 + random.nextInt(25))
                .withWindows(random.ints(random.nextInt(3), 0, 250)
                        .mapToObj(open -> new Window(open, open + 10 + random.nextInt(60)))
                        .toList())
                .withLoad(random.nextInt(4))
                .withPenalty(random.nextInt(6) == 0 ? 25 : 1000)
                .withCaregivers(IntStream.range(0, caregivers)
                        .filter(c -> random.nextInt(4) > 0)
                        .boxed()
                        .toList());
    }
}

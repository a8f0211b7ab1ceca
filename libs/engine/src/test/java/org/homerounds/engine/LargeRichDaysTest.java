package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Days that are large enough to be searched in parts, with ties between the parts. */
class LargeRichDaysTest {
    private static final int DAYS = Integer.getInteger("homerounds.large.days", 12);

    private static Problem large(int seed) {
        Random random = new Random(seed);
        Problem rich = RandomProblems.rich(random, 230 + random.nextInt(300), 10 + random.nextInt(70));
        List<Caregiver> caregivers = rich.caregivers().stream()
                .map(caregiver -> random.nextInt(4) == 0
                        ? caregiver
                        : caregiver.withBreaks(caregiver.breaks().stream()
                                .skip(seed % 2)
                                .limit(1)
                                .toList()))
                .toList();
        Problem problem =
                new Problem(rich.travel(), caregivers, rich.visits(), rich.ties(), 0, seed % 5 == 0 ? 0.7 : 0);
        return seed % 12 < 8 ? problem : RandomProblems.withWaitingAndTurns(random, problem);
    }

    @Test
    void partsAddUpToAPlanThatKeepsEveryRuleAndIsCheaper() {
        int improved = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Problem problem = large(seed);
            Solver solver = new Solver(problem);
            List<Long> costs = new ArrayList<>();
            Monitor noting = new Monitor() {
                @Override
                public void improved(long cost, Duration elapsed) {
                    costs.add(cost);
                }
            };
            Checkpoint end =
                    solver.slice(Options.forIterations(2000).withThreads(1 + seed % 3), null, Duration.ZERO, noting);
            for (Solution plan : List.of(end.best(), end.current())) {
                assertThat(TimetableAudit.cost(problem, solver.timetables(plan)))
                        .as("seed %d", seed)
                        .isEqualTo(plan.cost());
            }
            // The first cost is the first plan's, and the last may be the polished one.
            improved += costs.size() > 2 ? 1 : 0;
        }
        assertThat(improved).isGreaterThan(DAYS * 9 / 10);
    }

    @Test
    void theSameSeedThreadsAndIterationsGiveTheSamePlan() {
        Options options = Options.forIterations(1500).withThreads(2);

        assertThat(new Solver(large(1)).solve(options)).isEqualTo(new Solver(large(1)).solve(options));
    }

    @Test
    void aSearchEndsThoughNoPartHasAVisitToPlace() {
        List<Visit> visits = Collections.nCopies(300, Visit.at(1, 5));
        List<Tie> pairs = IntStream.range(0, 150)
                .mapToObj(pair -> Tie.together(2 * pair, 2 * pair + 1))
                .toList();
        Problem problem =
                new Problem(List.of((from, to) -> 10), List.of(Caregiver.working(0, 500)), visits).withTies(pairs);

        assertThat(new Solver(problem).solve(Options.forIterations(1000)).unvisited())
                .hasSize(300);
    }
}

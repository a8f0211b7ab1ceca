package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.homerounds.engine.Stop.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
    private static final TravelTimes TEN_APART = (from, to) -> from == to ? 0 : 10;

    private static Options quick(Algorithm algorithm, long iterations) {
        Options options = Options.forIterations(iterations).withAlgorithm(algorithm);
        return algorithm == Algorithm.DEFAULT ? options : options.withParameters(Map.of(Parameter.THETA_BAR, 0.0));
    }

    @ParameterizedTest
    @EnumSource
    void everyPlanKeepsEveryRule(Algorithm algorithm) {
        int visited = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Problem problem = RandomProblems.of(random, random.nextInt(40), random.nextInt(5));
            Solution solution = new Solver(problem)
                    .solve(quick(algorithm, algorithm == Algorithm.DEFAULT ? 900 + 100 * seed : 450)
                            .withThreads(1 + seed % 2));
            BruteForce.assertValid(problem, solution);
            visited += problem.visits().size() - solution.unvisited().size();
        }
        assertThat(visited).isGreaterThan(400);
    }

    @ParameterizedTest
    @CsvSource({"30, 3", "60, 5", "260, 5", "400, 45"})
    void noVisitIsLeftOutThatCouldSimplyBeInserted(int visits, int caregivers) {
        Problem problem = RandomProblems.of(new Random(visits), visits, caregivers);
        Solution solution =
                new Solver(problem).solve(Options.forIterations(8000).withThreads(2));
        BruteForce.assertValid(problem, solution);
        assertThat(solution.unvisited()).isNotEmpty();
        for (int visit : solution.unvisited()) {
            for (int c = 0; c < caregivers; c++) {
                List<Integer> route = solution.routes().get(c);
                assertThat(BruteForce.cheapestWith(problem, c, route, visit).orElse(Long.MAX_VALUE))
                        .isGreaterThan(BruteForce.travel(problem, c, route)
                                + problem.visits().get(visit).penalty());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void searchesSoundlyWithAFeatureOff(Feature feature) {
        for (int visits : new int[] {40, 300}) {
            Problem problem = RandomProblems.of(new Random(7), visits, visits / 10);
            Solver solver = new Solver(problem);
            Solution solution = solver.solve(Options.forIterations(3000).without(Set.of(feature)));
            BruteForce.assertValid(problem, solution);
            assertThat(solution.cost())
                    .isLessThan(solver.solve(Options.forIterations(0)).cost());
        }
    }

    @ParameterizedTest
    @CsvSource({"DEFAULT, 80, 1, 20000", "DEFAULT, 80, 3, 20000", "DEFAULT, 500, 3, 9000", "A0, 80, 2, 400"})
    void theSameSeedThreadsAndIterationsGiveTheSamePlan(Algorithm algorithm, int visits, int threads, int iterations) {
        Problem problem = RandomProblems.of(new Random(3), visits, visits / 8);
        Options options = quick(algorithm, iterations).withThreads(threads);
        Solution first = new Solver(problem).solve(options);
        assertThat(new Solver(problem).solve(options)).isEqualTo(first);
        assertThat(new Solver(problem).solve(options.withSeed(2))).isNotEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({"DEFAULT, 30, 420000", "DEFAULT, 260, 420000", "A0, 300, 2300"})
    void aSearchGoesOnFromItsCheckpoints(Algorithm algorithm, int visits, int iterations) {
        Problem problem = RandomProblems.of(new Random(5), visits, 3);
        List<Checkpoint> slices = new ArrayList<>();
        Checkpoint at = null;
        do {
            at = new Solver(problem).slice(quick(algorithm, iterations), at, Duration.ZERO, Monitor.NONE);
            BruteForce.assertValid(problem, at.best());
            slices.add(at);
        } while (at.progress() < 1);
        assertThat(slices).hasSize(2);
        assertThat(slices).extracting(slice -> slice.best().cost()).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(at.iterations()).isEqualTo(iterations);
    }

    @ParameterizedTest
    @EnumSource(names = {"DEFAULT", "A0"})
    void endsNoWorseThanTheGivenPlan(Algorithm algorithm) {
        Solver solver = new Solver(RandomProblems.of(new Random(9), 80, 8));
        Solution good = solver.solve(Options.forIterations(30_000));
        assertThat(solver.solve(quick(algorithm, 50)).cost()).isGreaterThan(good.cost());
        assertThat(solver.solve(quick(algorithm, 50), good, Monitor.NONE).cost())
                .isLessThanOrEqualTo(good.cost());
    }

    @ParameterizedTest
    @CsvSource({"DEFAULT, 80", "DEFAULT, 400", "A0, 80"})
    void stopsWhenAskedAndReportsEverLowerCosts(Algorithm algorithm, int visits) {
        Problem problem = RandomProblems.of(new Random(1), visits, 10);
        List<Long> costs = new ArrayList<>();
        AtomicInteger asked = new AtomicInteger();
        Monitor monitor = new Monitor() {
            @Override
            public void improved(long cost, Duration elapsed) {
                costs.add(cost);
            }

            @Override
            public boolean shouldStop() {
                return asked.incrementAndGet() > 200;
            }
        };
        Solution solution =
                new Solver(problem).solve(quick(algorithm, Long.MAX_VALUE / 4).withThreads(2), null, monitor);
        assertThat(costs).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(costs).hasSizeGreaterThan(1).endsWith(solution.cost());
    }

    @Test
    void thePapersSearchGoesOnInStretchesPastTheta() {
        Options options = Options.forIterations(100)
                .withAlgorithm(Algorithm.A3)
                .withParameters(Map.of(Parameter.THETA_BAR, 70.0));
        Checkpoint end =
                new Solver(RandomProblems.of(new Random(2), 60, 6)).slice(options, null, Duration.ZERO, Monitor.NONE);
        assertThat(end.progress()).isEqualTo(1);
        assertThat(end.iterations()).isGreaterThanOrEqualTo(170).matches(count -> (count - 100) % 70 == 0);
    }

    @Test
    void aFarVillageIsVisitedWhenItsPatientsAreWorthItTogether() {
        TravelTimes travel = (from, to) -> (from == 0) == (to == 0) ? 0 : 50;
        List<Visit> village = IntStream.rangeClosed(1, 3)
                .mapToObj(place -> Visit.at(place, 5).withPenalty(40))
                .toList();
        Solver solver = new Solver(new Problem(List.of(travel), List.of(Caregiver.working(0, 500)), village));
        assertThat(solver.solve(Options.forIterations(500)).cost()).isEqualTo(100);
    }

    @Test
    void theCaregiverLeavesAsLateAsCostsNothing() {
        Caregiver caregiver = Caregiver.working(0, 900).withBreak(new Break(new Window(200, 400), 60));
        Visit visit = Visit.at(1, 15).withWindows(List.of(new Window(300, 420)));
        Solver solver = new Solver(new Problem(List.of(TEN_APART), List.of(caregiver), List.of(visit)));
        assertThat(solver.timetables(solver.solve(Options.forIterations(1))).get(0))
                .containsExactly(
                        new Stop(Kind.START, Stop.AT_ORIGIN, 230, 230),
                        new Stop(Kind.BREAK, Stop.AT_ORIGIN, 230, 290),
                        new Stop(Kind.VISIT, 0, 300, 315),
                        new Stop(Kind.END, Stop.AT_DESTINATION, 325, 325));
    }

    @Test
    void namesWhatKeepsEachVisitOut() {
        List<Visit> visits = List.of(
                Visit.at(1, 50),
                Visit.at(2, 5).withCaregivers(List.of()),
                Visit.at(9, 5),
                Visit.at(3, 5).withLoad(11),
                Visit.at(4, 5).withWindows(List.of(new Window(0, 5))),
                Visit.at(5, 5).withPenalty(3),
                Visit.at(6, 50).withPenalty(1000));
        TravelTimes travel = (from, to) -> from == 9 ? -1 : TEN_APART.between(from, to);
        Solver solver = new Solver(
                new Problem(List.of(travel), List.of(Caregiver.working(0, 100).withCapacity(10)), visits));
        assertThat(solver.obstacles(solver.solve(Options.forIterations(500))))
                .isEqualTo(Map.of(
                        1, Obstacle.NOBODY_ALLOWED,
                        2, Obstacle.NO_WAY,
                        3, Obstacle.OVER_CAPACITY,
                        4, Obstacle.OUT_OF_HOURS,
                        5, Obstacle.NOT_WORTH_THE_TRIP,
                        6, Obstacle.CROWDED_OUT));
    }

    @Test
    void refusesAGivenPlanThatBreaksARule() {
        Solver solver = new Solver(new Problem(
                List.of(TEN_APART), List.of(Caregiver.working(0, 100)), List.of(Visit.at(1, 50), Visit.at(2, 50))));
        assertThatThrownBy(() -> solver.evaluate(List.of(List.of(0, 1)))).hasMessageContaining("Route 0 breaks");
        assertThatThrownBy(() -> solver.evaluate(List.of(List.of(0, 0)))).hasMessageContaining("made twice");
        assertThatThrownBy(() -> solver.evaluate(List.of(List.of(2)))).hasMessageContaining("from 0 to 1");
    }
}

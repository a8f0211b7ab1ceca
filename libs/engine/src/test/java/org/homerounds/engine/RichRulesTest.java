package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.homerounds.engine.Stop.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RichRulesTest {
    private static final TravelTimes TEN_APART = (from, to) -> from == to ? 0 : 10;

    @Test
    void everyTimetableKeepsEveryRuleAndCostsWhatTheSearchCounted() {
        long tiesMade = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Problem rich = RandomProblems.rich(random, 2 + random.nextInt(40), 1 + random.nextInt(5));
            Problem problem = seed % 3 == 0 ? rich : RandomProblems.withWaitingAndTurns(random, rich);
            Solver solver = new Solver(problem);
            Solution solution =
                    solver.solve(Options.forIterations(20 * (seed % 30)).withThreads(1 + seed % 2));
            assertThat(TimetableAudit.cost(problem, solver.timetables(solution)))
                    .as("seed %d", seed)
                    .isEqualTo(solution.cost());
            assertThat(solver.evaluate(solution.routes(), solution.breaks(), solution.turns()))
                    .as("seed %d", seed)
                    .isEqualTo(solution);
            tiesMade += problem.ties().stream()
                    .filter(tie -> Collections.disjoint(solution.unvisited(), List.of(tie.first(), tie.second())))
                    .count();
        }
        assertThat(tiesMade).isGreaterThan(150);
    }

    @Test
    void theSameSeedThreadsAndIterationsGiveTheSamePlanInSlicesToo() {
        Problem problem = RandomProblems.rich(new Random(4), 12, 3);
        Options whole = Options.forIterations(2000).withThreads(2);
        Options sliced = Options.forIterations(41_000);

        Checkpoint first = new Solver(problem).slice(sliced, null, Duration.ZERO, Monitor.NONE);
        Checkpoint end = new Solver(problem).slice(sliced, first, Duration.ZERO, Monitor.NONE);

        assertThat(first.progress()).isLessThan(1);
        assertThat(end.progress()).isEqualTo(1);
        assertThat(new Solver(problem)
                        .slice(sliced, first, Duration.ZERO, Monitor.NONE)
                        .current())
                .isEqualTo(end.current());
        assertThat(new Solver(problem)
                        .slice(whole, null, Duration.ZERO, Monitor.NONE)
                        .current())
                .isEqualTo(new Solver(problem)
                        .slice(whole, null, Duration.ZERO, Monitor.NONE)
                        .current());
    }

    @Test
    void routesThatWaitForEachOtherAreRefused() {
        Problem problem = new Problem(
                        List.of(TEN_APART),
                        Collections.nCopies(2, Caregiver.working(0, 50_000_000)),
                        List.of(Visit.at(1, 5), Visit.at(1, 5), Visit.at(2, 5), Visit.at(2, 5)))
                .withTies(List.of(Tie.together(0, 1), Tie.together(2, 3)));
        Solver solver = new Solver(problem);
        assertThat(solver.solve(Options.forIterations(200)).cost()).isEqualTo(60);
        assertThatThrownBy(() -> solver.evaluate(List.of(List.of(0, 2), List.of(3, 1))))
                .hasMessageContaining("a tie");
        assertThatThrownBy(() -> solver.evaluate(List.of(List.of(0), List.of())))
                .hasMessageContaining("without visit 1");
    }

    @Test
    void aVisitForTwoIsLeftOutWholeWhenOnlyOneCanCome() {
        Solver solver = new Solver(new Problem(
                        List.of(TEN_APART), List.of(Caregiver.working(0, 500)), List.of(Visit.at(1, 5), Visit.at(1, 5)))
                .withTies(List.of(Tie.together(0, 1))));
        assertThat(solver.obstacles(solver.solve(Options.forIterations(100))))
                .isEqualTo(Map.of(0, Obstacle.TIED, 1, Obstacle.TIED));
    }

    @ParameterizedTest
    @CsvSource({"30, 0", "70, 1"})
    void aBreakIsOwedOnlyByThoseStillOut(int visitLength, int breaks) {
        Caregiver caregiver = Caregiver.working(0, 500).withBreak(new Break(new Window(60, 85), 30, true));
        Solver solver =
                new Solver(new Problem(List.of(TEN_APART), List.of(caregiver), List.of(Visit.at(1, visitLength))));
        assertThat(solver.timetables(solver.solve(Options.forIterations(100))).get(0))
                .filteredOn(stop -> stop.kind() == Kind.BREAK)
                .hasSize(breaks);
    }

    @Test
    void aLongVisitThatOneAloneMayMakeDisplacesManyShortOnes() {
        List<Visit> visits = new ArrayList<>();
        for (int place = 1; place <= 20; place++) {
            visits.add(Visit.at(place, 10).withPenalty(5000).withSurcharge(caregiver -> caregiver == 0 ? 0 : 100));
        }
        visits.add(Visit.at(21, 230).withPenalty(5000).withCaregivers(List.of(0)));
        Solver solver =
                new Solver(new Problem(List.of(TEN_APART), Collections.nCopies(2, Caregiver.working(0, 410)), visits));
        Solution full = solver.evaluate(List.of(IntStream.range(0, 20).boxed().toList(), List.of()));

        Solution plan = solver.solve(Options.forIterations(2000), full, Monitor.NONE);

        assertThat(plan.unvisited()).isEmpty();
        assertThat(plan.routes().get(1)).hasSize(12);
    }

    @Test
    void evennessSharesTheWork() {
        List<Visit> visits = IntStream.rangeClosed(1, 6)
                .mapToObj(place -> Visit.at(place, 40))
                .toList();
        Problem problem = new Problem(List.of(TEN_APART), Collections.nCopies(2, Caregiver.working(0, 500)), visits);
        Options options = Options.forIterations(500);
        assertThat(new Solver(problem).solve(options).routes())
                .extracting(List::size)
                .containsExactlyInAnyOrder(0, 6);
        assertThat(new Solver(problem.withEvenness(1)).solve(options).routes())
                .extracting(List::size)
                .containsExactly(3, 3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachRemedyOnceAppliedLetsTheVisitIn(boolean rich) {
        Set<Remedy.Kind> kinds = EnumSet.noneOf(Remedy.Kind.class);
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Problem problem = rich ? RandomProblems.rich(random, 25, 2) : RandomProblems.of(random, 25, 2);
            Solver solver = new Solver(problem);
            Solution plan = solver.solve(Options.forIterations(300));
            for (int visit : plan.unvisited()) {
                boolean single =
                        problem.ties().stream().noneMatch(tie -> tie.first() == visit || tie.second() == visit);
                if (single && solver.offers(plan, visit, 1).isEmpty()) {
                    solver.remedy(plan, visit, 5, 120).ifPresent(remedy -> {
                        Solver changed = new Solver(applied(problem, visit, remedy));
                        Solution offer = changed.offers(plan, visit, 1).get(0);
                        assertThat(offer.unvisited()).doesNotContain(visit);
                        assertThat(TimetableAudit.cost(changed.problem(), changed.timetables(offer)))
                                .isEqualTo(offer.cost());
                        kinds.add(remedy.kind());
                    });
                }
            }
        }
        assertThat(kinds)
                .containsExactly(
                        Remedy.Kind.OPEN_EARLIER,
                        Remedy.Kind.CLOSE_LATER,
                        Remedy.Kind.START_EARLIER,
                        Remedy.Kind.END_LATER);
    }

    private static Problem applied(Problem problem, int index, Remedy remedy) {
        List<Visit> visits = new ArrayList<>(problem.visits());
        List<Caregiver> caregivers = new ArrayList<>(problem.caregivers());
        List<Window> windows = new ArrayList<>(visits.get(index).windows());
        int first = windows.stream().mapToInt(Window::earliest).min().orElse(0);
        int last = windows.stream().mapToInt(Window::latest).max().orElse(0);
        Caregiver own = caregivers.get(Math.max(0, remedy.caregiver()));
        switch (remedy.kind()) {
            case OPEN_EARLIER -> windows.add(new Window(first - remedy.amount(), first));
            case CLOSE_LATER -> windows.add(new Window(last, last + remedy.amount()));
            case START_EARLIER ->
                caregivers.set(remedy.caregiver(), own.withShift(own.start() - remedy.amount(), own.end()));
            case END_LATER ->
                caregivers.set(remedy.caregiver(), own.withShift(own.start(), own.end() + remedy.amount()));
        }
        visits.set(index, visits.get(index).withWindows(windows));
        return new Problem(
                problem.travel(), caregivers, visits, problem.ties(), problem.worstLatenessRate(), problem.evenness());
    }
}

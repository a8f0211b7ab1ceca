package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times are minutes, and all places are ten apart. */
class WorkingDayTest {
    private static final TravelTimes TEN_APART = (from, to) -> from == to ? 0 : 10;
    private static final Options SHORT = Options.forIterations(300);

    private static Problem day(int caregivers, Visit... visits) {
        return new Problem(
                List.of(TEN_APART), Collections.nCopies(caregivers, Caregiver.working(0, 700)), List.of(visits));
    }

    private static Visit within(int place, int earliest, int latest) {
        return Visit.at(place, 20).withWindows(List.of(new Window(earliest, latest)));
    }

    private static List<List<Stop>> planned(Problem problem) {
        Solver solver = new Solver(problem);
        return solver.timetables(solver.solve(SHORT));
    }

    @Test
    void ofOrdersThatCostTheSameTheShortestDayWins() {
        Problem problem = day(1, Visit.at(1, 20), within(2, 400, 420), Visit.at(3, 20), within(4, 30, 100));

        for (int seed = 0; seed < 10; seed++) {
            Solver solver = new Solver(problem);
            assertThat(TimetableAudit.workingTime(solver.timetables(solver.solve(SHORT.withSeed(seed)))))
                    .isEqualTo(430 - 90);
        }
    }

    @Test
    void aStartingPlanKeepsItsOrderIfNoneIsCheaper() {
        Solver solver = new Solver(day(1, Visit.at(1, 20), within(2, 400, 420), within(4, 30, 100)));
        Solution start = solver.evaluate(List.of(List.of(0, 2, 1)));

        assertThat(solver.solve(SHORT, start, Monitor.NONE)).isEqualTo(start);
    }

    @Test
    void twoWhoStartTogetherBothLeaveLater() {
        Problem problem = day(
                        2,
                        within(1, 10, 300),
                        Visit.at(1, 20),
                        within(2, 250, 260).withCaregivers(List.of(0)),
                        within(3, 250, 260).withCaregivers(List.of(1)))
                .withTies(List.of(Tie.together(0, 1)));

        assertThat(planned(problem))
                .allSatisfy(stops -> assertThat(stops).extracting(Stop::start).containsExactly(210, 220, 250, 280));
    }

    @Test
    void aPriceOrACapOnWaitingCallsOutASecondCaregiver() {
        Problem free = day(2, within(1, 10, 20), within(2, 600, 620));
        Problem capped = new Problem(
                free.travel(), Collections.nCopies(2, Caregiver.working(0, 700).withMaxWaiting(60)), free.visits());

        assertThat(planned(free)).extracting(List::size).containsExactlyInAnyOrder(0, 4);
        assertThat(planned(free.withObjective(Objective.NONE.withWaiting(0.1))))
                .extracting(List::size)
                .containsExactly(3, 3);
        assertThat(planned(capped)).extracting(List::size).containsExactly(3, 3);
        assertThatThrownBy(() -> new Solver(capped).evaluate(List.of(List.of(0, 1), List.of())))
                .hasMessageContaining("cap");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 50", "3, 170"})
    void aVisitIsMadeLateOnlyWhereWaitingIsDearer(double waiting, int start) {
        Problem problem = day(1, within(1, 10, 180).withDue(new Due(50, 2)), within(2, 200, 200));

        assertThat(planned(problem.withObjective(Objective.NONE.withWaiting(waiting)))
                        .get(0)
                        .get(1)
                        .start())
                .isEqualTo(start);
    }

    @Test
    void visitsThatTakeTurnsComeInTheOrderThatFits() {
        Visit bath = Visit.at(1, 90).withWindows(List.of(new Window(10, 110))).withCaregivers(List.of(0));
        Problem problem =
                day(2, bath, within(1, 70, 80).withCaregivers(List.of(1))).withTies(List.of(Tie.inTurn(0, 1)));
        Solver solver = new Solver(problem);

        assertThat(solver.solve(SHORT).turns()).containsExactly(1, 0);
        assertThat(solver.evaluate(List.of(List.of(0), List.of(1))).turns()).containsExactly(1, 0);
    }

    @ParameterizedTest
    @CsvSource({"500, true", "100, false"})
    void aRemedyIsOfferedOnlyIfTheVisitIsThenWorthMaking(int penalty, boolean offered) {
        Visit whole = Visit.at(1, 200).withWindows(List.of(new Window(10, 10)));
        Solver solver = new Solver(
                day(1, whole, within(1, 50, 100).withDue(new Due(60, 2)).withPenalty(penalty)));

        assertThat(solver.remedy(solver.solve(SHORT), 1, 5, 240))
                .isEqualTo(Optional.of(new Remedy(Remedy.Kind.CLOSE_LATER, -1, 110))
                        .filter(any -> offered));
    }

    @Test
    void aSolutionThatWasStoredWithNoTurnsHasNone() throws ReflectiveOperationException {
        Solution stored = Solution.class
                .getConstructor(List.class, List.class, List.class, long.class, long.class, List.class)
                .newInstance(List.of(), List.of(), List.of(), 0, 0, null);

        assertThat(stored.turns()).isEmpty();
    }
}

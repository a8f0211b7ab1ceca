package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WeekSolverTest {
    private static final int DAY = 86_400;
    private static final int HOUR = 3_600;
    private static final WeekRules.Continuity PRICES = new WeekRules.Continuity(3_000, 1_800, 3_000, 600, 1);

    /** Places lie on a line, a minute apart. */
    private static final TravelTimes LINE = (from, to) -> 60 * Math.abs(from - to);

    private static Solver day(List<Caregiver> caregivers, List<Visit> visits) {
        return new Solver(new Problem(List.of(LINE), caregivers, visits).withObjective(Objective.NONE.withWaiting(1)));
    }

    /** Caregivers, series and patients are numbered by their indexes. */
    private static List<WeekRules.Day> alike(List<Solver> days) {
        return IntStream.range(0, days.size())
                .mapToObj(d -> {
                    Problem problem = days.get(d).problem();
                    List<Integer> visits = upTo(problem.visits().size());
                    return new WeekRules.Day(
                            d * DAY, 12 * HOUR, 0, upTo(problem.caregivers().size()), visits, visits);
                })
                .toList();
    }

    private static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static WeekSolver week(List<Solver> days, List<WeekRules.Movable> movables) {
        return new WeekSolver(days, new WeekRules(alike(days), movables, List.of(), List.of(), PRICES));
    }

    private static WeekSolution solved(WeekSolver solver) {
        return solver.solve(Options.forIterations(3_000), Monitor.NONE);
    }

    private static Visit between(int place, double from, double to) {
        return Visit.at(place, 1_800).withWindows(List.of(new Window((int) (from * HOUR), (int) (to * HOUR))));
    }

    private static int start(WeekSolver solver, WeekSolution solution, int day, int visit) {
        return solver.timetables(solution, day).stream()
                .flatMap(List::stream)
                .filter(stop -> stop.kind() == Stop.Kind.VISIT && stop.visit() == visit)
                .findFirst()
                .orElseThrow()
                .start();
    }

    @Test
    void aMovableVisitGoesToTheDayOnWhichSomeoneIsNear() {
        List<Caregiver> one = List.of(Caregiver.working(0, 8 * HOUR));
        List<Solver> days = Stream.of(1, 1, 39)
                .map(place -> day(one, List.of(Visit.at(place, 600), Visit.at(40, 600))))
                .toList();
        WeekRules.Movable far = new WeekRules.Movable(List.of(List.of(1, 1, 1)), List.of(0b001, 0b010, 0b100), 0);

        assertThat(solved(week(days, List.of(far))).patterns()).containsExactly(0b100);
    }

    @Test
    void aMovableVisitStaysOnItsUsualDayForASmallDetour() {
        List<Caregiver> one = List.of(Caregiver.working(0, 8 * HOUR));
        List<Solver> days = Stream.of(38, 40)
                .map(place -> day(one, List.of(Visit.at(place, 600), Visit.at(40, 600))))
                .toList();
        WeekRules.Movable far = new WeekRules.Movable(List.of(List.of(1, 1)), List.of(0b01, 0b10), 0b01);

        assertThat(solved(week(days, List.of(far))).patterns()).containsExactly(0b01);
    }

    @Test
    void aPatientKeepsOneCaregiverThoughAnotherIsNearerOnOneDay() {
        Caregiver near = Caregiver.working(0, 8 * HOUR).withEnds(5, 5);
        Caregiver far = Caregiver.working(0, 8 * HOUR);
        List<Visit> visit = List.of(Visit.at(5, 600));
        List<Solver> days =
                List.of(day(List.of(near, far), visit), day(List.of(far, near), visit), day(List.of(near, far), visit));

        assertThat(solved(week(days, List.of())).days())
                .allMatch(day -> day.plan().routes().get(0).equals(List.of(0)));
    }

    @Test
    void aVisitTakesTheTimeThatEveryDayCanKeep() {
        List<Solver> days = Stream.of(7, 7, 10)
                .map(hour -> day(List.of(Caregiver.working(hour * HOUR, 14 * HOUR)), List.of(between(1, 7, 11))))
                .toList();
        WeekSolver solver = week(days, List.of());
        WeekSolution solution = solved(solver);

        assertThat(start(solver, solution, 2, 0) - start(solver, solution, 0, 0))
                .isBetween(0, 1_800);
    }

    @Test
    void aVisitIsMadeOffItsTimeRatherThanMissed() {
        List<Caregiver> one = List.of(Caregiver.working(0, 20 * HOUR));
        WeekSolution solution = solved(week(
                Stream.of(8, 8, 15)
                        .map(hour -> day(one, List.of(between(1, hour, hour + 1))))
                        .toList(),
                List.of()));

        assertThat(solution.days()).allMatch(day -> day.missed().isEmpty());
        assertThat(solution.days().stream().map(day -> day.strays().size())).containsExactly(0, 0, 1);
    }

    @Test
    void aVisitIsNotLeftOutToSaveAFace() {
        List<Solver> days = List.of(day(
                List.of(Caregiver.working(0, 8 * HOUR)),
                List.of(Visit.at(1, 600).withPenalty(200))));

        assertThat(solved(week(days, List.of())).days().get(0).missed()).isEmpty();
    }

    @Test
    void hoursGoToTheDayThatNeedsThem() {
        List<Caregiver> one = List.of(Caregiver.working(0, 8 * HOUR));
        List<Solver> days = List.of(day(one, List.of(Visit.at(0, HOUR))), day(one, List.of(Visit.at(0, 5 * HOUR))));
        Function<Integer, Long> missedWithin = work -> solved(new WeekSolver(
                        days,
                        new WeekRules(
                                alike(days),
                                List.of(),
                                List.of(new WeekRules.Allowance(0, 0b11, work)),
                                List.of(),
                                PRICES)))
                .days()
                .stream()
                .filter(day -> !day.missed().isEmpty())
                .count();

        assertThat(missedWithin.apply(6 * HOUR)).isZero();
        assertThat(missedWithin.apply(6 * HOUR - 1)).isOne();
    }

    @Test
    void scarceHoursGoToTheVisitThatMattersMost() {
        List<Caregiver> one = List.of(Caregiver.working(0, 8 * HOUR));
        List<Solver> days = Stream.of(50_000, 50_000, 900_000)
                .map(penalty -> day(one, List.of(Visit.at(0, 2 * HOUR).withPenalty(penalty))))
                .toList();
        WeekRules rules = new WeekRules(
                alike(days), List.of(), List.of(new WeekRules.Allowance(0, 0b111, 3 * HOUR)), List.of(), PRICES);

        assertThat(solved(new WeekSolver(days, rules)).days().stream()
                        .map(day -> day.missed().size()))
                .containsExactly(1, 1, 0);
    }

    @Test
    void aLateVisitGoesToSomeoneElseSoThatTheOnlyNurseIsRestedByMorning() {
        List<Solver> days = List.of(
                day(
                        List.of(
                                Caregiver.working(15 * HOUR, 23 * HOUR).withEnds(30, 30),
                                Caregiver.working(15 * HOUR, 23 * HOUR)),
                        List.of(between(30, 21, 22))),
                day(List.of(Caregiver.working(6 * HOUR, 14 * HOUR)), List.of(between(1, 7, 7.5))));
        WeekRules rules = new WeekRules(
                List.of(
                        new WeekRules.Day(0, 12 * HOUR, 0, List.of(0, 1), List.of(0), List.of(0)),
                        new WeekRules.Day(DAY, 12 * HOUR, 0, List.of(0), List.of(1), List.of(1))),
                List.of(),
                List.of(),
                List.of(new WeekRules.Rest(0, 11 * HOUR, List.of())),
                PRICES);

        assertThat(solved(new WeekSolver(days, rules)).days().stream()
                        .map(day -> day.plan().routes()))
                .containsExactly(List.of(List.of(), List.of(0)), List.of(List.of(0)));
    }

    @Test
    void threadsThatShareTheDaysKeepEveryLimitAndRepeatTheirResult() {
        Random random = new Random(1);
        List<Visit> visits = Stream.generate(() -> between(random.nextInt(20), 7, 13))
                .limit(130)
                .toList();
        List<Solver> days =
                Collections.nCopies(7, day(Collections.nCopies(16, Caregiver.working(6 * HOUR, 15 * HOUR)), visits));
        List<WeekRules.Movable> movables = IntStream.range(0, 20)
                .mapToObj(v -> new WeekRules.Movable(
                        List.of(Collections.nCopies(7, v)), List.of(0b0000101, 0b0001010, 0b0110000, 0b1000001), 0))
                .toList();
        List<WeekRules.Allowance> hours = IntStream.range(0, 16)
                .mapToObj(c -> new WeekRules.Allowance(c, 0b1111111, 30 * HOUR))
                .toList();
        WeekSolver solver = new WeekSolver(days, new WeekRules(alike(days), movables, hours, List.of(), PRICES));
        Options options = Options.forIterations(9_000).withThreads(2);
        WeekSolution solution = solver.solve(options, Monitor.NONE);

        long[] worked = new long[16];
        int[] madeOn = new int[visits.size()];
        for (int day = 0; day < 7; day++) {
            List<List<Stop>> timetables = solver.timetables(solution, day);
            for (int c = 0; c < worked.length; c++) {
                List<Stop> stops = timetables.get(c);
                worked[c] += stops.isEmpty()
                        ? 0
                        : stops.get(stops.size() - 1).end() - stops.get(0).start();
                for (int visit : solution.days().get(day).plan().routes().get(c)) {
                    madeOn[visit] |= 1 << day;
                }
            }
        }
        assertThat(Arrays.stream(worked).max().orElseThrow()).isLessThanOrEqualTo(30L * HOUR);
        assertThat(Arrays.stream(madeOn).limit(20).boxed()).isEqualTo(solution.patterns());
        assertThat(Arrays.stream(madeOn).skip(20).boxed()).containsOnly(0b1111111);
        assertThat(solver.solve(options, Monitor.NONE)).isEqualTo(solution);
    }
}

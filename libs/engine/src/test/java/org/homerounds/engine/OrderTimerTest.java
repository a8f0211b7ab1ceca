package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.homerounds.engine.Breach.Limit;
import org.junit.jupiter.api.Test;

class OrderTimerTest {
    private static final TravelTimes TEN_APART = (from, to) -> from == to ? 0 : 10;
    private static final Caregiver ALL_DAY = Caregiver.working(0, 600);

    @Test
    void aLateVisitIsAsEarlyAsItCanBeAndTheOtherLimitsHold() {
        Problem problem =
                problem(List.of(ALL_DAY.withBreak(new Break(new Window(120, 150), 30))), at(1, 100, 110), at(2, 0, 50));

        TimedOrders timed = new OrderTimer(problem, FormerTimes.NONE).time(List.of(List.of(0, 1)));

        assertThat(timed.breaches()).containsExactly(new Breach(Limit.WINDOW, 0, 1, 120));
        assertThat(starts(timed, 0)).containsExactly(100, 170);
    }

    @Test
    void namesTheEndOfAShiftAndACap() {
        Problem problem = problem(
                List.of(Caregiver.working(0, 100), ALL_DAY.withMaxWaiting(20)),
                at(1, 100, 110),
                at(2, 50, 50),
                at(3, 200, 200));

        assertThat(new OrderTimer(problem, FormerTimes.NONE)
                        .time(List.of(List.of(0), List.of(1, 2)))
                        .breaches())
                .containsExactly(new Breach(Limit.END, 0, -1, 40), new Breach(Limit.CAP, 1, -1, 90));
    }

    @Test
    void routesThatWaitForEachOtherInACircleBreakOneTieAndNoWindow() {
        Problem problem = problem(List.of(ALL_DAY, ALL_DAY), at(1, 0, 200), at(2, 0, 200), at(1, 0, 200), at(2, 0, 200))
                .withTies(List.of(Tie.together(0, 2), Tie.together(1, 3)));

        assertThat(new OrderTimer(problem, FormerTimes.NONE)
                        .time(List.of(List.of(0, 1), List.of(3, 2)))
                        .breaches())
                .extracting(Breach::limit)
                .containsExactly(Limit.TIE);
    }

    @Test
    void anUnchangedRouteGivesWayOnlyAsFarAsATieNeeds() {
        Problem problem = problem(List.of(ALL_DAY, ALL_DAY), at(1, 0, 300), at(1, 0, 300), at(2, 0, 500), at(3, 80, 80))
                .withTies(List.of(Tie.together(0, 1)))
                .withObjective(Objective.NONE.withWaiting(1));
        FormerTimes former = new FormerTimes(List.of(List.of(told(0, 100)), List.of(told(1, 100), told(2, 400))), 0);

        TimedOrders timed = new OrderTimer(problem, former).time(List.of(List.of(3, 0), List.of(1, 2)));

        assertThat(starts(timed, 1)).containsExactly(120, 400);
    }

    @Test
    void anOfferFillsWaitingBeforeItSavesTravel() {
        TravelTimes street = (from, to) -> Math.abs(from - to);
        Problem problem = new Problem(
                        List.of(street),
                        List.of(ALL_DAY, ALL_DAY),
                        List.of(at(5, 50, 50), at(5, 200, 200), at(20, 50, 50), at(20, 0, 500)))
                .withObjective(Objective.NONE.withWaiting(1));

        assertThat(new OrderTimer(problem, FormerTimes.NONE)
                        .offers(List.of(List.of(0, 1), List.of(2)), 3, 2)
                        .findFirst())
                .hasValueSatisfying(offer -> assertThat(starts(offer, 0)).containsExactly(50, 95, 200));
    }

    @Test
    void oneWithNothingLeftGoesHomeWithoutABreakThatNoLongerFits() {
        Caregiver late =
                Caregiver.working(0, 20).withEnds(1, 0).withUnderWay(true).withBreak(new Break(new Window(0, 5), 30));

        assertThat(new OrderTimer(problem(List.of(late)), FormerTimes.NONE)
                        .time(List.of(List.of()))
                        .timetables()
                        .get(0))
                .extracting(Stop::kind, Stop::start)
                .containsExactly(tuple(Stop.Kind.START, 0), tuple(Stop.Kind.END, 10));
    }

    private static Problem problem(List<Caregiver> caregivers, Visit... visits) {
        return new Problem(List.of(TEN_APART), caregivers, List.of(visits));
    }

    private static Visit at(int place, int earliest, int latest) {
        return Visit.at(place, 30).withWindows(List.of(new Window(earliest, latest)));
    }

    private static Stop told(int visit, int start) {
        return new Stop(Stop.Kind.VISIT, visit, start, start + 30);
    }

    private static List<Integer> starts(TimedOrders timed, int caregiver) {
        return timed.timetables().get(caregiver).stream()
                .filter(stop -> stop.kind() == Stop.Kind.VISIT)
                .map(Stop::start)
                .toList();
    }
}

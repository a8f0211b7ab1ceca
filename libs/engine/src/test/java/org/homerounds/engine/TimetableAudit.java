package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.homerounds.engine.Stop.Kind;

/** Checks timetables against every rule, and costs them from scratch. */
final class TimetableAudit {
    private TimetableAudit() {}

    static long cost(Problem problem, List<List<Stop>> timetables) {
        Map<Integer, Integer> starts = new HashMap<>();
        long cost = 0;
        for (int c = 0; c < timetables.size(); c++) {
            cost += timetables.get(c).isEmpty() ? 0 : routeCost(problem, c, timetables.get(c), starts);
        }
        long worst = 0;
        for (int v = 0; v < problem.visits().size(); v++) {
            Visit visit = problem.visits().get(v);
            if (!starts.containsKey(v)) {
                cost += visit.penalty();
            } else {
                Due due = due(visit, starts.get(v));
                long late = Math.max(0, starts.get(v) - due.time());
                cost += Math.round(due.rate() * late) + offTarget(visit, starts.get(v));
                worst = Math.max(worst, late);
            }
        }
        for (Tie tie : problem.ties()) {
            Integer first = starts.get(tie.first());
            Integer second = starts.get(tie.second());
            if (first != null && second != null) {
                boolean sameRoute =
                        timetables.stream().anyMatch(stops -> makes(stops, tie.first()) && makes(stops, tie.second()));
                assertThat(holds(problem, tie, second - first, sameRoute))
                        .as("%s", tie)
                        .isTrue();
            }
            assertThat(first == null && second != null && tie.need() != Tie.Need.NEITHER)
                    .isFalse();
            assertThat(first != null && second == null && tie.need() == Tie.Need.BOTH)
                    .isFalse();
        }
        long idlest = IntStream.range(0, timetables.size())
                .mapToLong(c -> idleness(problem, c, timetables.get(c)))
                .max()
                .orElse(0);
        return cost
                + Math.round(problem.worstLatenessRate() * worst)
                + Math.round(problem.objective().worstIdleness() * idlest);
    }

    private static long idleness(Problem problem, int index, List<Stop> stops) {
        Caregiver caregiver = problem.caregivers().get(index);
        long idle = paidUntil(
                        caregiver,
                        stops.isEmpty()
                                ? caregiver.start()
                                : stops.get(stops.size() - 1).end())
                - caregiver.start()
                - caregiver.timeOff();
        for (int i = 1; i < stops.size(); i++) {
            idle -= stops.get(i).kind() == Kind.OFF
                    ? 0
                    : stops.get(i).end() - stops.get(i).start();
            idle -= problem.travel()
                    .get(caregiver.mode())
                    .between(place(problem, caregiver, stops.get(i - 1)), place(problem, caregiver, stops.get(i)));
        }
        return idle;
    }

    static int paidUntil(Caregiver caregiver, int finish) {
        return caregiver.overtime() == null
                ? caregiver.end()
                : Math.max(finish, caregiver.overtime().time());
    }

    static long offTarget(Visit visit, int start) {
        Target target = visit.target();
        return target == null
                ? 0
                : Math.round(target.earlyRate() * Math.max(0, target.earliest() - start)
                        + target.lateRate() * Math.max(0, start - target.latest()));
    }

    static Due due(Visit visit, int start) {
        for (Window window : visit.windows()) {
            if (window.due() != null && window.earliest() <= start && start <= window.latest()) {
                return window.due();
            }
        }
        return visit.due() == null ? new Due(start, 0) : visit.due();
    }

    /** For a tie whose visits are both made, the second so long after the first. */
    static boolean holds(Problem problem, Tie tie, int gap, boolean sameRoute) {
        boolean overlap = gap < problem.visits().get(tie.first()).duration()
                && -gap < problem.visits().get(tie.second()).duration();
        return tie.least() <= gap
                && gap <= tie.most()
                && !(tie.apart() && overlap)
                && tie.madeBy() != (sameRoute ? Tie.MadeBy.DIFFERENT_CAREGIVERS : Tie.MadeBy.SAME_CAREGIVER);
    }

    private static boolean makes(List<Stop> stops, int visit) {
        return stops.stream().anyMatch(stop -> stop.kind() == Kind.VISIT && stop.visit() == visit);
    }

    static long workingTime(List<List<Stop>> timetables) {
        return timetables.stream()
                .filter(stops -> !stops.isEmpty())
                .mapToLong(stops -> stops.get(stops.size() - 1).end()
                        - stops.get(0).start()
                        - stops.stream()
                                .filter(stop -> stop.kind() == Kind.OFF)
                                .mapToInt(stop -> stop.end() - stop.start())
                                .sum())
                .sum();
    }

    private static long routeCost(Problem problem, int index, List<Stop> stops, Map<Integer, Integer> starts) {
        Caregiver caregiver = problem.caregivers().get(index);
        int finish = stops.get(stops.size() - 1).end();
        assertThat(stops.get(0).start()).isGreaterThanOrEqualTo(caregiver.start());
        assertThat(finish).isLessThanOrEqualTo(caregiver.end());
        long travel = 0;
        long service = 0;
        long surcharges = 0;
        long waited = 0;
        List<Visit> made = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            int leg = problem.travel()
                    .get(caregiver.mode())
                    .between(place(problem, caregiver, stops.get(i - 1)), place(problem, caregiver, stop));
            assertThat(leg).isBetween(0, stop.start() - stops.get(i - 1).end());
            travel += leg;
            waited += stop.start() - stops.get(i - 1).end() - leg;
            if (stop.kind() == Kind.VISIT) {
                Visit visit = problem.visits().get(stop.visit());
                assertThat(starts.put(stop.visit(), stop.start())).isNull();
                assertThat(visit.allows(index) && keeps(stop, visit.windows(), visit.duration()))
                        .isTrue();
                made.add(visit);
                service += visit.duration();
                surcharges += visit.surcharge() == null ? 0 : visit.surcharge().applyAsInt(index);
            }
        }
        assertThat(made).hasSizeLessThanOrEqualTo(caregiver.maxVisits());
        assertThat(made.stream().mapToInt(Visit::load).sum()).isLessThanOrEqualTo(caregiver.capacity());
        BreakAudit.check(caregiver, stops);
        assertThat(waited).isLessThanOrEqualTo(caregiver.maxWaiting());
        assertThat(travel + service + waited).isLessThanOrEqualTo(caregiver.maxWork());
        Due overtime = caregiver.overtime();
        double busy = travel + service;
        return travel
                + surcharges
                + Math.round(problem.objective().waiting() * waited)
                + (overtime == null ? 0 : Math.round(overtime.rate() * Math.max(0, finish - overtime.time())))
                + Math.round(
                        problem.evenness() * busy * busy / (caregiver.end() - caregiver.start() - caregiver.timeOff()));
    }

    static boolean keeps(Stop stop, List<Window> windows, int duration) {
        return stop.end() - stop.start() == duration
                && (windows.isEmpty()
                        || windows.stream().anyMatch(w -> w.earliest() <= stop.start() && stop.start() <= w.latest()));
    }

    private static int place(Problem problem, Caregiver caregiver, Stop stop) {
        return switch (stop.visit()) {
            case Stop.AT_ORIGIN -> caregiver.origin();
            case Stop.AT_DESTINATION -> caregiver.destination();
            default -> problem.visits().get(stop.visit()).place();
        };
    }
}

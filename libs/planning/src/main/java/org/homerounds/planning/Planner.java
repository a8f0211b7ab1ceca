package org.homerounds.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.homerounds.engine.Monitor;
import org.homerounds.engine.Obstacle;
import org.homerounds.engine.Options;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.engine.Stop;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.compile.Problems;
import org.homerounds.planning.compile.Remainder;
import org.homerounds.planning.replan.Timetabler;
import org.jspecify.annotations.Nullable;

/** Plans one workload, any number of times and from any number of threads. */
public final class Planner {
    private final Solver solver;
    private final Map<Integer, Reason> setAside;
    private final Adviser adviser;
    private final Remainder remainder;

    /** Null for a workload with no outset, whose times are the engine's. */
    private final @Nullable Timetabler timetabler;

    public Planner(Workload workload, Travel travel) {
        remainder = new Remainder(workload);
        solver = new Solver(Problems.of(remainder, travel));
        setAside = travel.setAside();
        adviser = new Adviser(workload, travel, solver);
        timetabler = workload.outset() == null ? null : new Timetabler(remainder, travel::length);
    }

    public Schedule plan(Options options) {
        return advised(solver.solve(options, start().orElse(null), Monitor.NONE));
    }

    /** Where a search should begin: what still holds of the former rounds, if there are any. */
    public Optional<Solution> start() {
        List<List<Integer>> former = remainder.formerOrders();
        List<Integer> turns = former.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(remainder::formerStart))
                .toList();
        return turns.isEmpty() ? Optional.empty() : Optional.of(Salvage.of(solver, former, turns));
    }

    /**
     * Gives orders the times that a search would; empty if they break a rule.
     *
     * @param orders for each caregiver, the indexes of their visits
     */
    public Optional<Schedule> timed(List<List<Integer>> orders) {
        try {
            return Optional.of(schedule(solver.evaluate(orders)));
        } catch (IllegalArgumentException breaksARule) {
            return Optional.empty();
        }
    }

    /** A {@link #schedule} with remedies for the visits left out. They take up to a few seconds, so ask when a search is over. */
    public Schedule advised(Solution solution) {
        Schedule schedule = schedule(solution);
        return new Schedule(schedule.rounds(), adviser.advise(solution, schedule.leftOut()));
    }

    /** For searches that run in slices, are watched, or start from a plan. */
    public Solver solver() {
        return solver;
    }

    /** Gives one of the {@link #solver}'s solutions its times, and its reasons for leaving visits out. */
    public Schedule schedule(Solution solution) {
        List<List<Stop>> timetables = solver.timetables(solution);
        List<Schedule.LeftOut> leftOut = solver.obstacles(solution).entrySet().stream()
                .filter(left -> !remainder.isKept(left.getKey()))
                .map(left -> new Schedule.LeftOut(left.getKey(), reason(left.getKey(), left.getValue())))
                .toList();
        return new Schedule(
                timetabler == null ? rounds(timetables) : timetabler.steadied(solution.routes(), starts(timetables)),
                leftOut);
    }

    private int[] starts(List<List<Stop>> timetables) {
        int[] starts = new int[solver.problem().visits().size()];
        timetables.stream()
                .flatMap(List::stream)
                .filter(stop -> stop.kind() == Stop.Kind.VISIT)
                .forEach(stop -> starts[stop.visit()] = stop.start());
        return starts;
    }

    /** From timetables of the {@link #solver}'s problem, or of one with narrower limits, on a day with no past. */
    public List<Schedule.Round> rounds(List<List<Stop>> timetables) {
        List<Schedule.Round> rounds = new ArrayList<>();
        for (int caregiver = 0; caregiver < timetables.size(); caregiver++) {
            List<Stop> stops = timetables.get(caregiver);
            if (!stops.isEmpty()) {
                rounds.add(new Schedule.Round(
                        caregiver, stops.stream().map(Planner::slot).toList()));
            }
        }
        return rounds;
    }

    private static Schedule.Slot slot(Stop stop) {
        return new Schedule.Slot(
                StopKind.valueOf(stop.kind().name()), Math.max(0, stop.visit() + 1), stop.start(), stop.end());
    }

    private Reason reason(int visit, Obstacle obstacle) {
        return setAside.getOrDefault(visit, remainder.reason(visit).orElse(reason(obstacle)));
    }

    private Reason reason(Obstacle obstacle) {
        return switch (obstacle) {
            case NOBODY_ALLOWED ->
                solver.problem().caregivers().isEmpty() ? Reason.NO_CAREGIVERS : Reason.NOBODY_QUALIFIED;
            case NO_WAY -> Reason.NO_ROUTE;
            case OVER_CAPACITY -> Reason.OVER_CAPACITY;
            case OUT_OF_HOURS -> Reason.OUT_OF_HOURS;
            case TIED -> Reason.TIED;
            case NOT_WORTH_THE_TRIP -> Reason.NOT_WORTH_THE_TRIP;
            case CROWDED_OUT -> Reason.CROWDED_OUT;
        };
    }
}

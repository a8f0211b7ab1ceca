package org.homerounds.planning;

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
import org.homerounds.model.travel.Travel;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.compile.Problems;
import org.homerounds.planning.compile.RestOfDay;
import org.homerounds.planning.compile.Timetables;

/** Plans one workload, any number of times and from any number of threads. */
public final class Planner {
    private final Solver solver;
    private final Map<Integer, Reason> setAside;
    private final Adviser adviser;
    private final RestOfDay restOfDay;

    public Planner(Workload workload, Travel travel) {
        restOfDay = new RestOfDay(workload);
        solver = new Solver(Problems.of(restOfDay, travel));
        setAside = travel.setAside();
        adviser = new Adviser(workload, travel, solver);
    }

    public Schedule plan(Options options) {
        return advised(solver.solve(options, start().orElse(null), Monitor.NONE));
    }

    /** Where a search should begin: what still holds of the former rounds, if there are any. */
    public Optional<Solution> start() {
        List<List<Integer>> former = restOfDay.formerOrders();
        List<Integer> turns = former.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(restOfDay::formerStart))
                .toList();
        return turns.isEmpty() ? Optional.empty() : Optional.of(Salvage.of(solver, former, turns));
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
        List<List<Stop>> timetables = solver.timetables(solution, Timetables.former(restOfDay));
        List<Schedule.LeftOut> leftOut = solver.obstacles(solution).entrySet().stream()
                .filter(left -> !restOfDay.isKept(left.getKey()))
                .map(left -> new Schedule.LeftOut(left.getKey(), reason(left.getKey(), left.getValue())))
                .toList();
        return new Schedule(rounds(timetables), leftOut);
    }

    /** From timetables of the {@link #solver}'s problem, or of one with narrower limits. */
    public List<Schedule.Round> rounds(List<List<Stop>> timetables) {
        return Timetables.rounds(restOfDay, timetables);
    }

    private Reason reason(int visit, Obstacle obstacle) {
        return setAside.getOrDefault(visit, restOfDay.reason(visit).orElse(reason(obstacle)));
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

package org.homerounds.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

/** Plans one workload, any number of times and from any number of threads. */
public final class Planner {
    private final Solver solver;
    private final Map<Integer, Reason> setAside;
    private final Adviser adviser;

    public Planner(Workload workload, Travel travel) {
        solver = new Solver(Problems.of(workload, travel));
        setAside = travel.setAside();
        adviser = new Adviser(workload, travel, solver);
    }

    public Schedule plan(Options options) {
        return advised(solver.solve(options));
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
        List<Schedule.Round> rounds = new ArrayList<>();
        List<List<Stop>> timetables = solver.timetables(solution);
        for (int caregiver = 0; caregiver < timetables.size(); caregiver++) {
            List<Stop> stops = timetables.get(caregiver);
            if (!stops.isEmpty()) {
                rounds.add(new Schedule.Round(
                        caregiver, stops.stream().map(Planner::slot).toList()));
            }
        }
        List<Schedule.LeftOut> leftOut = new ArrayList<>();
        solver.obstacles(solution)
                .forEach((visit, obstacle) ->
                        leftOut.add(new Schedule.LeftOut(visit, setAside.getOrDefault(visit, reason(obstacle)))));
        return new Schedule(rounds, leftOut);
    }

    private static Schedule.Slot slot(Stop stop) {
        return new Schedule.Slot(
                StopKind.valueOf(stop.kind().name()), Math.max(0, stop.visit() + 1), stop.start(), stop.end());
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

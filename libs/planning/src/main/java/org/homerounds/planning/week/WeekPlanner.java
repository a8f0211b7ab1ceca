package org.homerounds.planning.week;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.homerounds.engine.Monitor;
import org.homerounds.engine.Options;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.engine.WeekCheckpoint;
import org.homerounds.engine.WeekRules;
import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.WeekSolver;
import org.homerounds.engine.Window;
import org.homerounds.model.day.Weight;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.week.WeekSchedule;
import org.homerounds.model.week.WeekTotals;
import org.homerounds.model.week.WeekWorkload;
import org.homerounds.model.work.Schedule;
import org.homerounds.planning.Planner;
import org.jspecify.annotations.Nullable;

/** Plans one week's workload, any number of times and from any number of threads. */
public final class WeekPlanner {
    // The prices of a WeekRules.Continuity, in seconds of travel.
    private static final int FACE = 58 * 60;
    private static final int OFF_TIME = 55 * 60;
    private static final int OFF_DAY = 20 * 60;
    private static final double LATE_AGAIN = 2;

    private final List<Planner> days;
    private final WeekSolver solver;

    /** @param travel between the week's {@link org.homerounds.model.week.WeekPlaces} */
    public WeekPlanner(WeekWorkload workload, Travel travel) {
        days = workload.days().stream()
                .map(day -> new Planner(day.workload(), day.travel(travel)))
                .toList();
        solver = new WeekSolver(days.stream().map(Planner::solver).toList(), rules(workload));
    }

    public WeekSchedule plan(Options options, Monitor monitor) {
        return schedule(solver.solve(options, monitor));
    }

    /**
     * Runs part of a search.
     *
     * @param from where the slice before ended; null for the first
     * @param atMost how long to run, if the options limit the time; otherwise a slice is a few seconds' iterations
     */
    public WeekCheckpoint slice(Options options, @Nullable WeekCheckpoint from, Duration atMost, Monitor monitor) {
        return solver.slice(options, from, atMost, monitor);
    }

    /** The best so far, which is a whole week after any slice. */
    public WeekSchedule schedule(WeekCheckpoint checkpoint) {
        return schedule(checkpoint.best());
    }

    private WeekSchedule schedule(WeekSolution week) {
        return new WeekSchedule(IntStream.range(0, days.size())
                .mapToObj(day -> new Schedule(
                        days.get(day).rounds(solver.timetables(week, day)),
                        leftOut(days.get(day), week.days().get(day))))
                .toList());
    }

    private static List<Schedule.LeftOut> leftOut(Planner planner, WeekSolution.Day day) {
        if (day.missed().isEmpty()) {
            return List.of();
        }
        Solution plan = day.plan();
        Solution alone = planner.solver().evaluate(plan.routes(), plan.breaks(), plan.turns());
        Set<Integer> missed = Set.copyOf(day.missed());
        return planner.schedule(alone).leftOut().stream()
                .filter(left -> missed.contains(left.visit()))
                .map(left -> left.reason() == Reason.NOT_WORTH_THE_TRIP
                        ? new Schedule.LeftOut(left.visit(), obstacle(planner.solver(), alone, day, left.visit()))
                        : left)
                .toList();
    }

    /** For a visit that would fit, were its day alone. */
    private static Reason obstacle(Solver solver, Solution alone, WeekSolution.Day day, int visit) {
        long worthHaving = alone.cost() - OFF_TIME - OFF_DAY;
        List<Solution> offers = solver.offers(alone, visit, 1);
        if (offers.isEmpty() || offers.get(0).cost() >= worthHaving) {
            return Reason.NOT_WORTH_THE_TRIP;
        }
        boolean rationed = IntStream.range(0, alone.routes().size())
                .filter(c -> offers.get(0).routes().get(c).size()
                        > alone.routes().get(c).size())
                .anyMatch(c -> day.duties()
                        .get(c)
                        .narrows(solver.problem().caregivers().get(c)));
        return rationed ? Reason.CONTRACT_LIMIT : Reason.CROWDED_OUT;
    }

    private static WeekRules rules(WeekWorkload workload) {
        return new WeekRules(
                workload.days().stream()
                        .map(day -> new WeekRules.Day(
                                day.offset(),
                                day.noon(),
                                day.workload().weights().seconds(Weight.MARGIN_MINUTES),
                                day.caregivers(),
                                day.series(),
                                day.patients()))
                        .toList(),
                workload.movables().stream()
                        .map(movable -> new WeekRules.Movable(
                                movable.visits(), workload.patterns().get(movable.patterns()), movable.usualDays()))
                        .toList(),
                workload.allowances().stream()
                        .map(hours -> new WeekRules.Allowance(hours.caregiver(), hours.days(), hours.seconds()))
                        .toList(),
                workload.rests().stream().map(WeekPlanner::rest).toList(),
                new WeekRules.Continuity(FACE, WeekTotals.STEADY_SECONDS, OFF_TIME, OFF_DAY, LATE_AGAIN));
    }

    private static WeekRules.Rest rest(WeekWorkload.Rest rest) {
        return new WeekRules.Rest(
                rest.caregiver(),
                rest.seconds(),
                rest.otherWork().stream()
                        .map(work -> new Window(work.earliest(), work.latest()))
                        .toList());
    }
}

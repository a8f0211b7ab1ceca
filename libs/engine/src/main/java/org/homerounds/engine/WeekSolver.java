package org.homerounds.engine;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.schedule.Timetable;
import org.homerounds.engine.week.Fabric;
import org.homerounds.engine.week.WeekSearch;
import org.jspecify.annotations.Nullable;

/** Plans several days in one search, any number of times and from any number of threads. */
public final class WeekSolver {
    /** Slices of a search with no time limit are cut by count, or the result would depend on the machine. */
    private static final long ITERATIONS_PER_SLICE = 30_000;

    /** For a search that may stop early: little is gained beyond it. */
    private static final long ENOUGH_ITERATIONS_PER_VISIT = 500;

    private final Fabric fabric;
    private final long enough;

    /** @param days each with every movable visit that may fall on it */
    public WeekSolver(List<Solver> days, WeekRules rules) {
        Bounds.within(
                "The number of days",
                days.size(),
                rules.days().size(),
                rules.days().size());
        enough = ENOUGH_ITERATIONS_PER_VISIT
                * days.stream().mapToLong(day -> day.problem().visits().size()).sum();
        fabric = new Fabric(
                days.stream().map(Solver::problem).toList(),
                days.stream().map(Solver::instance).toList(),
                rules);
    }

    public WeekSolution solve(Options options, Monitor monitor) {
        return WeekSearch.run(fabric, options, budget(options, monitor, null), null)
                .best();
    }

    /** Runs part of a search, as {@link Solver#slice} does. */
    public WeekCheckpoint slice(Options options, @Nullable WeekCheckpoint from, Duration atMost, Monitor monitor) {
        Budget budget = budget(options, monitor, from);
        budget.pauseAfter(atMost, ITERATIONS_PER_SLICE);
        return WeekSearch.run(fabric, options, budget, from);
    }

    private Budget budget(Options options, Monitor monitor, @Nullable WeekCheckpoint from) {
        Options limits = options;
        if (options.stopsEarly()) {
            long most = Math.min(enough, requireNonNullElse(options.iterations(), enough));
            limits = new Options(
                    options.algorithm(),
                    options.seed(),
                    options.threads(),
                    options.time(),
                    most,
                    options.parameters(),
                    options.without());
        }
        return from == null
                ? new Budget(limits, monitor, 0, 0)
                : new Budget(limits, monitor, from.nanos(), from.iterations());
    }

    /** One day's stops as {@link Solver#timetables} gives them, but within the limits that the week sets that day. */
    public List<List<Stop>> timetables(WeekSolution solution, int day) {
        Timetable timetable = WeekSearch.timetable(fabric, solution, day);
        return IntStream.range(0, timetable.rules.caregivers)
                .mapToObj(timetable::stops)
                .toList();
    }
}

package org.homerounds.engine;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.homerounds.engine.core.Assignment;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Crew;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Routes;
import org.homerounds.engine.core.Standing;
import org.homerounds.engine.paper.PaperSearch;
import org.homerounds.engine.search.DefaultSearch;
import org.jspecify.annotations.Nullable;

/** Solves one problem, any number of times and from any number of threads. */
public final class Solver {
    /** Slices of a search with no time limit are cut by count, or the result would depend on the machine. */
    private static final long ITERATIONS_PER_SLICE = 200_000;

    private static final long PAPER_VISITS_SQUARED_PER_SLICE = 200_000_000;

    private final Problem problem;
    private final Instance instance;

    /** Reads every travel time once, and keeps two ints for each. */
    public Solver(Problem problem) {
        this.problem = problem;
        instance = Instances.of(problem);
    }

    public Problem problem() {
        return problem;
    }

    public Solution solve(Options options) {
        return solve(options, null, Monitor.NONE);
    }

    /** The result is no worse than {@code start}, where that is given. */
    public Solution solve(Options options, @Nullable Solution start, Monitor monitor) {
        Checkpoint from = start == null ? null : Checkpoint.startingFrom(start);
        return run(options, from, new Budget(options, monitor, 0, 0)).best();
    }

    /**
     * Runs part of a search.
     *
     * @param from where the slice before ended; null for the first
     * @param atMost how long to run, if the options limit the time; otherwise a slice is a few seconds' iterations
     */
    public Checkpoint slice(Options options, @Nullable Checkpoint from, Duration atMost, Monitor monitor) {
        Budget budget = from == null
                ? new Budget(options, monitor, 0, 0)
                : new Budget(options, monitor, from.nanos(), from.iterations());
        long visits = Math.max(100, instance.tasks.length);
        budget.pauseAfter(
                atMost,
                options.algorithm() == Algorithm.DEFAULT
                        ? ITERATIONS_PER_SLICE
                        : 1 + PAPER_VISITS_SQUARED_PER_SLICE / visits / visits);
        return run(options, from, budget);
    }

    private Checkpoint run(Options options, @Nullable Checkpoint from, Budget budget) {
        Rng rng = new Rng(new Rng(options.seed()).next() + budget.iterations());
        Standing standing = from == null
                ? null
                : new Standing(
                        load(from.best().routes()).snapshot(),
                        load(from.current()).snapshot(),
                        from.memory(),
                        0);
        try (Crew crew = new Crew(options.threads())) {
            Context context = new Context(instance, options, budget, crew, rng);
            Standing end = options.algorithm() == Algorithm.DEFAULT || instance.possible.length == 0
                    ? DefaultSearch.run(context, standing)
                    : PaperSearch.run(context, standing);
            budget.report(end.best().cost());
            return new Checkpoint(
                    evaluate(lists(end.best())),
                    lists(end.current()),
                    end.progress(),
                    budget.nanos(),
                    budget.iterations(),
                    end.memory());
        }
    }

    /**
     * Costs a plan from anywhere.
     *
     * @param routes for each caregiver, the indexes of their visits in order
     * @throws IllegalArgumentException if it breaks a rule
     */
    public Solution evaluate(List<List<Integer>> routes) {
        Routes plan = load(routes);
        List<Integer> unvisited = IntStream.range(0, instance.tasks.length)
                .filter(visit -> plan.caregiverOf(visit) == Routes.NOBODY)
                .boxed()
                .toList();
        return new Solution(routes, unvisited, plan.travel(), plan.cost());
    }

    /** A caregiver's stops, from START to END; none if they have no visits. */
    public List<Stop> timetable(Solution solution, int caregiver) {
        List<Integer> visits = solution.routes().get(caregiver);
        return visits.isEmpty() ? List.of() : new Timetables(instance, caregiver).of(visits);
    }

    /** Why each unvisited visit is left out, by ascending index. */
    public Map<Integer, Obstacle> obstacles(Solution solution) {
        Obstacles obstacles = new Obstacles(problem, load(solution.routes()));
        Map<Integer, Obstacle> found = new TreeMap<>();
        solution.unvisited().forEach(visit -> found.put(visit, obstacles.of(visit)));
        return found;
    }

    private Routes load(List<List<Integer>> routes) {
        Bounds.within("The number of routes", routes.size(), instance.carers.length, instance.carers.length);
        Routes plan = new Routes(instance);
        IntSet seen = new IntSet(instance.tasks.length);
        for (int c = 0; c < routes.size(); c++) {
            int[] visits = routes.get(c).stream().mapToInt(Integer::intValue).toArray();
            for (int visit : visits) {
                Bounds.within("A visit on route " + c, visit, 0, instance.tasks.length - 1);
                if (!seen.add(visit)) {
                    throw new IllegalArgumentException("Visit " + visit + " is made twice");
                }
                if (!instance.allows(c, visit)) {
                    throw new IllegalArgumentException("Caregiver " + c + " cannot make visit " + visit);
                }
            }
            plan.assign(c, visits, visits.length);
            if (!plan.route(c).isFeasible()) {
                throw new IllegalArgumentException("Route " + c + " breaks a limit of time, load or visits");
            }
        }
        plan.commit();
        return plan;
    }

    private static List<List<Integer>> lists(Assignment plan) {
        return Arrays.stream(plan.visits())
                .map(visits -> Arrays.stream(visits).boxed().toList())
                .toList();
    }
}

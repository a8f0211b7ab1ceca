package org.homerounds.engine;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.homerounds.engine.core.Assignment;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Crew;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.LoadedPlan;
import org.homerounds.engine.core.PlainPlan;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Routes;
import org.homerounds.engine.core.Standing;
import org.homerounds.engine.core.Times;
import org.homerounds.engine.paper.PaperSearch;
import org.homerounds.engine.rich.RichPlan;
import org.homerounds.engine.rich.RichSearch;
import org.homerounds.engine.schedule.Anchors;
import org.homerounds.engine.schedule.Draft;
import org.homerounds.engine.schedule.EarliestStarts;
import org.homerounds.engine.schedule.GivenOrders;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.schedule.Timer;
import org.homerounds.engine.schedule.Timetable;
import org.homerounds.engine.search.DefaultSearch;
import org.homerounds.engine.search.Filling;
import org.homerounds.engine.search.Polish;
import org.jspecify.annotations.Nullable;

/** Solves one problem, and answers questions about its plans, any number of times and from any number of threads. */
public final class Solver {
    /** Slices of a search with no time limit are cut by count, or the result would depend on the machine. */
    private static final long PLAIN_ITERATIONS_PER_SLICE = 400_000;

    private static final long RICH_ITERATIONS_PER_SLICE = 40_000;
    private static final long PAPER_VISITS_SQUARED_PER_SLICE = 200_000_000;

    private final Problem problem;
    private final Instance instance;

    /** Null for a plain problem. */
    private final @Nullable Rules rules;

    /** Reads every travel time once, and keeps two ints for each. */
    public Solver(Problem problem) {
        this(problem, Instances.of(problem));
    }

    private Solver(Problem problem, Instance instance) {
        this.problem = problem;
        this.instance = instance;
        rules = problem.isPlain() ? null : new Rules(problem, instance);
    }

    /** For a problem with the same places and travel times, which are not read again. */
    public Solver variant(Problem changed) {
        return new Solver(changed, Instances.like(instance, changed));
    }

    Instance instance() {
        return instance;
    }

    public Problem problem() {
        return problem;
    }

    public Solution solve(Options options) {
        return solve(options, null, Monitor.NONE);
    }

    /** The result is no worse than {@code start}, where that is given. */
    public Solution solve(Options options, @Nullable Solution start, Monitor monitor) {
        Checkpoint from =
                start == null ? null : Checkpoint.startingFrom(load(start).solution());
        return run(options, from, null, monitor).best();
    }

    /**
     * Runs part of a search.
     *
     * @param from where the slice before ended; null for the first
     * @param atMost how long to run, if the options limit the time; otherwise a slice is a few seconds' iterations
     */
    public Checkpoint slice(Options options, @Nullable Checkpoint from, Duration atMost, Monitor monitor) {
        return run(options, from, atMost, monitor);
    }

    private Checkpoint run(Options options, @Nullable Checkpoint from, @Nullable Duration slice, Monitor monitor) {
        return options.stopsEarly() && options.algorithm() == Algorithm.DEFAULT
                ? new Passes(this, options, monitor).run(from, slice)
                : runToLimit(options, from, slice, monitor);
    }

    /** @param slice null to run to the end */
    Checkpoint runToLimit(Options options, @Nullable Checkpoint from, @Nullable Duration slice, Monitor monitor) {
        Budget budget = from == null
                ? new Budget(options, monitor, 0, 0)
                : new Budget(options, monitor, from.nanos(), from.iterations());
        if (slice != null) {
            budget.pauseAfter(slice, iterationsPerSlice(options.algorithm()));
        }
        if (rules != null && options.algorithm() != Algorithm.DEFAULT) {
            throw new IllegalArgumentException("Algorithm " + options.algorithm() + " solves plain problems alone");
        }
        Rng rng = new Rng(new Rng(options.seed()).next() + budget.iterations());
        try (Crew crew = new Crew(options.threads())) {
            Context context = new Context(instance, options, budget, crew, rng);
            Checkpoint end = rules == null ? runPlain(context, from) : RichSearch.run(rules, context, from);
            budget.report(end.best().cost());
            return end;
        }
    }

    private long iterationsPerSlice(Algorithm algorithm) {
        if (algorithm == Algorithm.DEFAULT) {
            return rules == null ? PLAIN_ITERATIONS_PER_SLICE : RICH_ITERATIONS_PER_SLICE;
        }
        long visits = Math.max(100, instance.tasks.length);
        return 1 + PAPER_VISITS_SQUARED_PER_SLICE / visits / visits;
    }

    private Checkpoint runPlain(Context context, @Nullable Checkpoint from) {
        Standing standing = from == null
                ? null
                : new Standing(assignment(from.best()), assignment(from.current()), from.memory(), 0);
        Standing end = context.options().algorithm() == Algorithm.DEFAULT || instance.possible.length == 0
                ? DefaultSearch.run(context, standing)
                : PaperSearch.run(context, standing);
        boolean polishes = context.options().algorithm() == Algorithm.DEFAULT;
        return new Checkpoint(
                evaluate(
                        polishes
                                ? polished(end.best(), from, context.rng())
                                : end.best().lists()),
                evaluate(end.current().lists()),
                end.progress(),
                context.budget().nanos(),
                context.budget().iterations(),
                end.memory());
    }

    private List<List<Integer>> polished(Assignment found, @Nullable Checkpoint from, Rng rng) {
        EarliestStarts timing = new EarliestStarts(new Rules(problem, instance));
        if (Timer.append(timing, found.lists(), List.of(), List.of()) != Rounds.NOBODY) {
            throw new IllegalStateException("The timer finds no times for the routes of the plain search");
        }
        Timetable best = Polish.of(
                Timetable.of(timing.rounds),
                from == null ? List.of() : from.best().routes());
        Routes routes = new Routes(instance);
        routes.load(assignment(best.solution()).visits());
        Filling.fill(routes, rng);
        return routes.snapshot().lists();
    }

    private Assignment assignment(Solution solution) {
        return new PlainPlan(instance, solution.routes()).assignment();
    }

    /**
     * Costs a plan from anywhere, with its breaks and turns placed where they are best.
     *
     * @param routes for each caregiver, the indexes of their visits in order
     * @throws IllegalArgumentException if it breaks a rule
     */
    public Solution evaluate(List<List<Integer>> routes) {
        return evaluate(routes, List.of());
    }

    /** The same with the breaks where a {@link Solution} has them, for each caregiver whose list suits their route. */
    public Solution evaluate(List<List<Integer>> routes, List<List<Integer>> breaks) {
        return evaluate(routes, breaks, List.of());
    }

    /** The same with the turns in a {@link Solution}'s order too, if they name every visit that is tied apart. */
    public Solution evaluate(List<List<Integer>> routes, List<List<Integer>> breaks, List<Integer> turns) {
        return load(routes, breaks, turns).solution();
    }

    /**
     * Each caregiver's stops, from START to END; none for one who has no visits. The times are the cheapest; of those,
     * the ones with the least time at work; and of those, the earliest.
     */
    public List<List<Stop>> timetables(Solution solution) {
        return IntStream.range(0, instance.carers.length)
                .mapToObj(timetable(solution)::stops)
                .toList();
    }

    /** The same with times that stay near former ones, and with the way home of those who are under way and have no visits. */
    public List<List<Stop>> timetables(Solution solution, FormerTimes former) {
        Timetable cheapest = timetable(solution);
        GivenOrders given = new GivenOrders(cheapest.rules, new Anchors(cheapest.rules, former, false));
        return given.withWaysHome(former.rate() == 0 ? new Draft(cheapest, List.of()) : given.steadied(cheapest))
                .timetables();
    }

    private Timetable timetable(Solution solution) {
        requireAllowed(solution.routes());
        EarliestStarts timing = rules == null
                ? Timer.load(new Rules(problem, instance), solution.routes(), List.of(), List.of())
                : Timer.load(rules, solution.routes(), solution.breaks(), solution.turns());
        return Timer.timetable(timing.rounds);
    }

    /** Why each unvisited visit is left out, by ascending index. */
    public Map<Integer, Obstacle> obstacles(Solution solution) {
        LoadedPlan plan = load(solution);
        List<List<Integer>> none = Collections.nCopies(instance.carers.length, List.of());
        Solver untied = problem.ties().isEmpty() || solution.unvisited().isEmpty()
                ? this
                : variant(problem.withTies(List.of()));
        Obstacles obstacles =
                new Obstacles(problem, plan, load(none, List.of(), List.of()), untied.load(none, List.of(), List.of()));
        Map<Integer, Obstacle> found = new TreeMap<>();
        solution.unvisited()
                .forEach(visit -> found.put(visit, obstacles.of(visit, rules != null && rules.needsOthers(visit))));
        return found;
    }

    /**
     * The cheapest ways to add an unvisited visit, each with another caregiver, and with all else kept in its order.
     *
     * @return at most {@code count} plans, cheapest first
     */
    public List<Solution> offers(Solution solution, int visit, int count) {
        requireUnvisited(solution, visit);
        LoadedPlan plan = load(solution);
        return Arrays.stream(instance.tasks[visit].team())
                .mapToObj(caregiver -> plan.with(visit, new int[] {caregiver}))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingLong(Solution::cost))
                .limit(count)
                .toList();
    }

    /**
     * The smallest change to one window or one shift after which {@link #offers} has a place for an unvisited visit,
     * at no more than its penalty. A window changes alike for the visits that start together with it.
     *
     * @param step every amount is a multiple of it
     * @param most the greatest amount to consider
     */
    public Optional<Remedy> remedy(Solution solution, int visit, int step, int most) {
        return remedy(solution, visit, step, most, any -> true);
    }

    /** The same, passing over each kind of change whose smallest the caller cannot accept. */
    public Optional<Remedy> remedy(Solution solution, int visit, int step, int most, Predicate<Remedy> acceptable) {
        return remedy(
                solution,
                visit,
                EnumSet.range(Remedy.Kind.OPEN_EARLIER, Remedy.Kind.END_LATER),
                step,
                most,
                acceptable);
    }

    /** The same among these kinds of change. The step and the greatest amount hold for those of time. */
    public Optional<Remedy> remedy(
            Solution solution, int visit, Set<Remedy.Kind> kinds, int step, int most, Predicate<Remedy> acceptable) {
        requireUnvisited(solution, visit);
        Bounds.within("The step", step, 1, Times.LIMIT);
        Bounds.within("The greatest amount", most, 0, Times.LIMIT);
        return new Remedies(this, solution, visit).smallest(kinds, step, most, acceptable);
    }

    Optional<int[][]> ordersWorthHaving(Solution solution, int visit) {
        return load(solution).ordersWorthHaving(visit);
    }

    private static void requireUnvisited(Solution solution, int visit) {
        if (!solution.unvisited().contains(visit)) {
            throw new IllegalArgumentException("Visit " + visit + " is not one of the plan's unvisited");
        }
    }

    private LoadedPlan load(Solution solution) {
        return load(solution.routes(), solution.breaks(), solution.turns());
    }

    private LoadedPlan load(List<List<Integer>> routes, List<List<Integer>> breaks, List<Integer> turns) {
        requireAllowed(routes);
        return rules == null ? new PlainPlan(instance, routes) : new RichPlan(Timer.load(rules, routes, breaks, turns));
    }

    private void requireAllowed(List<List<Integer>> routes) {
        Bounds.within("The number of routes", routes.size(), instance.carers.length, instance.carers.length);
        IntSet seen = new IntSet(instance.tasks.length);
        for (int c = 0; c < routes.size(); c++) {
            for (int visit : routes.get(c)) {
                Bounds.within("A visit's index", visit, 0, instance.tasks.length - 1);
                if (!seen.add(visit)) {
                    throw new IllegalArgumentException("Visit " + visit + " is made twice");
                }
                if (!instance.allows(c, visit)) {
                    throw new IllegalArgumentException("Caregiver " + c + " cannot make visit " + visit);
                }
            }
        }
    }
}

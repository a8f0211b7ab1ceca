package org.homerounds.cli.exact;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.cli.CommandFailure;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Visit;
import org.jspecify.annotations.Nullable;

/**
 * The model of section 2 of Öztürkoğlu, Özsakallı and Qadri, after Liu, Yuan and Jiang, for OR-Tools' CP-SAT. Each
 * caregiver's flow constraints are a circuit, and the big-M constraints are implications. It shares no logic with the
 * engine, and so can judge it.
 */
public final class ExactModel {
    private static final long MOST_ARCS = 500_000;

    /**
     * The best plan found.
     *
     * @param bound no plan costs less; it equals the cost when the plan is proven the best
     */
    public record Result(List<List<Integer>> routes, long cost, long bound) {}

    /** When a caregiver comes to a visit, starts it and leaves: a break may lie before or after the service. */
    record Timing(Visit visit, IntVar arrival, IntVar start, IntVar departure, List<Literal> madeBy) {}

    private ExactModel() {}

    /**
     * @param time null to run until the best plan is proven
     */
    public static Result solve(Problem problem, @Nullable Duration time, int threads, long seed) {
        long arcs = (long) problem.visits().size()
                * problem.visits().size()
                * problem.caregivers().size();
        if (arcs > MOST_ARCS) {
            throw new CommandFailure("The exact model is for small days: this one needs " + arcs
                    + " arcs, and the limit is " + MOST_ARCS + ". Use another algorithm.");
        }
        Loader.loadNativeLibraries();
        CpModel model = new CpModel();
        LinearExprBuilder cost = LinearExpr.newBuilder();
        int dawn =
                problem.caregivers().stream().mapToInt(Caregiver::start).min().orElse(0);
        int dusk = problem.caregivers().stream().mapToInt(Caregiver::end).max().orElse(0);
        List<Timing> timings = problem.visits().stream()
                .map(visit -> timing(model, visit, dawn, dusk))
                .toList();
        List<ExactRoute> routes = IntStream.range(0, problem.caregivers().size())
                .mapToObj(c -> new ExactRoute(model, problem, c, timings, cost))
                .toList();
        for (Timing timing : timings) {
            Literal unvisited = model.newBoolVar("");
            timing.madeBy().add(unvisited);
            model.addExactlyOne(timing.madeBy());
            cost.addTerm(unvisited, timing.visit().penalty());
        }
        model.minimize(cost);
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(threads).setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE);
        if (time != null) {
            solver.getParameters().setMaxTimeInSeconds((double) time.toNanos() / 1e9);
        }
        CpSolverStatus status = solver.solve(model);
        long bound = Math.max(0, Math.round(solver.bestObjectiveBound()));
        return switch (status) {
            case OPTIMAL, FEASIBLE ->
                new Result(routes.stream().map(route -> route.read(solver)).toList(), solver.value(cost), bound);
            case UNKNOWN ->
                new Result(
                        Collections.nCopies(routes.size(), List.of()),
                        problem.visits().stream().mapToLong(Visit::penalty).sum(),
                        bound);
            default -> throw new IllegalStateException("Visiting nobody is always feasible, but CP-SAT says " + status);
        };
    }

    private static Timing timing(CpModel model, Visit visit, int dawn, int dusk) {
        Domain starts = visit.windows().stream()
                .map(window -> new Domain(window.earliest(), window.latest()))
                .reduce(Domain::unionWith)
                .orElse(new Domain(dawn, dusk));
        long first = Math.min(dawn, starts.min());
        long last = Math.max(dusk, starts.max()) + visit.duration();
        Timing timing = new Timing(
                visit,
                model.newIntVar(first, last, ""),
                model.newIntVarFromDomain(starts, ""),
                model.newIntVar(first, last, ""),
                new ArrayList<>());
        model.addLessOrEqual(timing.arrival(), timing.start());
        model.addLessOrEqual(LinearExpr.affine(timing.start(), 1, visit.duration()), timing.departure());
        return timing;
    }
}

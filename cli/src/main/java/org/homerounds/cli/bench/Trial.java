package org.homerounds.cli.bench;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.homerounds.cli.vrplib.Benchmark;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solver;

/**
 * One run of one solver on one instance. Costs are in the instance file's units.
 *
 * @param keepsRules false for routes that hold only under a peer's looser rule for the break
 * @param bests each new best cost, by the seconds since the start
 */
record Trial(
        String instance,
        int visits,
        String solver,
        double cost,
        int unvisited,
        double seconds,
        boolean keepsRules,
        NavigableMap<Double, Double> bests) {

    static Trial run(String solver, Contender contender, Benchmark benchmark, Contender.Attempt attempt) {
        Problem problem = benchmark.problem();
        NavigableMap<Double, Double> bests = new TreeMap<>();
        long began = System.nanoTime();
        LongConsumer improved = cost -> {
            double scaled = (double) cost / benchmark.scale();
            if (bests.isEmpty() || scaled < bests.lastEntry().getValue()) {
                bests.put(secondsSince(began), scaled);
            }
        };
        List<List<Integer>> routes = contender.solve(problem, attempt, improved);
        long cost = new Judge(problem).cost(routes);
        improved.accept(cost);
        double seconds = secondsSince(began);
        int visits = problem.visits().size();
        return new Trial(
                benchmark.name(),
                visits,
                solver,
                (double) cost / benchmark.scale(),
                visits - routes.stream().mapToInt(List::size).sum(),
                seconds,
                keepsRules(problem, routes),
                bests);
    }

    private static boolean keepsRules(Problem problem, List<List<Integer>> routes) {
        try {
            new Solver(problem).evaluate(routes);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static double secondsSince(long began) {
        return (double) (System.nanoTime() - began) / 1e9;
    }
}

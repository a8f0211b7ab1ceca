package org.homerounds.cli.bench;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongConsumer;
import org.homerounds.engine.Algorithm;
import org.homerounds.engine.Feature;
import org.homerounds.engine.Monitor;
import org.homerounds.engine.Options;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;

/** One of the engine's own algorithms. */
record EngineContender(Algorithm algorithm, Set<Feature> without) implements Contender {
    @Override
    public List<List<Integer>> solve(Problem problem, Attempt attempt, LongConsumer improved) {
        long deadline = System.nanoTime() + attempt.time().toNanos();
        Solver solver = new Solver(problem);
        Monitor monitor = new Monitor() {
            @Override
            public void improved(long cost, Duration elapsed) {
                improved.accept(cost);
            }
        };
        Random seeds = new Random(attempt.seed());
        Solution best = null;
        do {
            Options options = Options.forTime(Duration.ofNanos(Math.max(0, deadline - System.nanoTime())))
                    .withAlgorithm(algorithm)
                    .withThreads(attempt.threads())
                    .withSeed(best == null ? attempt.seed() : seeds.nextLong())
                    .without(without);
            Solution found = solver.solve(options, null, monitor);
            best = best == null || found.cost() < best.cost() ? found : best;
        } while (attempt.fillTime() && System.nanoTime() < deadline);
        return best.routes();
    }
}

package org.homerounds.cli.vrplib;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.homerounds.cli.BenchmarkFile;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;

/**
 * A benchmark instance. Visit {@code v} is at place {@code v + 1}, and all caregivers start and end at place 0.
 *
 * @param scale the problem's units in one of the file's
 * @param allRequired whether a solution must make every visit
 */
public record Benchmark(String name, Problem problem, int scale, boolean allRequired) implements BenchmarkFile {
    @Override
    public void write(Path folder, Solver solver, Solution solution) {
        SolutionFile.write(folder, this, solution);
    }

    @Override
    public Solution read(Path folder, Solver solver) {
        return SolutionFile.read(folder, this, solver);
    }

    @Override
    public BigDecimal cost(long cost) {
        return BigDecimal.valueOf(cost).divide(BigDecimal.valueOf(scale));
    }
}

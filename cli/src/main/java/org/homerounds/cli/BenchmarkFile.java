package org.homerounds.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;

/** A benchmark instance, and the form that its solutions take. */
public interface BenchmarkFile {
    String name();

    Problem problem();

    /** Whether a solution must make every visit. */
    boolean allRequired();

    default boolean requires(int visit) {
        return allRequired();
    }

    /** In the file's units. */
    BigDecimal cost(long cost);

    /** By the file's own rules, which the problem may only come close to. */
    default BigDecimal cost(Solver solver, Solution solution) {
        return cost(solution.cost());
    }

    void write(Path folder, Solver solver, Solution solution);

    /**
     * @throws CommandFailure if the solution in the folder is malformed or breaks a rule
     */
    Solution read(Path folder, Solver solver);
}

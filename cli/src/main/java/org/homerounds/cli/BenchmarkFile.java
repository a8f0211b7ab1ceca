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

    /** In the file's units. */
    BigDecimal cost(long cost);

    void write(Path folder, Solver solver, Solution solution);

    /**
     * @throws CommandFailure if the solution in the folder is malformed or breaks a rule
     */
    Solution read(Path folder, Solver solver);
}

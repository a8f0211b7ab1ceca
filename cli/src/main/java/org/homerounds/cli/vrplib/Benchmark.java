package org.homerounds.cli.vrplib;

import java.math.BigDecimal;
import org.homerounds.engine.Problem;

/**
 * A benchmark instance. Visit {@code v} is at place {@code v + 1}, and all caregivers start and end at place 0.
 *
 * @param scale the problem's units in one of the file's
 * @param allRequired whether a solution must make every visit
 */
public record Benchmark(String name, Problem problem, int scale, boolean allRequired) {
    /** In the file's units. */
    public BigDecimal cost(long cost) {
        return BigDecimal.valueOf(cost).divide(BigDecimal.valueOf(scale));
    }
}

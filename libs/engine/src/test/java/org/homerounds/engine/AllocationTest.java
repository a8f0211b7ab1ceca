package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AllocationTest {
    @Test
    void theInnerLoopAllocatesNothing() {
        Solver solver = new Solver(RandomProblems.of(new Random(1), 80, 14));
        long few = bytesFor(solver, 10_000);
        long many = bytesFor(solver, 210_000);
        // The smallest object is 16 bytes; what little there is comes between rounds.
        assertThat((many - few) / 200_000).isLessThan(4);
    }

    private static long bytesFor(Solver solver, long iterations) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Options options = Options.forIterations(iterations).without(Set.of(Feature.RECOMBINATION));
        long before = threads.getCurrentThreadAllocatedBytes();
        solver.solve(options);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}

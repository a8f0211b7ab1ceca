package org.homerounds.cli.bench;

import java.time.Duration;
import java.util.List;
import java.util.function.LongConsumer;
import org.homerounds.engine.Problem;

/** A solver in a comparison. */
interface Contender {
    /**
     * @param improved takes each new best cost as it is found, from solvers that tell
     * @return each caregiver's visits in order
     */
    List<List<Integer>> solve(Problem problem, Attempt attempt, LongConsumer improved);

    /**
     * The limits of one run.
     *
     * @param fillTime whether a solver that stops by itself should start again for as long as there is time
     */
    record Attempt(Duration time, boolean fillTime, int threads, long seed) {}
}

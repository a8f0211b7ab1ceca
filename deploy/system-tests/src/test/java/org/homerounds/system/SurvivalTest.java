package org.homerounds.system;

import java.io.IOException;
import org.homerounds.system.stack.FaultRun;
import org.junit.jupiter.api.Test;

/** The short form of {@link FullFaultRun}. */
class SurvivalTest {
    @Test
    void finishesEveryPlanOnceThoughEachServiceTheBrokerAndTheDatabaseAreKilled() throws IOException {
        FaultRun run = new FaultRun();

        run.strike(12, "solver-service-1", "visualization-service", "kafka");
        run.strike(12, "matrix-service", "intake-service", "postgres");

        run.expectEveryPlanOnceAndValid(24);
    }
}

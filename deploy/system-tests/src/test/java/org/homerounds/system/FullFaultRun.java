package org.homerounds.system;

import java.io.IOException;
import java.util.stream.Stream;
import org.homerounds.system.stack.FaultRun;
import org.junit.jupiter.api.Test;

/** Too long for every build: run it with {@code deploy/system-tests/run FullFaultRun}. */
class FullFaultRun {
    private static final String[] PROCESSES = {
        "solver-service-1", "matrix-service", "intake-service", "visualization-service", "kafka", "postgres", "keycloak"
    };

    @Test
    void finishes200PlansOnceThoughEachProcessIsKilledAloneAndThenNearlyAllTogether() throws IOException {
        FaultRun run = new FaultRun();

        for (String process : PROCESSES) {
            System.out.println("Killing " + process);
            run.strike(25, process);
        }
        // The launcher restarts a process only while some other runs.
        System.out.println("Killing all but visualization-service");
        run.strike(
                25,
                Stream.of(PROCESSES)
                        .filter(name -> !name.startsWith("visualization"))
                        .toArray(String[]::new));

        run.expectEveryPlanOnceAndValid(200);
        System.out.println("200 of 200 plans are done, each once, valid and drawn");
    }
}

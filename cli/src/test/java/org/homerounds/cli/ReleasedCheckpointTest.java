package org.homerounds.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Checkpoint;
import org.homerounds.engine.Monitor;
import org.homerounds.engine.Options;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solver;
import org.homerounds.engine.Tie;
import org.homerounds.engine.Visit;
import org.homerounds.formats.json.Json;
import org.junit.jupiter.api.Test;

/** Searches that commit 57d6135 began, and whose checkpoints may be on their way when it is upgraded. */
class ReleasedCheckpointTest {
    private static final Problem STREET = new Problem(
            List.of((from, to) -> 10 * Math.abs(from - to)),
            Collections.nCopies(2, Caregiver.working(0, 500)),
            List.of(Visit.at(1, 20), Visit.at(2, 20), Visit.at(3, 20)));

    @Test
    void aPlainSearchGoesOn() {
        assertEnds(STREET, 401_000, 60, """
                {"best":{"routes":[[0,2,1],[]],"breaks":[],"unvisited":[],"travel":60,"cost":60},
                 "current":{"routes":[[0,2,1],[]],"breaks":[],"unvisited":[],"travel":60,"cost":60},
                 "progress":0.9975062344139651,"nanos":372162592,"iterations":400000,"memory":[]}""");
    }

    @Test
    void aRichSearchGoesOn() {
        assertEnds(STREET.withTies(List.of(Tie.together(0, 1))), 41_000, 80, """
                {"best":{"routes":[[0],[2,1]],"breaks":[[],[]],"unvisited":[],"travel":80,"cost":80},
                 "current":{"routes":[[2,1],[0]],"breaks":[[],[]],"unvisited":[],"travel":80,"cost":80},
                 "progress":0.975609756097561,"nanos":546348501,"iterations":40000,"memory":[878048780,36000]}""");
    }

    private static void assertEnds(Problem problem, long iterations, long cost, String stored) {
        Checkpoint from = Json.read(stored.getBytes(UTF_8), Checkpoint.class);

        Checkpoint end =
                new Solver(problem).slice(Options.forIterations(iterations), from, Duration.ZERO, Monitor.NONE);

        assertThat(end.progress()).isEqualTo(1);
        assertThat(end.iterations()).isEqualTo(iterations);
        assertThat(end.best().cost()).isEqualTo(cost);
    }
}

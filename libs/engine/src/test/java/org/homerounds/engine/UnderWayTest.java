package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class UnderWayTest {
    @Test
    void oneWhoIsAtWorkAlreadyIsPaidToWaitForTheirNextVisit() {
        Caregiver atHome = Caregiver.working(0, 600);
        Problem problem = new Problem(
                        List.of((from, to) -> from == to ? 0 : 10),
                        List.of(atHome.withUnderWay(true), atHome),
                        List.of(Visit.at(1, 30).withWindows(List.of(new Window(100, 200)))))
                .withObjective(Objective.NONE.withWaiting(1));
        Solver solver = new Solver(problem);

        assertThat(solver.evaluate(List.of(List.of(0), List.of())).cost()).isEqualTo(20 + 90);
        assertThat(solver.solve(Options.forIterations(50)).routes()).containsExactly(List.of(), List.of(0));
    }
}

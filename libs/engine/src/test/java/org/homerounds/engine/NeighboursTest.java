package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NeighboursTest {
    @Test
    void aMorningVisitDownTheStreetIsNearerThanAnEveningVisitAtTheSameDoor() {
        List<Window> morning = List.of(new Window(0, 100));
        List<Visit> visits = List.of(
                Visit.at(1, 10).withWindows(morning),
                Visit.at(1, 10).withWindows(List.of(new Window(700, 800))),
                Visit.at(9, 10).withWindows(morning));
        Problem problem =
                new Problem(List.of((from, to) -> Math.abs(from - to)), List.of(Caregiver.working(0, 900)), visits);

        assertThat(Instances.of(problem).neighbours[0]).containsExactly(2, 1);
    }
}

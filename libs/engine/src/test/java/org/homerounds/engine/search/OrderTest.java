package org.homerounds.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Compiled;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;
import org.homerounds.engine.core.Instance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderTest {
    private final Instance instance = Compiled.rules(new Problem(
                    List.of((from, to) -> 10 * Math.abs(from - to)),
                    Collections.nCopies(2, Caregiver.working(0, 500)),
                    List.of(
                            Visit.at(1, 5).withWindows(List.of(new Window(10, 300))),
                            Visit.at(9, 50).withWindows(List.of(new Window(20, 400))),
                            Visit.at(3, 5).withWindows(List.of(new Window(30, 40))),
                            Visit.at(4, 5)
                                    .withWindows(List.of(new Window(0, 200)))
                                    .withCaregivers(List.of(1)))))
            .instance;

    @ParameterizedTest
    @CsvSource({"NEAREST, 0", "FARTHEST, 1", "LATEST, 1", "NARROWEST, 2", "HARDEST, 3", "EARLIEST, 3"})
    void eachPutsItsOwnKindOfVisitFirst(Order order, int first) {
        List<Long> ranks = IntStream.range(0, 4)
                .mapToObj(visit -> order.rank(instance, visit))
                .toList();

        assertThat(ranks.indexOf(Collections.min(ranks))).isEqualTo(first);
    }
}

package org.homerounds.engine.rich;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Compiled;
import org.homerounds.engine.Due;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Tie;
import org.homerounds.engine.Visit;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.schedule.Rules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InsertionOrderTest {
    private final Rules rules = Compiled.rules(new Problem(
                    List.of((from, to) -> 10 * Math.abs(from - to)),
                    Collections.nCopies(2, Caregiver.working(0, 500)),
                    List.of(
                            Visit.at(1, 5),
                            Visit.at(2, 5).withDue(new Due(50, 1)),
                            Visit.at(9, 5),
                            Visit.at(3, 9).withCaregivers(List.of(1))))
            .withTies(List.of(Tie.inTurn(0, 1), Tie.inTurn(0, 2))));

    @ParameterizedTest
    @CsvSource({
        "MOST_TIED_FIRST, 0",
        "BY_THE_CLOCK, 1",
        "FARTHEST_FIRST, 2",
        "LONGEST_FIRST, 3",
        "SMALLEST_TEAM_FIRST, 3"
    })
    void eachPutsItsOwnKindOfVisitFirst(InsertionOrder order, int first) {
        Rng rng = new Rng(1);
        List<Integer> ranks = IntStream.range(0, 4)
                .mapToObj(visit -> order.rank(rules, visit, rng))
                .toList();

        assertThat(ranks.indexOf(Collections.min(ranks))).isEqualTo(first);
    }
}

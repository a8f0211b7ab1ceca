package org.homerounds.engine.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.homerounds.engine.Due;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatenessTest {
    private static final Window MORNING = new Window(0, 100, new Due(60, 2));
    private static final Window EVENING = new Window(200, 300);

    private final Lateness lateness = new Lateness(List.of(
            Visit.at(1, 5),
            Visit.at(1, 5).withDue(new Due(50, 1.5)),
            Visit.at(1, 5).withWindows(List.of(EVENING, MORNING)).withDue(new Due(250, 1))));

    @ParameterizedTest
    @CsvSource({"0, 9999, 0", "1, 50, 0", "1, 53, 5", "2, 60, 0", "2, 100, 80", "2, 200, 0", "2, 260, 10"})
    void aStartPaysByItsWindowsDueTimeOrElseByTheVisits(int visit, int start, long cost) {
        assertThat(lateness.cost(visit, start)).isEqualTo(cost);
    }

    @ParameterizedTest
    @CsvSource({"1, 10, 50", "1, 70, 70", "2, 10, 60", "2, 80, 80", "2, 200, 250"})
    void aStartIsFreeToMoveUpToItsDueTime(int visit, int start, int until) {
        assertThat(lateness.freeUntil(visit, start)).isEqualTo(until);
    }

    @Test
    void aLaterWindowMayBeCheaper() {
        assertThat(lateness.leastFrom(1, 90)).isEqualTo(60);
        assertThat(lateness.leastFrom(2, 90)).isZero();
    }

    @Test
    void windowsWithDueTimesMustNotOverlap() {
        assertThatThrownBy(() -> Visit.at(1, 5).withWindows(List.of(MORNING, new Window(100, 150))))
                .hasMessageContaining("the moment 100");
    }
}

package org.homerounds.engine.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.core.Times;
import org.junit.jupiter.api.Test;

class EvennessTest {
    private final Evenness evenness = new Evenness(2, List.of(Caregiver.working(0, 400), Caregiver.working(100, 300)));

    @Test
    void workIsCheapestWhenSharedLikeTheShifts() {
        assertThat(Stream.of(100, 150, 200, 250, 300)
                        .min(Comparator.comparingLong(
                                first -> evenness.cost(0, first) + evenness.cost(1, 300 - first))))
                .contains(200);
        assertThat(evenness.cost(0, 200)).isEqualTo(200);
    }

    @Test
    void aLegThatCannotBeTravelledCountsAsTheWholeShift() {
        assertThat(evenness.cost(1, Times.NO_WAY)).isEqualTo(400);
    }
}

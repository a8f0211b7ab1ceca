package org.homerounds.engine.cost;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorstLatenessTest {
    @ParameterizedTest
    @CsvSource({"-10, 0", "0, 0", "7, 11"})
    void onlyLatenessCosts(long lateness, long cost) {
        assertThat(new WorstLateness(1.5).cost(lateness)).isEqualTo(cost);
    }
}

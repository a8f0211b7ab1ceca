package org.homerounds.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.homerounds.engine.Options;
import org.homerounds.engine.core.Rng;
import org.junit.jupiter.api.Test;

class AnnealerTest {
    private final int[] picked = new int[2];
    private long leeways;

    @Test
    void favoursTheRuinThatGainsAndAllowsOneTemperatureOnAverage() {
        Moves onlyTheSecondGains = new Moves() {
            @Override
            public long attempt(int ruin, int order, long leeway, double temperature) {
                picked[ruin]++;
                leeways += leeway;
                return ruin == 1 ? 100 : REFUSED;
            }

            @Override
            public int work() {
                return 1;
            }
        };

        new Annealer(2, 1, Options.forIterations(1), new Rng(1)).run(onlyTheSecondGains, 20_000, 1000);

        assertThat(picked[0]).isBetween(1000, 3000);
        assertThat(leeways / 20_000).isBetween(970L, 1030L);
    }
}

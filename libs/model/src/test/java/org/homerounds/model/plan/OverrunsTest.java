package org.homerounds.model.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class OverrunsTest {
    @Test
    void lengthsAverageThePlannedOneAndVaryByAQuarterOfIt() {
        Random random = new Random(1);
        double[] shares = DoubleStream.generate(() -> Overruns.draw(random))
                .limit(200_000)
                .toArray();

        double mean = Arrays.stream(shares).average().orElseThrow();
        double variance = Arrays.stream(shares)
                .map(share -> (share - mean) * (share - mean))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(1, Offset.offset(0.002));
        assertThat(Math.sqrt(variance)).isCloseTo(0.25, Offset.offset(0.002));
    }
}

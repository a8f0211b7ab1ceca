package org.homerounds.engine.week;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatchingTest {
    @Test
    void itIsAsCheapAsTheBestOfAllMatchings() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            long[][] costs = new long[1 + random.nextInt(5)][];
            int columns = costs.length + random.nextInt(3);
            Arrays.setAll(costs, row -> random.longs(columns, 0, 20).toArray());

            int[] matched = Matching.cheapest(costs);

            assertThat(matched).as("seed %d", seed).doesNotHaveDuplicates();
            assertThat(IntStream.range(0, costs.length)
                            .mapToLong(row -> costs[row][matched[row]])
                            .sum())
                    .as("seed %d", seed)
                    .isEqualTo(least(costs, 0, 0));
        }
    }

    private static long least(long[][] costs, int row, int taken) {
        return row == costs.length
                ? 0
                : IntStream.range(0, costs[row].length)
                        .filter(column -> (taken >> column & 1) == 0)
                        .mapToLong(column -> costs[row][column] + least(costs, row + 1, taken | 1 << column))
                        .min()
                        .orElseThrow();
    }
}

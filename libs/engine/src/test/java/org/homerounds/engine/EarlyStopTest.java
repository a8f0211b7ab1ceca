package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EarlyStopTest {
    private static final long AMPLE = 1_000_000_000;

    private static Solver solver(boolean rich) {
        return new Solver(rich ? RandomProblems.rich(new Random(4), 12, 3) : RandomProblems.of(new Random(4), 25, 4));
    }

    private static List<Checkpoint> slices(Solver solver, Options options, Duration length) {
        List<Checkpoint> slices = new ArrayList<>();
        Checkpoint at = null;
        do {
            at = solver.slice(options, at, length, Monitor.NONE);
            slices.add(at);
        } while (at.progress() < 1);
        return slices;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSmallDayEndsLongBeforeItsLimitAndAsWellAsALongSearch(boolean rich) {
        Solver solver = solver(rich);
        Options options = Options.forIterations(AMPLE).withEarlyStop(true);

        List<Checkpoint> slices = slices(solver, options, Duration.ZERO);
        Checkpoint end = slices.get(slices.size() - 1);

        assertThat(end.iterations()).isBetween(3000L, 200_000L);
        assertThat(end.best().cost())
                .isLessThanOrEqualTo(solver.solve(Options.forIterations(40_000)).cost());
        assertThat(end.best()).isEqualTo(solver.solve(options));
        assertThat(slices)
                .hasSizeGreaterThan(1)
                .extracting(Checkpoint::progress)
                .isSorted();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void slicesByTheClockComeToAnEndToo(boolean rich) {
        Options options = Options.forTime(Duration.ofDays(1)).withEarlyStop(true);

        List<Checkpoint> slices = slices(solver(rich), options, Duration.ofMillis(30));

        assertThat(slices).extracting(slice -> slice.best().cost()).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(slices).extracting(Checkpoint::iterations).isSorted().allMatch(count -> count < 2_000_000);
    }

    @Test
    void theLimitStillHolds() {
        List<Checkpoint> slices =
                slices(solver(false), Options.forIterations(3000).withEarlyStop(true), Duration.ZERO);

        assertThat(slices).extracting(Checkpoint::iterations).hasSize(2).endsWith(3000L);
    }

    @Test
    void theMonitorHearsOfEachCostOnceAndMayStopIt() {
        List<Long> costs = new ArrayList<>();
        Monitor impatient = new Monitor() {
            @Override
            public void improved(long cost, Duration elapsed) {
                costs.add(cost);
            }

            @Override
            public boolean shouldStop() {
                return costs.size() > 1;
            }
        };
        Options options = Options.forIterations(AMPLE).withEarlyStop(true);

        Checkpoint end = solver(true).slice(options, null, Duration.ZERO, impatient);

        assertThat(end.progress()).isLessThan(0.5);
        assertThat(costs).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
    }
}

package org.homerounds.model.travel;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Travel between places, row by row in flat arrays. Place 0 is the centre and place {@code v + 1} is visit {@code v}.
 * Caregivers' own starts and ends come last.
 * The arrays are shared, not copied, since a large day's run to 100 MB: nobody may write to them.
 *
 * @param metres null where only times are known
 */
public record TravelMatrix(int size, int[] seconds, int @Nullable [] metres) {
    /** The value of a cell with no way between its places. */
    public static final int NO_ROUTE = -1;

    public TravelMatrix {
        if (seconds.length != (long) size * size || (metres != null && metres.length != seconds.length)) {
            throw new IllegalArgumentException(
                    "A matrix of " + size + " places needs " + (long) size * size + " cells");
        }
    }

    /** Times alone. */
    public TravelMatrix(int size, int[] seconds) {
        this(size, seconds, null);
    }

    public int seconds(int from, int to) {
        return seconds[from * size + to];
    }

    public @Nullable Integer metres(int from, int to) {
        return metres == null ? null : metres[from * size + to];
    }

    /** Between these places alone, numbered in the order given. */
    public TravelMatrix among(int[] places) {
        UnaryOperator<int[]> cut = cells -> IntStream.of(places)
                .flatMap(from -> IntStream.of(places).map(to -> cells[from * size + to]))
                .toArray();
        return new TravelMatrix(places.length, cut.apply(seconds), metres == null ? null : cut.apply(metres));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TravelMatrix that
                && Arrays.equals(seconds, that.seconds)
                && Arrays.equals(metres, that.metres);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(seconds) + Arrays.hashCode(metres);
    }
}

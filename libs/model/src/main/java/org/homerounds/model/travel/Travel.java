package org.homerounds.model.travel;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.plan.Reason;

/**
 * All that was measured for a day.
 *
 * @param source where the times come from: {@link #GIVEN}, {@link #ESTIMATE} or a provider's name, such as "osm"
 * @param matrices one for each mode that a caregiver uses
 * @param setAside the visits, by index, that have no usable place
 */
public record Travel(String source, Map<TravelMode, TravelMatrix> matrices, Map<Integer, Reason> setAside) {
    public static final String GIVEN = "given";
    public static final String ESTIMATE = "estimate";

    public Travel {
        matrices = Map.copyOf(matrices);
        setAside = Map.copyOf(setAside);
    }

    /** A day's own matrix, which holds for every mode as it stands. */
    public static Travel given(TravelMatrix matrix, Set<TravelMode> modes) {
        return new Travel(GIVEN, modes.stream().collect(Collectors.toMap(mode -> mode, mode -> matrix)), Map.of());
    }

    public TravelMatrix matrix(TravelMode mode) {
        return requireNonNull(matrices.get(mode), () -> "Nothing was measured by " + mode);
    }

    /** About how much memory it holds, at most. */
    public int bytes() {
        long cells = matrices.values().stream()
                .mapToLong(matrix -> matrix.seconds().length)
                .sum();
        return (int) Math.min(Integer.MAX_VALUE, 2 * Integer.BYTES * cells);
    }

    public LegLength length(Leg leg) {
        TravelMatrix matrix = matrix(leg.mode());
        return new LegLength(matrix.seconds(leg.from(), leg.to()), matrix.metres(leg.from(), leg.to()));
    }
}

package org.homerounds.model.plan;

import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * One line of a timetable.
 *
 * @param place a visit's id, {@link #START} or {@link #END}
 * @param travelSeconds from the previous stop's place
 * @param travelMetres null where the day brought its own times
 * @param onTimeChance from 0 to 1, as the {@link Simulation} finds it
 */
public record Stop(
        StopKind kind,
        String place,
        int travelSeconds,
        @Nullable Integer travelMetres,
        OffsetDateTime arrival,
        int waitSeconds,
        OffsetDateTime start,
        OffsetDateTime end,
        @Nullable Double onTimeChance) {
    public static final String START = "start";
    public static final String END = "end";

    /** Not yet simulated. */
    public Stop(
            StopKind kind,
            String place,
            int travelSeconds,
            @Nullable Integer travelMetres,
            OffsetDateTime arrival,
            int waitSeconds,
            OffsetDateTime start,
            OffsetDateTime end) {
        this(kind, place, travelSeconds, travelMetres, arrival, waitSeconds, start, end, null);
    }

    Stop withOnTimeChance(double chance) {
        return new Stop(kind, place, travelSeconds, travelMetres, arrival, waitSeconds, start, end, chance);
    }
}

package org.homerounds.model.change;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.jspecify.annotations.Nullable;

/**
 * How one visit stands, by its caregiver's word. Any time may be missing.
 *
 * @param startedAt for a visit that was not made, when the caregiver was at its door; null if they never went
 * @param endedAt for a visit that was not made, when that was reported
 * @param expectedStart of one that is late
 */
public record Reported(
        String visit,
        String caregiver,
        State state,
        @Nullable OffsetDateTime startedAt,
        @Nullable OffsetDateTime endedAt,
        @Nullable OffsetDateTime expectedStart) {

    /** {@link #toString} gives the stable code. */
    public enum State {
        LATE,
        STARTED,
        DONE,
        NOT_MADE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The visits that a plan keeps because they were reported started or done. */
    public static List<Reported> keptIn(Plan plan) {
        List<Reported> reports = new ArrayList<>();
        for (Route route : plan.routes()) {
            for (Stop stop : route.visits()) {
                if (route.hasReported(stop.place())) {
                    boolean over = plan.now() == null || !stop.end().isAfter(plan.now());
                    reports.add(new Reported(
                            stop.place(),
                            route.caregiver(),
                            over ? State.DONE : State.STARTED,
                            stop.start(),
                            over ? stop.end() : null,
                            null));
                }
            }
        }
        return reports;
    }
}

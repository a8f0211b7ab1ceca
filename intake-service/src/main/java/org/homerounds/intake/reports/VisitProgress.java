package org.homerounds.intake.reports;

import java.time.OffsetDateTime;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.http.Codes;
import org.jspecify.annotations.Nullable;

/**
 * How one visit stands.
 *
 * @param expectedStart by the forecast, until it is begun
 */
public record VisitProgress(
        String visit,
        @Nullable String name,
        @Nullable String service,
        boolean critical,
        @Nullable String caregiver,
        State state,
        @Nullable OffsetDateTime plannedStart,
        @Nullable OffsetDateTime expectedStart,
        @Nullable OffsetDateTime startedAt,
        @Nullable OffsetDateTime endedAt,
        Report.@Nullable Reason reason,
        @Nullable String note,
        @Nullable Alert alert) {

    /** Where a visit is on its way from the list to being made. */
    public enum State {
        PLANNED,
        LATE,
        STARTED,
        DONE,
        NOT_MADE,
        /** The published plan counts it as made, and nobody has reported it. */
        ASSUMED,
        LEFT_OUT,
        /** In the list, and not in the published plan. */
        UNPLANNED,
        /** In the published plan or reported, and no longer in the list. */
        CANCELLED;

        @Override
        public String toString() {
            return Codes.of(this);
        }
    }

    /** Why a planner should look. */
    public enum Alert {
        OVERDUE,
        WILL_BE_LATE,
        NOT_MADE,
        /** Nobody is going. */
        UNCOVERED;

        @Override
        public String toString() {
            return Codes.of(this);
        }
    }
}

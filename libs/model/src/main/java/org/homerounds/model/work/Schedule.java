package org.homerounds.model.work;

import java.util.List;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Remedy;
import org.homerounds.model.plan.StopKind;
import org.jspecify.annotations.Nullable;

/** The answer to a {@link Workload}, in the same numbers. A caregiver with no visits has no round. */
public record Schedule(List<Round> rounds, List<LeftOut> leftOut) {
    /** One caregiver's slots, from a START to an END. */
    public record Round(int caregiver, List<Slot> slots) {}

    /**
     * A stop.
     *
     * @param place 0 for the route's own start or end, {@code v + 1} for visit {@code v}
     */
    public record Slot(StopKind kind, int place, int start, int end) {}

    /** A workload cannot tell skills from allowances, so any empty team is {@link Reason#NOBODY_QUALIFIED} here. */
    public record LeftOut(
            int visit, Reason reason, @Nullable Advice advice) {
        public LeftOut(int visit, Reason reason) {
            this(visit, reason, null);
        }
    }

    /**
     * A {@link Remedy} in numbers.
     *
     * @param caregiver whose shift or limit it changes; null for a window
     */
    public record Advice(
            Remedy.Change change,
            @Nullable Integer caregiver,
            int minutes,
            @Nullable Integer count) {}
}

package org.homerounds.model.work;

import java.util.List;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.travel.TravelMatrix;

/** The answer to a {@link Workload}, in the same numbers. A caregiver with no visits has no round. */
public record Schedule(List<Round> rounds, List<LeftOut> leftOut) {
    /** One caregiver's slots, from a START to an END. */
    public record Round(int caregiver, List<Slot> slots) {}

    /**
     * A stop.
     *
     * @param place as in a {@link TravelMatrix}: 0 for the centre, {@code v + 1} for visit {@code v}
     */
    public record Slot(StopKind kind, int place, int start, int end) {}

    /** A workload cannot tell skills from allowances, so any empty team is {@link Reason#NOBODY_QUALIFIED} here. */
    public record LeftOut(int visit, Reason reason) {}
}

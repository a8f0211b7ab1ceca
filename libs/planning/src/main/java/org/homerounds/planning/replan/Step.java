package org.homerounds.planning.replan;

import org.homerounds.model.plan.StopKind;
import org.homerounds.planning.replan.PlannedRound.Call;
import org.jspecify.annotations.Nullable;

/**
 * A place that a caregiver has been at, or is expected at.
 *
 * @param call null for a visit that their plan did not give them
 * @param way from the step before
 * @param arrival when they are there and ready; the start may wait for another caregiver
 */
record Step(Source source, @Nullable Call call, String place, Way way, int arrival, int start, int end) {
    /** What tells of it. */
    enum Source {
        /** The plan alone. */
        PLAN,
        /** The plan, though its visit is missed or no longer in the day. */
        IN_VAIN,
        /** A report that its visit is started or done. */
        MADE,
        /** A report from the door of a visit that was not made, or is no longer in the day. */
        AT_THE_DOOR
    }

    /** @param guessed whether the plan has no way from the one place to the other */
    record Way(int seconds, boolean guessed) {
        static final Way NONE = new Way(0, false);
    }

    boolean isReported() {
        return source == Source.MADE || source == Source.AT_THE_DOOR;
    }

    boolean is(StopKind kind) {
        return call == null ? kind == StopKind.VISIT : call.is(kind);
    }

    /** Whether it is a visit that is neither reported nor called off. */
    boolean isOpenVisit() {
        return source == Source.PLAN && is(StopKind.VISIT);
    }

    boolean isWhereabouts() {
        return call != null && call.isWhereabouts();
    }

    Step endedBy(int second) {
        return new Step(
                source, call, place, way, Math.min(arrival, second), Math.min(start, second), Math.min(end, second));
    }
}

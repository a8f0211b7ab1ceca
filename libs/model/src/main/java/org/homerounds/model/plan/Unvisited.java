package org.homerounds.model.plan;

import org.jspecify.annotations.Nullable;

/**
 * A visit that is left out, with a sentence that tells a planner what to change.
 *
 * @param remedy null where none was found, or none looked for
 */
public record Unvisited(
        String visit,
        Reason reason,
        String message,
        @Nullable Remedy remedy) {

    public Unvisited(String visit, Reason reason, String message) {
        this(visit, reason, message, null);
    }

    /** Whether no plan of this day could make it. Otherwise it gave way to other visits, its own detour or a planner's choice. */
    public boolean isImpossible() {
        return reason != Reason.CROWDED_OUT
                && reason != Reason.NOT_WORTH_THE_TRIP
                && reason != Reason.CONTRACT_LIMIT
                && reason != Reason.PINNED
                && reason != Reason.BY_HAND;
    }
}

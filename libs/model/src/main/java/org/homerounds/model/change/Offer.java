package org.homerounds.model.change;

import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A place for one more visit, with every other kept in its order.
 *
 * @param after the visit before it in the caregiver's route; null if it is the first
 * @param costSeconds what it adds to the plan's cost, its own penalty aside
 * @param retimed how many other visits start a minute or more earlier or later for it
 * @param partner the place of the visit that starts together with it, if that needs one too
 */
public record Offer(
        String caregiver,
        @Nullable String after,
        OffsetDateTime start,
        OffsetDateTime end,
        long travelSeconds,
        long costSeconds,
        int retimed,
        @Nullable Place partner) {

    /** Where a visit goes. */
    public record Place(
            String visit, String caregiver, @Nullable String after) {}
}

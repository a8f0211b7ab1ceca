package org.homerounds.model.day;

import org.jspecify.annotations.Nullable;

/** Where a caregiver's route starts and ends, such as at home. Null is the centre. */
public record Ends(
        @Nullable Location startLocation, @Nullable Location endLocation) {
    public static final Ends CENTRE = new Ends(null, null);
}

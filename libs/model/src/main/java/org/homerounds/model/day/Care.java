package org.homerounds.model.day;

import org.jspecify.annotations.Nullable;

/**
 * What a caregiver needs to know to make a visit. None of it bears on the plan.
 *
 * @param service its name, such as "Insulin"
 * @param access how to get in. It may hold a door code, so it is for planners and whoever makes the visit alone.
 */
public record Care(
        @Nullable String service,
        @Nullable String notes,
        @Nullable String access,
        @Nullable String phone) {
    public static final Care NONE = new Care(null, null, null, null);

    /** Tells none of its values, since it may end up in a log. */
    @Override
    public String toString() {
        return equals(NONE) ? "Care[none]" : "Care[withheld]";
    }
}

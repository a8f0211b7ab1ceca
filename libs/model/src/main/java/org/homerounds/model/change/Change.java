package org.homerounds.model.change;

import java.time.OffsetDateTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two plans.
 *
 * @param visit null for a break
 * @param from null if the earlier plan does not make the visit, and {@code to} if the later does not
 */
public record Change(
        Kind kind,
        @Nullable String visit,
        @Nullable Booking from,
        @Nullable Booking to) {
    /** Who, and when. */
    public record Booking(String caregiver, OffsetDateTime start) {}

    /** The gravest first. {@link #toString} gives the stable code. */
    public enum Kind {
        /** It was made, or is new, and is not made now. */
        LEFT_OUT,
        /** It is no longer in the day. */
        CANCELLED,
        /** It was not made, or is new, and is made now. */
        ADDED,
        HANDED_OVER,
        /** The same caregiver starts it a minute or more earlier or later. */
        RETIMED,
        BREAK_MOVED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}

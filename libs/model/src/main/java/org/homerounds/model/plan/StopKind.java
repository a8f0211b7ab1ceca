package org.homerounds.model.plan;

import java.util.Locale;

/** What a caregiver does at a stop. */
public enum StopKind {
    START,
    VISIT,
    BREAK,
    END,
    /** Where a route had ended, before its caregiver was sent out again. */
    RETURN,
    /** Unpaid time off between two parts of a shift, at the route's end location. */
    OFF;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

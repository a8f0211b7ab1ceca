package org.homerounds.model.plan;

import java.util.Locale;

/** How far a plan has come. It only ever moves forward. */
public enum PlanStatus {
    QUEUED,
    MEASURING,
    SOLVING,
    DONE,
    FAILED,
    CANCELLED;

    public boolean hasEnded() {
        return compareTo(SOLVING) > 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

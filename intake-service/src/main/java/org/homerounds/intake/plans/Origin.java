package org.homerounds.intake.plans;

import java.util.Locale;

/** How a plan came about. */
public enum Origin {
    SEARCH,
    /** A planner changed another plan. */
    EDIT,
    /** It came from a planner's own table. */
    IMPORT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.homerounds.intake.plans;

import java.util.Locale;

/** How a plan came about. */
public enum Origin {
    SEARCH,
    /** A planner changed another plan. */
    EDIT,
    /** It came from a planner's own table. */
    IMPORT,
    /** The search of a week, which is no plan of a day. The plans that it makes are searches. */
    WEEK;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.homerounds.model.day;

/** What each soft rule costs, in seconds of travel. */
public final class Rates {
    /** For each second that a visit starts past its preferred latest start, or within a cautious plan's slack. */
    public static final int LATENESS = 2;

    /** For each second past the end of a shift. */
    public static final int OVERTIME = 2;

    /** For each wish that a visit's caregiver does not meet. */
    public static final int UNMET_WISH = 20 * 60;

    /** For a visit by a stranger, under {@link Preset#FAMILIAR_FACES}. */
    public static final int UNFAMILIAR = 20 * 60;

    /** How long before its last moment a visit should start, under {@link Preset#CAUTIOUS}. */
    public static final int SLACK = 15 * 60;

    /** So many visits that can wait weigh as much as a normal one. */
    public static final int CAN_WAIT_TO_NORMAL = 10;

    /**
     * In replanning, for a visit that changes hands, up to half of its penalty. It steers the search, and is no part of a
     * plan's cost.
     */
    public static final int HANDOVER = 100 * 60;

    /** In replanning, for each second that a visit is put off past the {@link #GRACE}. It too only steers. */
    public static final double POSTPONEMENT = 0.2;

    /** How long a visit may be put off for nothing. */
    public static final int GRACE = 10 * 60;

    private Rates() {}
}

package org.homerounds.engine.core;

/** Sentinels for "impossible". They are far beyond any real time, yet three of them add up within an int. */
public final class Times {
    /** No real time, duration or leg is longer. */
    public static final int LIMIT = 1 << 26;

    /** The length of a leg that cannot be travelled. */
    public static final int NO_WAY = 1 << 28;

    /** The earliest departure from a stop that cannot be reached in time. */
    public static final int NEVER = 1 << 29;

    /** The latest arrival at a stop from which the route cannot be finished in time. */
    public static final int TOO_LATE = -NEVER;

    private Times() {}
}

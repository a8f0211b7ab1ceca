package org.homerounds.model.validation;

/** The most that a day may hold. */
public final class Limits {
    public static final int VISITS = 5_000;
    public static final int CAREGIVERS = 500;
    public static final int WINDOWS = 24;
    public static final int ID_LENGTH = 100;
    public static final int TEXT_LENGTH = 500;
    public static final int MINUTES = 24 * 60;
    public static final int PENALTY = 1_000_000;
    public static final int LOAD = 100_000;
    public static final int TRAVEL_SECONDS = 7 * 24 * 3600;

    private Limits() {}
}

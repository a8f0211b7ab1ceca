package org.homerounds.model.validation;

/** The most that a day may hold. */
public final class Limits {
    public static final int VISITS = 5_000;
    public static final int CAREGIVERS = 500;
    public static final int WINDOWS = 24;
    public static final int OTHER_BREAKS = 8;
    public static final int TIMES_OFF = 4;
    public static final int OVERTIME_MINUTES = 12 * 60;

    /** Any two of them may need a tie, so their number counts squared. */
    public static final int VISITS_OF_A_PATIENT = 100;

    /** Of all the visits that a critical one outweighs, so that its own penalty in seconds fits an int. */
    public static final int LESSER_PENALTIES = 30_000_000;

    public static final int PLACES = 1 + VISITS + 2 * CAREGIVERS;
    public static final int ID_LENGTH = 100;
    public static final int TEXT_LENGTH = 500;
    public static final int SERVICE_LENGTH = 200;
    public static final int NOTES_LENGTH = 2_000;
    public static final int ACCESS_LENGTH = 500;
    public static final int PHONE_LENGTH = 40;
    public static final int MINUTES = 24 * 60;
    /** A shift may run from the day before its date to the day after. */
    public static final int WORK_MINUTES = 3 * MINUTES;

    public static final int PENALTY = 1_000_000;
    public static final int LOAD = 100_000;
    public static final int TRAVEL_SECONDS = 7 * 24 * 3600;

    private Limits() {}
}

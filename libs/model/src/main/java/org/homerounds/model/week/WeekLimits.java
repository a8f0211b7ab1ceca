package org.homerounds.model.week;

import org.homerounds.model.validation.Limits;

/** The most that a week may hold, beside the {@link org.homerounds.model.validation.Limits} of each day. */
public final class WeekLimits {
    /** From the first date to the last. */
    public static final int DAYS = 14;

    /** Counting each movable visit that may fall on it. A search holds the travel between them, for every day at once. */
    public static final int VISITS_OF_A_DAY = 2_500;

    public static final int MOVABLE_VISITS = 5_000;

    /** Homes, and caregivers' own starts and ends, so that the week's travel is no larger than a day's may be. */
    public static final int HOMES = Limits.VISITS;

    public static final int ENDS = 2 * Limits.CAREGIVERS;

    /** Of one visit: as many as there are ways to choose 7 dates of 14. */
    public static final int PATTERNS = 3_432;

    public static final int REST_HOURS = 48;
    public static final int OTHER_WORK = 100;

    private WeekLimits() {}
}

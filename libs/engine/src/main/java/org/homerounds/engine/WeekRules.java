package org.homerounds.engine;

import java.util.List;

/**
 * What binds several days' problems into one. A set of days is a number with bit {@code d} for the day at index
 * {@code d}. Caregivers, series and patients are numbered from 0 for the whole week.
 */
public record WeekRules(
        List<Day> days, List<Movable> movables, List<Allowance> allowances, List<Rest> rests, Continuity continuity) {
    public static final int MOST_DAYS = 30;

    /** In place of a visit's index, on a day on which it cannot fall. */
    public static final int ABSENT = -1;

    /**
     * How one day's problem lies in the week.
     *
     * @param offset added to one of its times, gives the moment in the week
     * @param noon taken from one of its times, gives the time of day
     * @param margin how long before they are truly late its visits are due
     * @param caregivers for each of its caregivers, their number. Nobody's routes overlap.
     * @param series for each of its visits, a number that the same visit has on other days
     * @param patients for each of its visits
     */
    public record Day(
            int offset, int noon, int margin, List<Integer> caregivers, List<Integer> series, List<Integer> patients) {}

    /**
     * Visits that are due on the days of one pattern, and on no others.
     *
     * @param visits for each of them, its index on each day, or {@link #ABSENT} on a day that is in no pattern
     * @param usualDays 0 for none
     */
    public record Movable(List<List<Integer>> visits, List<Integer> patterns, int usualDays) {
        public Movable {
            Bounds.within("The number of a movable visit's patterns", patterns.size(), 1, Integer.MAX_VALUE);
        }
    }

    /** The most that a caregiver may work on some days together, reckoned as {@link Caregiver#maxWork} is. */
    public record Allowance(int caregiver, int days, int work) {}

    /** The least time between a caregiver's routes, and between those and other work, at moments in the week. */
    public record Rest(int caregiver, int least, List<Window> otherWork) {}

    /**
     * The price of change from day to day, in units of travel.
     *
     * @param face for each caregiver who comes to a patient
     * @param spread how far apart the times of day of a series may lie for nothing
     * @param offTime for each visit of a series that starts outside that spread
     * @param offDay for each visit on another day than its usual ones
     * @param lateness how many times over a start past its margin is charged again, since it will become the usual one
     */
    public record Continuity(int face, int spread, int offTime, int offDay, double lateness) {
        public static final Continuity NONE = new Continuity(0, 0, 0, 0, 0);
    }

    public WeekRules {
        Bounds.within("The number of days", days.size(), 1, MOST_DAYS);
        days = List.copyOf(days);
        movables = List.copyOf(movables);
        allowances = List.copyOf(allowances);
        rests = List.copyOf(rests);
    }
}

package org.homerounds.engine;

import java.util.List;

/**
 * A plan for each day, which together keep every rule of the week. It is plain data.
 *
 * @param patterns for each movable, the days on which it is due
 * @param anchors for each series, the time of day at which its spread begins, or {@link #NO_ANCHOR}
 * @param cost as the search counts it
 */
public record WeekSolution(List<Day> days, List<Integer> patterns, List<Integer> anchors, long cost) {
    public static final int NO_ANCHOR = Integer.MIN_VALUE;

    /**
     * One day.
     *
     * @param plan whose unvisited include the movable visits that are not due
     * @param missed those of them that are due
     * @param strays the visits that are not held within their series' spread
     * @param duties for each caregiver
     * @param cost with its strays and unusual days, but no faces
     */
    public record Day(Solution plan, List<Integer> missed, List<Integer> strays, List<Duty> duties, long cost) {}

    /**
     * A caregiver's share of their week's hours and rest on one day, and what their route takes of it.
     *
     * @param from with {@code to}, the part of the shift that is theirs to use; none if that is earlier
     * @param start with {@code end} and {@code work}, 0 where they have no route
     */
    public record Duty(int from, int to, int mostWork, int start, int end, int work) {
        /** Whether it is less than the day alone would allow. */
        public boolean narrows(Caregiver caregiver) {
            return from > caregiver.start()
                    || to < caregiver.end()
                    || mostWork < Math.min(caregiver.maxWork(), to - from);
        }
    }
}

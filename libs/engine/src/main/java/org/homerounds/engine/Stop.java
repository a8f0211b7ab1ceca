package org.homerounds.engine;

/**
 * One line of a timetable.
 *
 * @param visit the index of the visit at whose place it is, or {@link #AT_ORIGIN} or {@link #AT_DESTINATION}
 */
public record Stop(Kind kind, int visit, int start, int end) {
    public static final int AT_ORIGIN = -1;
    public static final int AT_DESTINATION = -2;

    /** What happens at a stop. */
    public enum Kind {
        START,
        VISIT,
        BREAK,
        END,
        /** Time off between two parts of a shift, from reaching the destination to leaving it again. */
        OFF
    }
}

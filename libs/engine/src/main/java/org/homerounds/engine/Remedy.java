package org.homerounds.engine;

/**
 * A change to a problem that lets an unvisited visit into a plan, with all other visits kept in their order.
 *
 * @param caregiver whose shift it is; -1 for a window
 * @param amount in the problem's unit of time
 */
public record Remedy(Kind kind, int caregiver, int amount) {
    /** What to change. */
    public enum Kind {
        /** Open the visit's first window earlier. */
        OPEN_EARLIER,
        /** Close its last window later. */
        CLOSE_LATER,
        /** Start a caregiver's shift earlier. */
        START_EARLIER,
        /** End a caregiver's shift later, and begin their overtime as much later. */
        END_LATER
    }
}

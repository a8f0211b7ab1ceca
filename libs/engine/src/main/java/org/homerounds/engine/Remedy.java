package org.homerounds.engine;

/**
 * A change to a problem that lets an unvisited visit into a plan, with all other visits kept in their order.
 *
 * @param caregiver whose shift or limit it is; -1 for a window
 * @param amount in the problem's unit of time, or a number of visits, or a load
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
        END_LATER,
        /** Close the visit's last window later, and put its due time off by as much. */
        CLOSE_AND_DUE_LATER,
        /** Raise a caregiver's most work. */
        MORE_WORK,
        /** Raise a caregiver's most waiting. */
        MORE_WAITING,
        /** Raise a caregiver's most visits. */
        MORE_VISITS,
        /** Raise a caregiver's capacity. */
        MORE_CAPACITY;

        /** Whether it changes the visit, and no caregiver. */
        public boolean isOfTheVisit() {
            return this == OPEN_EARLIER || this == CLOSE_LATER || this == CLOSE_AND_DUE_LATER;
        }
    }
}

package org.homerounds.engine;

/**
 * A limit of time that given orders cannot keep.
 *
 * @param visit -1 for a limit of the route
 * @param by how far it is missed
 */
public record Breach(Limit limit, int caregiver, int visit, int by) {
    /** What is missed. */
    public enum Limit {
        /** The close of the visit's window. */
        WINDOW,
        /** A gap between the visit and one that it is tied to. */
        TIE,
        /** The latest start of a break. */
        BREAK,
        /** The latest end of the route. */
        END,
        /** The caregiver's most work or most waiting. */
        CAP
    }
}

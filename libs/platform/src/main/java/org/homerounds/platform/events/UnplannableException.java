package org.homerounds.platform.events;

/** Fails a plan for a cause in its day, with a message that a planner can read. The record itself is sound. */
public final class UnplannableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnplannableException(String message) {
        super(message);
    }
}

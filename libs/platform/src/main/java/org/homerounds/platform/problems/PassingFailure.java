package org.homerounds.platform.problems;

/** Marks a failure as one that waiting may mend. */
public final class PassingFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public PassingFailure(Throwable cause) {
        super(cause.getClass().getSimpleName(), cause);
    }
}

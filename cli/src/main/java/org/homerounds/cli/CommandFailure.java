package org.homerounds.cli;

/** Something that the user can mend. Its message is printed as it is, with no stack trace. */
public final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CommandFailure(String message) {
        super(message);
    }
}

package org.homerounds.local;

/** Something that the user can mend. Its message is printed as it is. */
final class StackFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    StackFailure(String message) {
        super(message);
    }
}

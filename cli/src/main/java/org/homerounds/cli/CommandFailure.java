package org.homerounds.cli;

import java.util.List;
import java.util.stream.Collectors;

/** Something that the user can mend. Its message is printed as it is, with no stack trace. */
public final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CommandFailure(String message) {
        super(message);
    }

    static CommandFailure listing(String heading, List<?> faults) {
        return new CommandFailure(
                faults.stream().map(fault -> "\n  " + printable(fault)).collect(Collectors.joining("", heading, "")));
    }

    /** Messages quote what users wrote, whose control characters a terminal would obey. */
    static String printable(Object message) {
        return message.toString().replaceAll("\\p{Cc}", " ");
    }
}

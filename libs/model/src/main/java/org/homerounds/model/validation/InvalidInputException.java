package org.homerounds.model.validation;

import java.util.List;

/** Refuses an input, with every fault found in it. Faults quote the input, so they stay out of the message and logs. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    public InvalidInputException(List<Fault> faults) {
        super(faults.size() == 1 ? "1 fault" : faults.size() + " faults");
        this.faults = List.copyOf(faults);
    }

    public InvalidInputException(String field, String message) {
        this(List.of(new Fault(field, message)));
    }

    public List<Fault> faults() {
        return faults;
    }
}

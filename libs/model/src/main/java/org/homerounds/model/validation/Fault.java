package org.homerounds.model.validation;

/**
 * One thing wrong with an input.
 *
 * @param field a path such as {@code visits[3].windows[0]}; empty for the input as a whole
 */
public record Fault(String field, String message) {
    @Override
    public String toString() {
        return field.isEmpty() ? message : field + ": " + message;
    }
}

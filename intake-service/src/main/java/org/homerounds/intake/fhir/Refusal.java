package org.homerounds.intake.fhir;

/** Says why one resource cannot be honoured. The reason may quote the resource, so it stays out of the message. */
final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1;

    final String element;
    final String reason;

    /** @param element its path within the resource; empty for the whole */
    Refusal(String element, String reason) {
        super(null, null, false, false);
        this.element = element;
        this.reason = reason;
    }
}

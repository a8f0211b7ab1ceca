package org.homerounds.intake.fhir;

import org.hl7.fhir.r4.model.OperationOutcome;
import org.hl7.fhir.r4.model.OperationOutcome.IssueSeverity;
import org.hl7.fhir.r4.model.OperationOutcome.IssueType;

/** All that stands against a delivery. */
final class Issues {

    private static final int MOST = 200;

    private final OperationOutcome outcome = new OperationOutcome();

    /** Says whether the work was done. */
    boolean attempt(Place place, Runnable work) {
        try {
            work.run();
            return true;
        } catch (Refusal refusal) {
            add(place, refusal.element, refusal.reason);
            return false;
        }
    }

    void add(Place place, String element, String reason) {
        if (outcome.getIssue().size() < MOST) {
            OperationOutcome.OperationOutcomeIssueComponent issue = outcome.addIssue()
                    .setSeverity(IssueSeverity.ERROR)
                    .setCode(IssueType.PROCESSING)
                    .setDiagnostics(place.label() + (element.isEmpty() ? "" : ", " + element) + ": " + reason);
            if (!place.expression().isEmpty()) {
                issue.addExpression(place.expression() + (element.isEmpty() ? "" : "." + element));
            }
        }
    }

    boolean any() {
        return outcome.hasIssue();
    }

    OperationOutcome outcome() {
        return outcome;
    }

    /**
     * Where a resource stands in a request's body.
     *
     * @param label for people
     * @param expression in FHIRPath; empty if there is none
     */
    record Place(String label, String expression) {}
}

package org.homerounds.intake.fhir;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.hl7.fhir.r4.model.OperationOutcome;
import org.hl7.fhir.r4.model.OperationOutcome.IssueType;
import org.homerounds.formats.json.Json;
import org.homerounds.platform.problems.Problem;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Gives a FHIR client every problem as an OperationOutcome. */
public class FhirProblems {

    /** Response filters run from the highest priority down, and the audit's may still turn an answer into a problem. */
    private static final int LAST = 0;

    @ServerResponseFilter(priority = LAST)
    public void translate(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getStatus() >= 400
                && request.getUriInfo().getPath().matches("/api/v1/centres/[^/]+/fhir(/.*)?")
                && String.valueOf(response.getHeaderString("Content-Type")).startsWith(Problem.MEDIA_TYPE)
                && response.getEntity() instanceof byte[] problem) {
            OperationOutcome outcome = new OperationOutcome();
            outcome.addIssue()
                    .setSeverity(OperationOutcome.IssueSeverity.ERROR)
                    .setCode(kind(response.getStatus()))
                    .setDiagnostics(
                            Json.read(problem, JsonNode.class).path("detail").asText());
            response.setEntity(FhirJson.write(outcome));
            response.getHeaders().putSingle("Content-Type", FhirJson.MEDIA_TYPE);
        }
    }

    private static IssueType kind(int status) {
        return switch (status) {
            case 401 -> IssueType.LOGIN;
            case 403 -> IssueType.FORBIDDEN;
            case 404 -> IssueType.NOTFOUND;
            case 405, 406, 415 -> IssueType.NOTSUPPORTED;
            case 409 -> IssueType.CONFLICT;
            case 429 -> IssueType.THROTTLED;
            case 500 -> IssueType.EXCEPTION;
            case 503 -> IssueType.TRANSIENT;
            default -> IssueType.INVALID;
        };
    }
}

package org.homerounds.intake.publishing;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Collectors;
import org.homerounds.formats.json.Json;
import org.homerounds.platform.problems.Problem;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Refuses to publish, and tells every reason at once. */
public final class UnconfirmedException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_IN_DETAIL = 10;

    private final transient List<Warning> warnings;

    /** A problem with its warnings. */
    public record Refusal(@JsonUnwrapped Problem problem, List<Warning> warnings) {}

    /** Answers it with 409. */
    public static class Responses {
        @ServerExceptionMapper
        public Response unconfirmed(UnconfirmedException e) {
            int more = e.warnings.size() - MOST_IN_DETAIL;
            String detail = e.warnings.stream()
                            .limit(MOST_IN_DETAIL)
                            .map(Warning::message)
                            .collect(Collectors.joining(" "))
                    + (more > 0 ? " There are " + more + " more warnings." : "")
                    + " Plan again, or confirm each warning.";
            Problem problem = Problem.of(409, detail);
            return problem.response()
                    .entity(Json.write(new Refusal(problem, e.warnings)))
                    .build();
        }
    }

    public UnconfirmedException(List<Warning> warnings) {
        super("HTTP 409", null, false, false);
        this.warnings = warnings;
    }
}

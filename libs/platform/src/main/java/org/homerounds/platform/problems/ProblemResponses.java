package org.homerounds.platform.problems;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.homerounds.model.validation.InvalidInputException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.ClientWebApplicationException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure of a route with a problem. */
public class ProblemResponses {
    private static final Logger LOG = Logger.getLogger(ProblemResponses.class);

    @ServerExceptionMapper
    public Response refused(ProblemException e) {
        Response.ResponseBuilder response = e.problem().response();
        if (e.retryAfterSeconds() > 0) {
            response.header("Retry-After", e.retryAfterSeconds());
        }
        return response.build();
    }

    @ServerExceptionMapper
    public Response invalid(InvalidInputException e) {
        boolean unreadable = e.faults().stream().allMatch(fault -> fault.field().isEmpty());
        String detail =
                e.faults().size() == 1 ? e.faults().get(0).toString() : "The request has " + e.getMessage() + ".";
        return Problem.of(unreadable ? 400 : 422, detail, e.faults()).response().build();
    }

    @ServerExceptionMapper({UnauthorizedException.class, AuthenticationFailedException.class})
    public Response unauthenticated() {
        return Problem.of(401, "Send a valid access token as \"Authorization: Bearer …\".")
                .response()
                .header("WWW-Authenticate", "Bearer")
                .build();
    }

    @ServerExceptionMapper(ForbiddenException.class)
    public Response forbidden() {
        return Problem.of(403, "Your role does not allow this.").response().build();
    }

    /** A Uni fails with whatever it met, so a lost connection arrives here as a checked exception. */
    @ServerExceptionMapper
    public Response unexpected(Throwable e) {
        if (e instanceof WebApplicationException routing && !(e instanceof ClientWebApplicationException)) {
            int status = routing.getResponse().getStatus();
            return Problem.of(status, routingDetail(status)).response().build();
        }
        if (Outages.isOutage(e)) {
            LOG.warnf("A request met an outage: %s", Outages.describe(e));
            return Problem.of(503, "A server that this needs is not answering. Try again shortly.")
                    .response()
                    .header("Retry-After", 5)
                    .build();
        }
        LOG.error("A request failed", Outages.withoutMessages(e));
        return Problem.of(500, "Something went wrong on our side. The service's log has the cause.")
                .response()
                .build();
    }

    private static String routingDetail(int status) {
        return switch (status) {
            case 404 -> "There is nothing at this address.";
            case 405 -> "This address does not take this method.";
            case 406 -> "This address cannot answer in the type that Accept asks for.";
            case 413 -> "The body is too large.";
            case 415 -> "This address does not take a body of this Content-Type.";
            default -> "The request could not be understood.";
        };
    }
}

package org.homerounds.intake.http;

import jakarta.ws.rs.WebApplicationException;
import java.util.function.Supplier;
import org.homerounds.formats.json.Json;
import org.homerounds.platform.problems.Problem;
import org.homerounds.platform.problems.ProblemException;

/** What a road provider or geocoder said when it failed is for the planner to read. */
public final class ProviderFailures {
    private ProviderFailures() {}

    /** Runs a call to matrix-service. */
    public static <T> T passedOn(Supplier<T> call) {
        try {
            return call.get();
        } catch (WebApplicationException e) {
            if (e.getResponse().getStatus() != 502) {
                throw e;
            }
            throw new ProblemException(
                    502,
                    Json.read(e.getResponse().readEntity(byte[].class), Problem.class)
                            .detail());
        }
    }
}

package org.homerounds.platform.audit;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.homerounds.formats.json.Json;
import org.homerounds.platform.problems.Outages;
import org.homerounds.platform.problems.Problem;
import org.jboss.logging.Logger;

/** Nobody sees data unless the audit trail says so. */
public final class Withheld {
    private static final Logger LOG = Logger.getLogger(Withheld.class);

    private Withheld() {}

    /** Completes once the request is noted, or else once the response has become a problem. */
    public static Uni<Void> unless(Uni<Void> noted, ContainerResponseContext response) {
        return noted.onFailure().recoverWithItem(failure -> {
            LOG.warnf("An answer is withheld, since the audit trail met %s", Outages.describe(failure));
            response.setStatus(503);
            response.getHeaders().clear();
            response.getHeaders().putSingle("Retry-After", 5);
            response.getHeaders().putSingle("Content-Type", Problem.MEDIA_TYPE);
            response.setEntity(Json.write(Problem.of(503, "The audit trail cannot be written. Try again shortly.")));
            return null;
        });
    }
}

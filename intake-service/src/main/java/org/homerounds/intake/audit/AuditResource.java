package org.homerounds.intake.audit;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.model.validation.Faults;
import org.homerounds.platform.audit.Access;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** A tenant's audit trail. */
@Path("/api/v1/audit")
@RolesAllowed(Roles.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
public class AuditResource {
    private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");

    private final AuditTrail trail;
    private final CurrentCaller current;

    AuditResource(AuditTrail trail, CurrentCaller current) {
        this.trail = trail;
        this.current = current;
    }

    /** Search the trail, the newest first. */
    @GET
    public Uni<Page<AuditTrail.Line>> searchAudit(
            @QueryParam("user") @Nullable String user,
            @QueryParam("action") @Nullable String action,
            @QueryParam("outcome") @Nullable String outcome,
            @QueryParam("path") @Nullable String path,
            @QueryParam("from") @Nullable String from,
            @QueryParam("until") @Nullable String until,
            @QueryParam("offset") @Nullable String offset,
            @QueryParam("limit") @Nullable String limit) {
        Faults faults = new Faults();
        AuditTrail.Filter filter = new AuditTrail.Filter(
                text("user", user, faults),
                chosen("action", action, Access.Action.values(), faults)
                        .map(List::of)
                        .orElse(List.of(Access.Action.values())),
                chosen("outcome", outcome, Outcome.values(), faults).orElse(null),
                text("path", path, faults),
                moment("from", from, faults).orElse(Instant.EPOCH),
                moment("until", until, faults).orElse(END_OF_TIME));
        faults.throwIfAny();
        return trail.search(current.get().tenant(), filter, Paging.of(offset, limit));
    }

    private static String text(String field, @Nullable String text, Faults faults) {
        if (text != null && text.chars().anyMatch(Character::isISOControl)) {
            faults.add(field, "must hold no control characters");
        }
        return requireNonNullElse(text, "");
    }

    private static <E> Optional<E> chosen(String field, @Nullable String name, E[] choices, Faults faults) {
        Optional<E> chosen = Stream.of(choices)
                .filter(choice -> String.valueOf(choice).equals(name))
                .findFirst();
        if (name != null && chosen.isEmpty()) {
            faults.add(field, "must be one of " + List.of(choices));
        }
        return chosen;
    }

    private static Optional<Instant> moment(String field, @Nullable String text, Faults faults) {
        try {
            return Optional.ofNullable(text).map(Instant::parse).filter(END_OF_TIME::isAfter);
        } catch (DateTimeParseException e) {
            faults.add(field, "must be a moment such as 2027-01-11T07:30:00Z");
            return Optional.empty();
        }
    }
}

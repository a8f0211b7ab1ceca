package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import java.util.Set;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.intake.http.Precondition;
import org.homerounds.platform.problems.ProblemException;
import org.jspecify.annotations.Nullable;

/** Listing, reading and storing, which work alike in every register once the caller is let in. */
@Singleton
class RegisterRoutes {
    private final Registers registers;
    private final UriInfo address;
    private final HttpHeaders headers;

    RegisterRoutes(Registers registers, UriInfo address, HttpHeaders headers) {
        this.registers = registers;
        this.address = address;
        this.headers = headers;
    }

    Page<Entry> list(Shelf<?> shelf, @Nullable Set<String> onlyIds) {
        MultivaluedMap<String, String> query = address.getQueryParameters();
        Registers.Filter filter = new Registers.Filter(
                requireNonNullElse(query.getFirst("q"), ""), "true".equals(query.getFirst("retired")), onlyIds);
        return registers.list(shelf, filter, Paging.of(query.getFirst("offset"), query.getFirst("limit")));
    }

    Response read(Shelf<?> shelf, String id) {
        Optional<EntryRow> row = id.contains("\0") ? Optional.empty() : registers.find(shelf, id);
        return respond(
                200,
                row.orElseThrow(() -> ProblemException.notFound(
                        "entry among the " + shelf.register().name())));
    }

    Response store(Shelf<?> shelf, String id, byte[] body) {
        Precondition precondition =
                new Precondition(headers.getHeaderString("If-Match"), headers.getHeaderString("If-None-Match"));
        Registers.Stored stored = registers.store(shelf, id, body, precondition);
        return respond(stored.created() ? 201 : 200, stored.row());
    }

    private static Response respond(int status, EntryRow row) {
        return Response.status(status)
                .header("ETag", row.entityTag())
                .entity(row.document)
                .build();
    }
}

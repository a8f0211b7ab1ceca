package org.homerounds.intake.fhir;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.Resource;
import org.homerounds.intake.figures.Backlog;
import org.homerounds.intake.figures.Outcomes;
import org.homerounds.intake.registers.CentreEntry;
import org.homerounds.intake.registers.Register;
import org.homerounds.intake.registers.Registers;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** A centre's FHIR R4 base. Each route runs on a worker thread, and answers in JSON whatever is asked for. */
@Path("/api/v1/centres/{centre}/fhir")
@RolesAllowed({Roles.ADMIN, Roles.RECORDS})
@Produces(MediaType.WILDCARD)
public class FhirResource {

    private final CurrentCaller current;
    private final UriInfo address;
    private final HttpHeaders headers;
    private final Registers registers;
    private final Database database;
    private final Importer importer;
    private final Backlog backlog;
    private final Outcomes outcomes;

    FhirResource(
            CurrentCaller current,
            UriInfo address,
            HttpHeaders headers,
            Registers registers,
            Database database,
            Importer importer,
            Backlog backlog,
            Outcomes outcomes) {
        this.current = current;
        this.address = address;
        this.headers = headers;
        this.registers = registers;
        this.database = database;
        this.importer = importer;
        this.backlog = backlog;
        this.outcomes = outcomes;
    }

    @GET
    @Path("/metadata")
    public Response readCapabilities(@PathParam("centre") String centre) {
        return FhirJson.answer(200, Capabilities.at(base(admitted(centre))));
    }

    @POST
    public Response takeResources(@PathParam("centre") String centre, byte @Nullable [] body) {
        boolean ndjson = String.valueOf(headers.getHeaderString("Content-Type")).contains("ndjson");
        return importer.take(tenant(), admitted(centre), body == null ? new byte[0] : body, ndjson);
    }

    @GET
    @Path("/{type}")
    public Response searchVisits(@PathParam("centre") String id, @PathParam("type") String type) {
        CentreEntry centre = admitted(id);
        Visits.Kind kind = kind(type);
        Visits visits = visits(centre);
        Outcomes.Search search =
                VisitSearch.read(address.getQueryParameters(), kind, visits.patients(), centre.timeZone());
        // Taken before the backlog is cleared, so that whatever this answer lacks is updated later than this.
        Bundle bundle = new Bundle().setType(Bundle.BundleType.SEARCHSET);
        bundle.getMeta().setLastUpdatedElement(Visits.instant(Instant.now()));
        backlog.clear(tenant(), centre.id());
        List<Outcomes.Stored> found = outcomes.search(tenant(), centre.id(), search);
        String list = base(centre) + "/" + kind.type;
        bundle.addLink().setRelation("self").setUrl(page(list, search.after()));
        if (found.size() == search.limit()) {
            found = found.subList(0, found.size() - 1);
            bundle.addLink()
                    .setRelation("next")
                    .setUrl(page(list, found.get(found.size() - 1).outcome().id()));
        }
        for (Outcomes.Stored visit : found) {
            bundle.addEntry()
                    .setFullUrl(list + "/" + visit.outcome().id())
                    .setResource(visits.as(kind, visit).orElseThrow())
                    .getSearch()
                    .setMode(Bundle.SearchEntryMode.MATCH);
        }
        return FhirJson.answer(200, bundle);
    }

    @GET
    @Path("/{type}/{id}")
    public Response readResource(
            @PathParam("centre") String centre, @PathParam("type") String type, @PathParam("id") String id) {
        Visits visits = visits(admitted(centre));
        Optional<Resource> found = switch (type) {
            case "Patient" -> visits.patients().read(id);
            case "Practitioner" -> visits.caregivers().read(id);
            default -> {
                Visits.Kind kind = kind(type);
                backlog.clear(tenant(), centre);
                yield outcomes.find(tenant(), centre, Persons.idOf(id)).flatMap(visit -> visits.as(kind, visit));
            }
        };
        return FhirJson.answer(200, found.orElseThrow(() -> ProblemException.notFound(type)));
    }

    private static Visits.Kind kind(String type) {
        return Stream.of(Visits.Kind.values())
                .filter(kind -> kind.type.equals(type))
                .findFirst()
                .orElseThrow(() -> new ProblemException(404, "This is not served. See metadata for what is."));
    }

    private Visits visits(CentreEntry centre) {
        String tenant = tenant();
        Links links = new Links(database.await(tenant, session -> LinkRow.of(session, tenant, centre.id())).stream()
                .map(LinkRow::link)
                .toList());
        return new Visits(
                Persons.of("Patient", registers.all(Register.PATIENTS.of(tenant, centre.id())), links),
                Persons.of("Practitioner", registers.all(Register.CAREGIVERS.of(tenant, centre.id())), links));
    }

    private String tenant() {
        return current.get().tenant();
    }

    private CentreEntry admitted(String centre) {
        current.get().requirePlansFor(centre);
        if (!address.getQueryParameters().getOrDefault("_format", List.of()).stream()
                .allMatch(format -> format.contains("json"))) {
            throw new ProblemException(406, "Only JSON is served.");
        }
        return registers.centre(tenant(), centre);
    }

    /** As the client knows it, which the gateway tells. */
    private String base(CentreEntry centre) {
        URI own = address.getBaseUri();
        return requireNonNullElse(headers.getHeaderString("X-Forwarded-Proto"), own.getScheme()) + "://"
                + requireNonNullElse(headers.getHeaderString("X-Forwarded-Host"), own.getRawAuthority())
                + "/api/v1/centres/" + encoded(centre.id()) + "/fhir";
    }

    private String page(String list, @Nullable String after) {
        Map<String, List<String>> query = new TreeMap<>(address.getQueryParameters());
        query.put(VisitSearch.AFTER, Stream.ofNullable(after).toList());
        String text = query.entrySet().stream()
                .flatMap(parameter ->
                        parameter.getValue().stream().map(value -> parameter.getKey() + "=" + encoded(value)))
                .collect(Collectors.joining("&"));
        return text.isEmpty() ? list : list + "?" + text;
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}

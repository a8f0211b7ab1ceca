package org.homerounds.intake.figures;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.platform.tenancy.Roles;

/** The routes of figures, which are the same for one centre and for all of a caller's. Each runs on a worker thread. */
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public abstract class FigureRoutes {

    /** Lines, and what they come to. */
    record Totals(Map<String, Basis> basis, Map<String, Long> total, List<Line> items) {}

    /** Patients' lines. */
    record PatientLines(
            Map<String, Basis> basis, @JsonUnwrapped Figures.Patients patients) {}

    private final Enquiries enquiries;
    private final Figures figures;
    private final Outcomes outcomes;

    FigureRoutes(Enquiries enquiries, Figures figures, Outcomes outcomes) {
        this.enquiries = enquiries;
        this.figures = figures;
        this.outcomes = outcomes;
    }

    @GET
    @Path("/totals")
    public Object readTotals() {
        return enquiries.promptly((span, question) -> {
            List<Line> lines = figures.totals(span, question.oneOf("by", List.of(Figures.By.values())));
            Map<String, Long> total = new LinkedHashMap<>();
            lines.forEach(line -> line.figures().forEach((name, amount) -> total.merge(name, amount, Long::sum)));
            return new Totals(Line.BASES, total, lines);
        });
    }

    @GET
    @Path("/patients")
    public Object readPatientFigures() {
        return enquiries.promptly((span, question) ->
                new PatientLines(Line.BASES, figures.patients(span, requireNonNullElse(question.text("after"), ""))));
    }

    @GET
    @Path("/gaps")
    public Object readGaps() {
        return enquiries.promptly((span, question) -> new Page<>(
                question.oneOf("by", List.of("skill", "centre")).equals("skill")
                        ? figures.gapsBySkill(span)
                        : figures.gapsByCentre(span, requireNonNullElse(question.text("skill"), "")),
                null));
    }

    @GET
    @Path("/lengths")
    public Object readLengths() {
        return enquiries.promptly((span, question) -> new Page<>(figures.lengths(span), null));
    }

    @GET
    @Path("/visits")
    public Object listOutcomes() {
        return enquiries.promptly((span, question) -> {
            Paging paging = Paging.of(question.text("offset"), question.text("limit"));
            List<VisitOutcome> found =
                    outcomes.list(span.tenant(), question.visits(span), paging.offset(), paging.limit() + 1);
            return found.size() > paging.limit()
                    ? new Page<>(found.subList(0, paging.limit()), paging.offset() + paging.limit())
                    : new Page<>(found, null);
        });
    }

    @GET
    @Path("/export")
    @Produces(MediaType.WILDCARD)
    public Response exportFigures() {
        return enquiries.wholly((span, question) -> new FigureFiles(figures, outcomes, span, question).download());
    }
}

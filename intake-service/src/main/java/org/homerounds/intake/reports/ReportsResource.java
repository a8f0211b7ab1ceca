package org.homerounds.intake.reports;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.JsonDocument;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.Mark;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.facts.Reports;
import org.homerounds.intake.http.Bodies;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.plans.DayStates;
import org.homerounds.model.validation.Faults;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** What happens on a day's rounds. A visit's id stays out of these addresses, and so out of logs. */
@Path("/api/v1/centres/{centre}/days/{date}")
@Produces(MediaType.APPLICATION_JSON)
public class ReportsResource {
    /** How a visit stands after a call. */
    public record Marked(String visit, boolean done) {}

    private final Database database;
    private final DayStates days;
    private final Reporting reporting;
    private final CurrentCaller current;

    ReportsResource(Database database, DayStates days, Reporting reporting, CurrentCaller current) {
        this.database = database;
        this.days = days;
        this.reporting = reporting;
        this.current = current;
    }

    /** Tell what has happened to a visit. Sending the same report again changes nothing. */
    @POST
    @Path("/reports")
    @RolesAllowed({Roles.ADMIN, Roles.PLANNER, Roles.CAREGIVER})
    public Report sendReport(
            @PathParam("centre") String centre, @PathParam("date") String date, byte @Nullable [] body) {
        return reporting.take(current.get(), centre, date, state -> Sent.read(body, state.list()));
    }

    /** All of them, in the order of their arrival. */
    @GET
    @Path("/reports")
    @RolesAllowed({Roles.ADMIN, Roles.PLANNER})
    public Uni<Page<Report>> listReports(@PathParam("centre") String centre, @PathParam("date") String date) {
        return reports(centre, date).map(reports -> new Page<>(reports, null));
    }

    /** The day's facts, and how each visit stands. */
    @GET
    @Path("/progress")
    @RolesAllowed({Roles.ADMIN, Roles.PLANNER})
    public Progress readProgress(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @QueryParam("now") @Nullable String now) {
        DayState state = days.read(DayKey.of(current.get(), centre, date)).state();
        if (now == null) {
            return Progress.of(state, state.clock());
        }
        Faults faults = new Faults();
        OffsetDateTime asked = Sent.time(
                JsonDocument.parse(Json.write(Map.of("now", now)), faults).get("now"), state.list());
        faults.throwIfAny();
        return Progress.of(state, asked);
    }

    /** The visits that are done, the earliest first. */
    @GET
    @Path("/marks")
    @RolesAllowed({Roles.ADMIN, Roles.PLANNER})
    public Uni<Page<Mark>> listMarks(@PathParam("centre") String centre, @PathParam("date") String date) {
        return reports(centre, date).map(reports -> new Page<>(Mark.of(reports), null));
    }

    /** Report a visit done with no time, or take its reports back. */
    @POST
    @Path("/marks")
    @RolesAllowed({Roles.ADMIN, Roles.PLANNER, Roles.CAREGIVER})
    public Marked markVisit(
            @PathParam("centre") String centre, @PathParam("date") String date, byte @Nullable [] body) {
        Report report = reporting.take(current.get(), centre, date, state -> {
            Faults faults = new Faults();
            JsonValue request = Bodies.parse(body, faults).object("visit", "done");
            Sent sent =
                    Sent.mark(request.get("visit").text(), request.get("done").bool());
            faults.throwIfAny();
            return sent;
        });
        return new Marked(report.visit(), report.kind() == Report.Kind.DONE);
    }

    private Uni<List<Report>> reports(String centre, String date) {
        DayKey key = DayKey.of(current.get(), centre, date);
        return database.transaction(key.tenant(), session -> Reports.of(session, key));
    }
}

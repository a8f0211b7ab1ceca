package org.homerounds.intake.plans;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.UUID;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.http.Download;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.homerounds.sheets.PlanCalendar;
import org.homerounds.sheets.PlanCsv;
import org.homerounds.sheets.PlanWorkbook;
import org.jspecify.annotations.Nullable;

/** A finished plan as files. No route here returns a Uni, so each runs on a worker thread. */
@Path("/api/v1/plans/{id}")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
public class PlanFilesResource {
    private final PlanStore plans;
    private final CurrentCaller current;

    PlanFilesResource(PlanStore plans, CurrentCaller current) {
        this.plans = plans;
        this.current = current;
    }

    /** A summary and a sheet per caregiver. */
    @GET
    @Path("/workbook")
    public Response exportPlanWorkbook(@PathParam("id") UUID id, @QueryParam("language") @Nullable String language) {
        FinishedPlan done = finished(id);
        return Download.WORKBOOK.of(
                PlanFiles.name(done), PlanWorkbook.write(done.day(), done.plan(), Download.language(language)));
    }

    /** A row for each stop. */
    @GET
    @Path("/csv")
    public Response exportPlanCsv(@PathParam("id") UUID id, @QueryParam("language") @Nullable String language) {
        FinishedPlan done = finished(id);
        return Download.CSV.of(
                PlanFiles.name(done), PlanCsv.write(done.day(), done.plan(), Download.language(language)));
    }

    /** Every route as iCalendar, or one caregiver's. */
    @GET
    @Path("/calendar")
    public Response exportPlanCalendar(
            @PathParam("id") UUID id,
            @QueryParam("language") @Nullable String language,
            @QueryParam("caregiver") @Nullable String caregiver) {
        FinishedPlan done = finished(id);
        Locale locale = Download.language(language);
        return caregiver == null
                ? Download.CALENDAR.of(
                        PlanFiles.name(done),
                        PlanCalendar.write(done.day(), done.plan().routes(), locale))
                : PlanFiles.calendar(
                        done, done.routeOf(caregiver).orElseThrow(() -> ProblemException.notFound("round")), locale);
    }

    private FinishedPlan finished(UUID id) {
        return plans.finished(plans.permitted(current.get(), id).await().indefinitely());
    }
}

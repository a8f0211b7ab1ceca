package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.http.Bodies;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** The plans of one day. */
@Path("/api/v1/centres/{centre}/days/{date}/plans")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class DayPlansResource {
    private final PlanStore plans;
    private final PlanRequests requests;
    private final CurrentCaller current;

    DayPlansResource(PlanStore plans, PlanRequests requests, CurrentCaller current) {
        this.plans = plans;
        this.requests = requests;
        this.current = current;
    }

    /** Plan the day as it stands, from its facts and reports. */
    @POST
    public Response requestPlan(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @HeaderParam("Idempotency-Key") @Nullable String idempotencyKey,
            byte @Nullable [] body) {
        DayKey key = DayKey.of(current.get(), centre, date);
        PlanRow row = requests.request(key, body, Bodies.idempotencyKey(idempotencyKey));
        return Response.accepted(PlanSummary.of(row))
                .header("Location", "/api/v1/plans/" + row.id)
                .build();
    }

    /** List the day's plans, the newest first. */
    @GET
    public Uni<Page<PlanSummary>> listPlans(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @QueryParam("offset") @Nullable String offset,
            @QueryParam("limit") @Nullable String limit) {
        return plans.list(DayKey.of(current.get(), centre, date), Paging.of(offset, limit));
    }
}

package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.Map;
import java.util.UUID;
import org.homerounds.formats.binary.TravelCodec;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.week.WeekPlaces;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.internal.IntakeClient;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Roles;

/** What {@link IntakeClient} calls. */
@Path("/internal/v1/tenants/{tenant}/plans/{plan}")
@RolesAllowed(Roles.SERVICE)
public class InternalPlanResource {
    private final PlanStore plans;
    private final Briefing briefing;

    InternalPlanResource(PlanStore plans, Briefing briefing) {
        this.briefing = briefing;
        this.plans = plans;
    }

    /** Where a plan stands. */
    @GET
    public Uni<IntakeClient.PlanState> readPlanState(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan) {
        return plans.find(new PlanKey(tenant, plan)).map(row -> new IntakeClient.PlanState(row.centre, row.status));
    }

    /** The matrix that a plan's day brought. */
    @GET
    @Path("/travel")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    public StreamingOutput readGivenTravel(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan) {
        Day day = dayOf(new PlanKey(tenant, plan));
        TravelMatrix matrix = day.travel();
        if (matrix == null) {
            throw ProblemException.notFound("matrix");
        }
        return out -> TravelCodec.write(Travel.given(matrix, Sites.of(day).modes()), out);
    }

    /** The addresses that are to be located. */
    @GET
    @Path("/addresses")
    public Map<Integer, String> readAddresses(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan) {
        PlanKey key = new PlanKey(tenant, plan);
        return briefing.brief(key)
                .map(brief -> new WeekPlaces(brief.week()).addressesToLocate())
                .orElseGet(() -> dayOf(key).addressesToLocate());
    }

    /** Notes where they were found. */
    @PUT
    @Path("/locations")
    public Uni<Void> noteLocations(
            @PathParam("tenant") String tenant, @PathParam("plan") UUID plan, IntakeClient.FoundLocations found) {
        return plans.change(new PlanKey(tenant, plan), null, row -> row.foundLocations = Json.write(found));
    }

    private Day dayOf(PlanKey key) {
        return plans.find(key).chain(plans::dayOf).await().indefinitely().day();
    }
}

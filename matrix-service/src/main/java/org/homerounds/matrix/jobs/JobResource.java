package org.homerounds.matrix.jobs;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.UUID;
import org.homerounds.formats.binary.TravelCodec;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.Travel;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.platform.internal.MatrixClient;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Roles;

/** A plan's work, for {@link MatrixClient}. */
@Path("/internal/v1/tenants/{tenant}/plans/{plan}")
@RolesAllowed(Roles.SERVICE)
@Produces(MediaType.APPLICATION_JSON)
public class JobResource {
    private final Jobs jobs;

    JobResource(Jobs jobs) {
        this.jobs = jobs;
    }

    /** Whether a plan still wants searching. */
    @GET
    public MatrixApi.JobState state(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan) {
        return new MatrixApi.JobState(jobs.isOpen(new PlanKey(tenant, plan)).orElse(false));
    }

    /** A plan's day as numbers alone, while it still wants searching. */
    @GET
    @Path("/workload")
    public byte[] workload(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan) {
        return jobs.workload(new PlanKey(tenant, plan)).orElseThrow(() -> ProblemException.notFound("job"));
    }

    /** A plan's matrices, in binary. */
    @GET
    @Path("/travel")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    public StreamingOutput travel(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan) {
        Travel travel = jobs.travel(new PlanKey(tenant, plan));
        return out -> TravelCodec.write(travel, out);
    }

    /** The lengths of some legs of a plan. */
    @POST
    @Path("/lengths")
    public MatrixApi.Lengths lengths(@PathParam("tenant") String tenant, @PathParam("plan") UUID plan, List<Leg> legs) {
        Travel travel = jobs.travel(new PlanKey(tenant, plan));
        return new MatrixApi.Lengths(
                travel.source(), legs.stream().map(travel::length).toList());
    }
}

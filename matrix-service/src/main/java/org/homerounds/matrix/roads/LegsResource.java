package org.homerounds.matrix.roads;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.homerounds.model.travel.Travel;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.platform.internal.MatrixClient;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Roles;
import org.homerounds.roads.TravelException;

/** Measures on demand, for {@link MatrixClient}. Nothing is kept but a remote provider's tiles. */
@Path("/internal/v1/tenants/{tenant}/legs")
@RolesAllowed(Roles.SERVICE)
public class LegsResource {
    private final Roads roads;

    LegsResource(Roads roads) {
        this.roads = roads;
    }

    @POST
    public MatrixApi.MeasuredLegs measure(@PathParam("tenant") String tenant, MatrixApi.LegsRequest request) {
        try {
            Travel travel = roads.measure(tenant, request.sites());
            return new MatrixApi.MeasuredLegs(
                    request.legs().stream().map(travel::length).toList(), travel.setAside());
        } catch (TravelException e) {
            throw new ProblemException(502, String.valueOf(e.getMessage()));
        }
    }
}

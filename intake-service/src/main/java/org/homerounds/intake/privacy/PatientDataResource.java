package org.homerounds.intake.privacy;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.http.Download;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** A patient's rights of access and erasure. No route here returns a Uni, so each runs on a worker thread. */
@Path("/api/v1/centres/{centre}/patients/{id}/data")
@RolesAllowed(Roles.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
public class PatientDataResource {
    private final PatientRights rights;
    private final CurrentCaller current;

    PatientDataResource(PatientRights rights, CurrentCaller current) {
        this.rights = rights;
        this.current = current;
    }

    /** All that is kept about a patient. */
    @GET
    public Response exportPatient(
            @PathParam("centre") String centre, @PathParam("id") String id, @QueryParam("date") @Nullable String date) {
        PatientData data =
                PatientData.of(rights.find(tenant(centre, id), centre, id, date == null ? null : DayKey.dateOf(date)));
        return Download.JSON.of("patient-" + id, Json.writeIndented(data));
    }

    /** Erase a patient from the register, every day and every cache, and delete the plans that hold them. */
    @DELETE
    public PatientRights.Erasure erasePatient(
            @PathParam("centre") String centre, @PathParam("id") String id, @QueryParam("date") @Nullable String date) {
        return rights.erase(tenant(centre, id), centre, id, date == null ? null : DayKey.dateOf(date));
    }

    private String tenant(String centre, String id) {
        Caller caller = current.get();
        caller.requirePlansFor(centre);
        if (id.contains("\0")) {
            throw ProblemException.notFound("patient");
        }
        return caller.tenant();
    }
}

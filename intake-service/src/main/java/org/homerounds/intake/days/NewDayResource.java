package org.homerounds.intake.days;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonDocument;
import org.homerounds.model.validation.Faults;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** Starts a day without a file. A stored day is replaced only with If-Match. */
@Path("/api/v1/centres/{centre}/days/{date}")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class NewDayResource {
    private final DayLists days;
    private final CurrentCaller current;

    NewDayResource(DayLists days, CurrentCaller current) {
        this.days = days;
        this.current = current;
    }

    @POST
    @Path("/fill")
    public Response fillDay(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @HeaderParam("If-Match") @Nullable String ifMatch) {
        DayKey key = DayKey.of(current.get(), centre, date);
        return days.fill(key, days.usual(key), ifMatch).response();
    }

    @POST
    @Path("/copy")
    public Response copyDay(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            byte[] body) {
        Caller caller = current.get();
        DayKey key = DayKey.of(caller, centre, date);
        Faults faults = new Faults();
        LocalDate from = CommonValues.date(
                JsonDocument.parse(body, faults).object("from").get("from"));
        faults.throwIfAny();
        return days.copy(caller, key, from, ifMatch).response();
    }
}

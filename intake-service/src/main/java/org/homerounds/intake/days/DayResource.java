package org.homerounds.intake.days;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.homerounds.formats.json.DayJson;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.intake.http.Precondition;
import org.homerounds.model.day.Day;
import org.homerounds.model.validation.Faults;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** A centre's days. */
@Path("/api/v1/centres/{centre}/days")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class DayResource {
    private final Days days;
    private final DayLists lists;
    private final CurrentCaller current;

    DayResource(Days days, DayLists lists, CurrentCaller current) {
        this.lists = lists;
        this.days = days;
        this.current = current;
    }

    /** List a centre's days, the latest date first. */
    @GET
    public Uni<Page<DaySummary>> listDays(
            @PathParam("centre") String centre,
            @QueryParam("offset") @Nullable String offset,
            @QueryParam("limit") @Nullable String limit) {
        Caller caller = current.get();
        caller.requirePlansFor(centre);
        return days.list(caller.tenant(), centre, Paging.of(offset, limit));
    }

    /** Read a day, with its ETag. */
    @GET
    @Path("/{date}")
    public Uni<Response> readDay(@PathParam("centre") String centre, @PathParam("date") String date) {
        return days.latest(DayKey.of(current.get(), centre, date))
                .map(day -> Response.ok(day.document())
                        .header("ETag", day.entityTag())
                        .build());
    }

    /** Store a day; an admin's call creates the centre if it is new. */
    @PUT
    @Path("/{date}")
    public Response storeDay(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @HeaderParam("If-None-Match") @Nullable String ifNoneMatch,
            byte @Nullable [] body) {
        Caller caller = current.get();
        DayKey key = DayKey.of(caller, centre, date);
        Day day = DayJson.read(body == null ? new byte[0] : body, (read, faults) -> matchAddress(key, read, faults));
        return lists.store(caller, key, day, new Precondition(ifMatch, ifNoneMatch))
                .response();
    }

    private static void matchAddress(DayKey key, Day day, Faults faults) {
        if (!day.date().equals(key.date())) {
            faults.add("date", "is " + day.date() + " but the address says " + key.date());
        }
        if (!day.centre().id().equals(key.centre())) {
            faults.add("centre.id", "is \"" + day.centre().id() + "\" but the address says \"" + key.centre() + "\"");
        }
    }
}

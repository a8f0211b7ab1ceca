package org.homerounds.intake.differences;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.days.DayLists;
import org.homerounds.intake.http.Bodies;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.plans.DayStates;
import org.homerounds.model.validation.Faults;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** How the registers have moved on from a day. */
@Path("/api/v1/centres/{centre}/days/{date}/differences")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class DifferencesResource {
    private final DayStates days;
    private final DayLists lists;
    private final CurrentCaller current;

    DifferencesResource(DayStates days, DayLists lists, CurrentCaller current) {
        this.days = days;
        this.lists = lists;
        this.current = current;
    }

    /** Those that nobody has applied or declined. */
    @GET
    public Page<Difference> listDifferences(@PathParam("centre") String centre, @PathParam("date") String date) {
        DayKey key = DayKey.of(current.get(), centre, date);
        return new Page<>(lists.differences(key, days.read(key).state()).pending(), null);
    }

    /** Apply some and decline others. The day's own edits of other fields stay. */
    @POST
    public Response settleDifferences(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            byte @Nullable [] body) {
        DayKey key = DayKey.of(current.get(), centre, date);
        Faults faults = new Faults();
        JsonValue request = Bodies.parse(body, faults).object("apply", "decline");
        Set<String> apply = keys(request.get("apply"));
        Set<String> decline = keys(request.get("decline"));
        if (!Collections.disjoint(apply, decline)) {
            faults.add("decline", "holds a key that is also in apply");
        }
        faults.throwIfAny();
        return lists.follow(key, apply, decline, ifMatch).response();
    }

    private static Set<String> keys(JsonValue list) {
        return Set.copyOf(list.optional(CommonValues::texts).orElse(List.of()));
    }
}

package org.homerounds.intake.weeks;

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
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.http.Bodies;
import org.homerounds.intake.plans.Publisher;
import org.homerounds.intake.plans.WeekSearches;
import org.homerounds.model.validation.Faults;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** Days of a centre that are filled, planned and published together. A week is no more than its days. */
@Path("/api/v1/centres/{centre}/weeks/{date}")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class WeekResource {
    private final Weeks weeks;
    private final WeekViews views;
    private final WeekSearches searches;
    private final Publisher publisher;
    private final CurrentCaller current;

    WeekResource(Weeks weeks, WeekViews views, WeekSearches searches, Publisher publisher, CurrentCaller current) {
        this.weeks = weeks;
        this.views = views;
        this.searches = searches;
        this.publisher = publisher;
        this.current = current;
    }

    @GET
    public WeekView readWeek(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @QueryParam("days") @Nullable String days) {
        return views.of(Span.of(current.get(), centre, date, days));
    }

    @POST
    @Path("/fill")
    public WeekView fillWeek(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @QueryParam("days") @Nullable String days) {
        Span span = Span.of(current.get(), centre, date, days);
        weeks.fill(span);
        return views.of(span);
    }

    @POST
    @Path("/searches")
    public Response searchWeek(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @QueryParam("days") @Nullable String days,
            @HeaderParam("Idempotency-Key") @Nullable String idempotencyKey,
            byte @Nullable [] body) {
        WeekSearch search =
                weeks.search(Span.of(current.get(), centre, date, days), body, Bodies.idempotencyKey(idempotencyKey));
        return Response.accepted(search)
                .header("Location", "/api/v1/centres/" + centre + "/weeks/" + date + "/searches/" + search.id())
                .build();
    }

    @GET
    @Path("/searches/{id}")
    public WeekSearch readWeekSearch(
            @PathParam("centre") String centre, @PathParam("date") String date, @PathParam("id") UUID id) {
        return searches.find(DayKey.of(current.get(), centre, date), id);
    }

    @POST
    @Path("/searches/{id}/stop")
    public WeekSearch stopWeekSearch(
            @PathParam("centre") String centre, @PathParam("date") String date, @PathParam("id") UUID id) {
        return searches.stop(DayKey.of(current.get(), centre, date), id);
    }

    @POST
    @Path("/searches/{id}/cancel")
    public WeekSearch cancelWeekSearch(
            @PathParam("centre") String centre, @PathParam("date") String date, @PathParam("id") UUID id) {
        return searches.cancel(DayKey.of(current.get(), centre, date), id);
    }

    @POST
    @Path("/publish")
    public WeekView publishWeek(
            @PathParam("centre") String centre,
            @PathParam("date") String date,
            @QueryParam("days") @Nullable String days,
            byte @Nullable [] body) {
        Caller caller = current.get();
        Span span = Span.of(caller, centre, date, days);
        Faults faults = new Faults();
        JsonValue request = Bodies.parse(body, faults).object("plans", "confirm");
        List<UUID> plans = request.get("plans").list(id -> id.parsed("a plan's id", UUID::fromString, new UUID(0, 0)));
        if (plans.isEmpty() || plans.size() > span.dates().size()) {
            faults.add("plans", "must hold from 1 to " + span.dates().size() + " plans");
        }
        List<String> confirmed =
                request.get("confirm").optional(CommonValues::texts).orElse(List.of());
        faults.throwIfAny();
        publisher.publishWeek(span, plans, caller.user(), Set.copyOf(confirmed));
        return views.of(span);
    }
}

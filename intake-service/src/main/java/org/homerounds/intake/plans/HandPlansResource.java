package org.homerounds.intake.plans;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.formats.json.ReplanRequestJson;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.StartingPoint;
import org.homerounds.intake.facts.Wanted;
import org.homerounds.intake.http.Bodies;
import org.homerounds.intake.http.Page;
import org.homerounds.model.change.Offer;
import org.homerounds.model.change.Order;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.planning.replan.HandEdit;
import org.homerounds.planning.replan.Offers;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.homerounds.sheets.HandMadePlan;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** What a planner does to a plan that is done. No route here needs a search, so each answers at once. */
@Path("/api/v1/plans/{id}")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class HandPlansResource {
    private final PlanStore plans;
    private final DayStates days;
    private final PlanLegs legs;
    private final CurrentCaller current;

    /** @param day as it was planned, with the locations that were found for it */
    private record Base(PlanRow row, Day day, FinishedPlan done, DayState state) {
        Plan plan() {
            return done.plan();
        }
    }

    private record Made(Plan plan, StartingPoint start) {}

    HandPlansResource(PlanStore plans, DayStates days, PlanLegs legs, CurrentCaller current) {
        this.days = days;
        this.plans = plans;
        this.legs = legs;
        this.current = current;
    }

    /** The times, cost and broken rules of the plan with some routes changed. Nothing is stored. */
    @POST
    @Path("/edits/preview")
    public Plan previewEdit(@PathParam("id") UUID id, byte @Nullable [] body) {
        return edited(base(id), body).plan();
    }

    /** Store the same as a new plan. */
    @POST
    @Path("/edits")
    public Response saveEdit(@PathParam("id") UUID id, byte @Nullable [] body) {
        Base base = base(id);
        return stored(base, Origin.EDIT, edited(base, body));
    }

    /** Store a planner's own table as a new plan of the same day. */
    @POST
    @Path("/imports")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response importPlan(
            @PathParam("id") UUID id,
            @QueryParam("encoding") @Nullable String encoding,
            @RestForm("file") List<FileUpload> files) {
        Base base = base(id);
        if (files.size() != 1) {
            throw new InvalidInputException("file", "give one workbook or CSV file");
        }
        List<Order> orders = HandMadePlan.read(Bodies.sheetFile(files.get(0)), Bodies.charset(encoding), base.day());
        return stored(base, Origin.IMPORT, timed(base, StartingPoint.ofTable(base.state(), base.done()), orders));
    }

    /** The three best places for a new visit, or for one that is left out. Nothing is stored. */
    @POST
    @Path("/offers")
    public Page<Offer> offerPlaces(@PathParam("id") UUID id, byte @Nullable [] body) {
        Base base = base(id);
        Faults faults = new Faults();
        JsonValue request = Bodies.parse(body, faults).object("visit", "partner", "now", "absent", "back");
        JsonValue partner = request.get("partner");
        JsonValue visit = request.get("visit");
        Wanted wanted = Wanted.read(request, base.day());
        Day day = visit.isText() ? base.day() : withNew(base.day(), visit, faults);
        if (partner.isPresent()) {
            day = withPartner(day, visit, partner, faults);
        }
        faults.throwIfAny();
        Basis basis =
                StartingPoint.ofEdit(base.state(), base.done(), day, wanted).basis();
        return new Page<>(
                visit.isText()
                        ? Offers.of(day, base.plan(), basis, visit.text(), legs.of(base.row(), day))
                        : Offers.of(
                                day,
                                base.plan(),
                                basis,
                                visit.get("id").text(),
                                legs.withNewVisits(
                                        base.row(),
                                        day,
                                        partner.isPresent() ? List.of("visit", "partner") : List.of("visit"))),
                null);
    }

    private static Day withPartner(Day day, JsonValue visit, JsonValue partner, Faults faults) {
        if (visit.isText()) {
            faults.add("partner", "goes only with a new visit; one of the day brings its partner along");
            faults.throwIfAny();
        }
        Day grown = withNew(day, partner, faults);
        String id = visit.get("id").text();
        if (!id.equals(grown.visits().get(day.visits().size()).ties().togetherWith())) {
            faults.add("partner.togetherWith", "must be \"" + id + "\", the id of the new visit");
        }
        return grown;
    }

    private static Day withNew(Day day, JsonValue visit, Faults faults) {
        if (day.travel() != null) {
            faults.add(
                    "visit",
                    "must be an id, since this day brings its own travel times; store the day with the visit, and replan");
        } else if (visit.isPresent() && !visit.get("location").isPresent()) {
            faults.add(visit.field() + ".location", "is missing; find it for the address at /api/v1/geocodings");
        }
        return DayJson.withVisit(day, visit, faults);
    }

    private Made edited(Base base, byte @Nullable [] body) {
        Faults faults = new Faults();
        JsonValue request = Bodies.parse(body, faults).object("routes", "pins", "now", "back", "unpin");
        List<Order> orders =
                request.get("routes").optional(ReplanRequestJson::orders).orElse(List.of());
        Wanted wanted = Wanted.read(request, base.day());
        faults.throwIfAny();
        return timed(base, StartingPoint.ofEdit(base.state(), base.done(), base.day(), wanted), orders);
    }

    private Made timed(Base base, StartingPoint start, List<Order> orders) {
        return new Made(
                new HandEdit(base.day(), base.plan(), start.basis()).with(orders, legs.of(base.row(), base.day())),
                start);
    }

    private Base base(UUID id) {
        PlanRow row = plans.permitted(current.get(), id).await().indefinitely();
        FinishedPlan done = plans.finished(row);
        return new Base(
                row, row.asPlanned(done.day()), done, days.read(row.day()).state());
    }

    private Response stored(Base base, Origin origin, Made made) {
        PlanRow row = base.row().byHand(origin, made.plan(), made.start());
        plans.add(row, base.day()).await().indefinitely();
        return Response.status(201)
                .header("Location", "/api/v1/plans/" + row.id)
                .entity(PlanView.of(row))
                .build();
    }
}

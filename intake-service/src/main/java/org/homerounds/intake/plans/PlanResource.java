package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.intake.days.DayRevision;
import org.homerounds.intake.http.Bodies;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Changes;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.homerounds.platform.tenancy.Roles;
import org.jspecify.annotations.Nullable;

/** One plan. */
@Path("/api/v1/plans/{id}")
@RolesAllowed({Roles.ADMIN, Roles.PLANNER})
@Produces(MediaType.APPLICATION_JSON)
public class PlanResource {
    private final PlanStore plans;
    private final CurrentCaller current;

    private final Publisher publisher;

    PlanResource(PlanStore plans, Publisher publisher, CurrentCaller current) {
        this.publisher = publisher;
        this.plans = plans;
        this.current = current;
    }

    /** Read a plan, or its status and progress. */
    @GET
    public Uni<PlanView> readPlan(@PathParam("id") UUID id) {
        return plans.permitted(current.get(), id).map(PlanView::of);
    }

    /** Read the day as it stood when the plan was asked for. */
    @GET
    @Path("/day")
    public Uni<byte[]> readPlannedDay(@PathParam("id") UUID id) {
        return plans.permitted(current.get(), id).chain(plans::dayOf).map(DayRevision::document);
    }

    /** What a plan has otherwise than another of its day. */
    public record Differences(PlanSummary since, List<Change> changes) {}

    /** List what changed for whom, since the plan that it is based on or another. */
    @GET
    @Path("/changes")
    public Differences listChanges(@PathParam("id") UUID id, @QueryParam("since") @Nullable String since) {
        PlanRow row = plans.permitted(current.get(), id).await().indefinitely();
        row.requireDone();
        UUID other = since == null
                ? row.basedOn
                : since.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){4}\\p{XDigit}{8}") ? UUID.fromString(since) : null;
        PlanRow earlier = other == null
                ? null
                : plans.findOrNull(new PlanKey(row.tenant, other)).await().indefinitely();
        if (earlier == null || !earlier.isDoneFor(row.day())) {
            throw new InvalidInputException("since", "must be a plan of the same centre and date that is done");
        }
        return new Differences(
                PlanSummary.of(earlier),
                Changes.between(earlier.plan().orElseThrow(), row.plan().orElseThrow()));
    }

    /** End the search now: done with the best plan so far, or cancelled if there is none. */
    @POST
    @Path("/stop")
    public Uni<PlanView> stopPlan(@PathParam("id") UUID id) {
        return end(id, row -> row.advance(row.result == null ? PlanStatus.CANCELLED : PlanStatus.DONE));
    }

    /** Cancel a plan that has not ended. */
    @POST
    @Path("/cancel")
    public Uni<PlanView> cancelPlan(@PathParam("id") UUID id) {
        return end(id, row -> row.advance(PlanStatus.CANCELLED));
    }

    /** Shows a plan to its caregivers, in place of the day's earlier published one. */
    @POST
    @Path("/publish")
    public PlanView publishPlan(
            @PathParam("id") UUID id, @QueryParam("anyway") boolean anyway, byte @Nullable [] body) {
        Caller caller = current.get();
        PlanRow row = plans.permitted(caller, id).await().indefinitely();
        Faults faults = new Faults();
        Set<String> confirmed = Set.copyOf(Bodies.parse(body, faults)
                .object("confirm")
                .get("confirm")
                .optional(CommonValues::texts)
                .orElse(List.of()));
        faults.throwIfAny();
        return PlanView.of(
                publisher.publish(row, caller.user(), warning -> anyway || confirmed.contains(warning.key())));
    }

    private Uni<PlanView> end(UUID id, Consumer<PlanRow> ending) {
        return plans.permitted(current.get(), id)
                .chain(row -> plans.dayOf(row)
                        .emitOn(Infrastructure.getDefaultWorkerPool())
                        .chain(revision -> plans.change(row.key(), revision.day(), ending))
                        .chain(() -> plans.find(row.key())))
                .map(PlanView::of);
    }
}

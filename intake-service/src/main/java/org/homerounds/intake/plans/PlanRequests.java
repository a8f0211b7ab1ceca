package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.formats.json.SituationJson;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.days.DayRevision;
import org.homerounds.intake.days.Days;
import org.homerounds.intake.http.Bodies;
import org.homerounds.model.change.Situation;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.validation.Faults;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.events.SearchOrder;
import org.homerounds.platform.telemetry.Traces;
import org.jspecify.annotations.Nullable;

/** Queues the plan that a request asks for, which may be one around an earlier plan, absences and pins. */
@Singleton
class PlanRequests {
    private static final List<String> OF_A_BASIS = List.of("basedOn", "now", "absent", "missed", "pins");

    /** Somebody is waiting, and the search starts from a good plan. */
    private static final double REPLANNING_SECONDS = 1.5;

    private final PlanStore plans;
    private final Days days;
    private final SearchOrders orders;

    PlanRequests(PlanStore plans, Days days, SearchOrders orders) {
        this.plans = plans;
        this.days = days;
        this.orders = orders;
    }

    Uni<PlanRow> request(DayKey key, byte @Nullable [] body, @Nullable String idempotencyKey) {
        Faults faults = new Faults();
        JsonValue request = Bodies.parse(body, faults)
                .object(Stream.concat(SearchOrders.FIELDS.stream(), OF_A_BASIS.stream())
                        .toArray(String[]::new));
        if (OF_A_BASIS.stream().noneMatch(field -> request.get(field).isPresent())) {
            return plans.request(key, orders.read(request, SearchOrders.USUAL_SECONDS, faults), idempotencyKey);
        }
        String trace = Traces.current();
        return days.latest(key)
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(revision -> around(key, revision, request, faults).requestedWith(idempotencyKey, trace))
                .chain(plans::requestOfLatest);
    }

    /** Blocks. */
    private PlanRow around(DayKey key, DayRevision revision, JsonValue request, Faults faults) {
        Day day = revision.day();
        Situation situation = SituationJson.read(request, day);
        PlanRow base = request.get("basedOn")
                .optional(id -> id.parsed("a plan's id", UUID::fromString, revision.id()))
                .map(id -> base(key, id, faults))
                .orElse(null);
        Plan earlier = base == null ? null : base.plan().orElseThrow();
        boolean replanning = earlier != null && (situation.now() != null || earlier.now() != null);
        if (request.get("algorithm").isText()
                && !request.get("algorithm").text().equals("default")) {
            faults.add("algorithm", "must be default for a plan around an earlier one, a time, absences or pins");
        }
        SearchOrder order = orders.read(request, replanning ? REPLANNING_SECONDS : SearchOrders.USUAL_SECONDS, faults);
        if (order.preset() == null && base != null) {
            order = order.withPreset(base.order().preset());
        }
        PlanRow row = new PlanRow(key, revision.id(), order);
        row.basedOn = base == null ? null : base.id;
        row.basis = Json.write(situation.withDone(plans.done(key)).basis(day, earlier));
        return row;
    }

    private @Nullable PlanRow base(DayKey key, UUID id, Faults faults) {
        PlanRow row = plans.findOrNull(new PlanKey(key.tenant(), id)).await().indefinitely();
        if (row == null || !row.day().equals(key) || row.status != PlanStatus.DONE) {
            faults.add("basedOn", "must be a plan of this centre and date that is done");
            return null;
        }
        return row;
    }
}

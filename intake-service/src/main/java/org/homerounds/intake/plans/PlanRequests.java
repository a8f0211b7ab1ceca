package org.homerounds.intake.plans;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.StartingPoint;
import org.homerounds.intake.facts.Wanted;
import org.homerounds.intake.http.Bodies;
import org.homerounds.intake.http.Codes;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.events.SearchOrder;
import org.homerounds.platform.telemetry.Traces;
import org.jspecify.annotations.Nullable;

/** Queues the plan that a request asks for, which starts from the day's facts. Every call blocks. */
@Singleton
public class PlanRequests {
    private static final List<String> OF_A_BASIS =
            List.of("basedOn", "now", "absent", "missed", "pins", "back", "unpin", "afresh");

    /** Somebody is waiting, and the search starts from a good plan. */
    private static final double REPLANNING_SECONDS = 1.5;

    private final PlanStore plans;
    private final DayStates days;
    private final SearchOrders orders;

    PlanRequests(PlanStore plans, DayStates days, SearchOrders orders) {
        this.plans = plans;
        this.days = days;
        this.orders = orders;
    }

    PlanRow request(DayKey key, byte @Nullable [] body, @Nullable String idempotencyKey) {
        String asked = Codes.digest(requireNonNullElse(body, new byte[0]));
        // What the same words ask for changes with the facts and the clock.
        PlanRow repeated = plans.requestedBefore(key, idempotencyKey);
        if (repeated != null && asked.equals(repeated.asked)) {
            return repeated;
        }
        String trace = Traces.current();
        return days.change(key, snapshot -> {
            Faults faults = new Faults();
            JsonValue request = Bodies.parse(body, faults)
                    .object(Stream.concat(SearchOrders.FIELDS.stream(), OF_A_BASIS.stream())
                            .toArray(String[]::new));
            boolean statesBasis =
                    OF_A_BASIS.stream().anyMatch(field -> request.get(field).isPresent());
            if (statesBasis || !snapshot.isUntouched()) {
                PlanRow row = around(snapshot, request, faults).requestedWith(idempotencyKey, asked, trace);
                return plans.queue(key, snapshot::lockWithList, latest -> row);
            }
            SearchOrder order = orders.read(request, faults);
            requireSuitable(snapshot, order);
            return plans.queue(
                    key,
                    snapshot::lock,
                    latest -> new PlanRow(key, latest, order).requestedWith(idempotencyKey, asked, trace));
        });
    }

    /** Plans a day again after a change to its list, unless it is over. */
    public Optional<PlanSummary> catchUp(Snapshot before, PlanSummary shown) {
        DayState state = before.state();
        if (!state.isUnderWay() && state.list().date().isBefore(state.clock().toLocalDate())) {
            return Optional.empty();
        }
        ObjectNode request = Json.object().put("stopEarly", true);
        if (shown.publishedAt() == null || !state.hasBegun()) {
            request.put("basedOn", shown.id().toString());
        }
        return Optional.of(PlanSummary.of(request(before.key(), Json.write(request), null)));
    }

    private PlanRow around(Snapshot snapshot, JsonValue request, Faults faults) {
        DayKey key = snapshot.key();
        DayState state = snapshot.state();
        Wanted wanted = Wanted.read(request, state.list());
        PlanRow base = request.get("basedOn")
                .optional(id -> id.parsed("a plan's id", UUID::fromString, state.revision()))
                .map(id -> base(key, id, faults))
                .orElse(null);
        boolean plain = !request.get("algorithm").isText()
                || request.get("algorithm").text().equals("default");
        if (!plain && OF_A_BASIS.stream().anyMatch(field -> request.get(field).isPresent())) {
            faults.add("algorithm", "must be default for a plan around an earlier one, a time, absences or pins");
        }
        SearchOrder order = orders.read(request, faults);
        StartingPoint start = base == null
                ? StartingPoint.ofSearch(state, null, false, wanted)
                : StartingPoint.ofSearch(state, plans.finished(base), days.carriesOn(key, state, base.id), wanted);
        if (!plain && !start.basis().equals(Basis.NONE)) {
            throw new InvalidInputException("algorithm", "must be default for a day with absences, pins or a past");
        }
        if (start.follows() != null && start.basis().now() != null) {
            order = orders.read(request, REPLANNING_SECONDS, faults);
        }
        if (order.preset() == null && base != null) {
            order = order.withPreset(base.order().preset());
        }
        requireSuitable(snapshot, order);
        return new PlanRow(key, state.revision(), order).startingFrom(start);
    }

    private static void requireSuitable(Snapshot snapshot, SearchOrder order) {
        if (!order.algorithm().equals("default")
                && !Briefing.suits(order, snapshot.state().list())) {
            throw new InvalidInputException("algorithm", Briefing.unsuited(order));
        }
    }

    private @Nullable PlanRow base(DayKey key, UUID id, Faults faults) {
        PlanRow row = plans.findOrNull(new PlanKey(key.tenant(), id)).await().indefinitely();
        if (row == null || !row.isDoneFor(key)) {
            faults.add("basedOn", "must be a plan of this centre and date that is done");
            return null;
        }
        return row;
    }
}

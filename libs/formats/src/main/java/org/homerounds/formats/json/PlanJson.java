package org.homerounds.formats.json;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads a plan document that a user brings back. */
public final class PlanJson {
    private PlanJson() {}

    /** @throws InvalidInputException unless it is a whole plan, as the command or the API wrote it */
    public static Plan read(byte[] json) {
        JsonValue status = JsonDocument.parse(json, new Faults()).get("status");
        if (status.isText() && !status.text().equals(PlanStatus.DONE.toString())) {
            throw new InvalidInputException("status", "must be done");
        }
        Plan plan;
        try {
            plan = Json.read(json, Plan.class);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    "", "It is not a plan as Homerounds writes one, with routes, unvisited and totals");
        }
        Faults faults = new Faults();
        if (lacks(plan.totals(), plan.travelSource())
                || plan.unvisited().stream().anyMatch(left -> lacks(left.visit(), left.reason()))
                || plan.pins().stream().anyMatch(pin -> lacks(pin.visit(), pin.caregiver()))) {
            faults.addAside("", "It lacks its totals, its travelSource, or a part of an unvisited visit or a pin");
        }
        if (plan.whereabouts() != null
                && plan.whereabouts().stream()
                        .anyMatch(found ->
                                lacks(found.caregiver(), found.place(), found.from()) || found.awaySeconds() < 0)) {
            faults.add("whereabouts", "must each have a caregiver, a place and a time, and no negative awaySeconds");
        }
        Set<String> caregivers = new HashSet<>();
        Set<String> visits = new HashSet<>();
        for (int r = 0; r < plan.routes().size(); r++) {
            Route route = plan.routes().get(r);
            if (!isWhole(route)) {
                faults.add(
                        "routes[" + r + "]",
                        "must name its caregiver, and run from a start to an end with each stop's place and times");
            } else if (!caregivers.add(route.caregiver())
                    || !route.visits().stream().map(Stop::place).allMatch(visits::add)) {
                faults.add("routes[" + r + "]", "repeats a caregiver or a visit");
            }
        }
        faults.throwIfAny();
        return plan;
    }

    private static boolean isWhole(Route route) {
        List<Stop> stops = route.stops();
        return !lacks(route.caregiver())
                && stops.size() > 1
                && route.keptStops() >= 0
                && route.keptStops() <= stops.size()
                && stops.stream()
                        .noneMatch(stop -> lacks(stop.kind(), stop.place(), stop.arrival(), stop.start(), stop.end()))
                && stops.get(0).kind() == StopKind.START
                && stops.get(0).place().equals(Stop.START)
                && stops.get(stops.size() - 1).kind() == StopKind.END;
    }

    private static boolean lacks(@Nullable Object... parts) {
        return Stream.of(parts).anyMatch(Objects::isNull);
    }
}

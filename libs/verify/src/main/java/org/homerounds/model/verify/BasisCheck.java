package org.homerounds.model.verify;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.BrokenRule.Rule;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;

/** Checks that a plan keeps what it was made around: the past, the absences and the pins. */
final class BasisCheck {
    private record Event(StopKind kind, String place, Instant start, Instant end) {
        static Event of(Stop stop) {
            // Whether one who has come home goes out again, and when, is not yet past.
            boolean isHome =
                    List.of(StopKind.END, StopKind.RETURN, StopKind.OFF).contains(stop.kind());
            return new Event(
                    isHome ? StopKind.END : stop.kind(),
                    stop.place(),
                    stop.start().toInstant(),
                    (isHome ? stop.start() : stop.end()).toInstant());
        }
    }

    private BasisCheck() {}

    static List<BrokenRule> brokenRules(Basis basis, Plan plan) {
        List<BrokenRule> broken = new ArrayList<>();
        Map<String, Pin> pins = basis.pins().stream().collect(Collectors.toMap(Pin::visit, pin -> pin));
        Set<String> routed = new HashSet<>();
        for (Route route : plan.routes()) {
            String caregiver = route.caregiver();
            routed.add(caregiver);
            if (!events(route.kept()).equals(events(basis.keptOf(caregiver)))) {
                broken.add(pastChanged(caregiver));
            }
            for (Stop stop : route.ahead()) {
                if (stop.kind() != StopKind.VISIT) {
                    continue;
                }
                String visit = stop.place();
                if (basis.absent().contains(caregiver)) {
                    broken.add(new BrokenRule(Rule.ABSENT, caregiver, visit, caregiver + " is absent for " + visit));
                }
                Pin pin = pins.get(visit);
                if (pin != null
                        && (!pin.caregiver().equals(caregiver)
                                || (pin.start() != null && !pin.start().isEqual(stop.start())))) {
                    broken.add(new BrokenRule(Rule.PIN, caregiver, visit, visit + " is not made as it is pinned"));
                }
            }
        }
        basis.former().stream()
                .filter(route -> !routed.contains(route.caregiver()))
                .filter(route -> route.kept().stream().anyMatch(stop -> stop.kind() == StopKind.VISIT))
                .forEach(route -> broken.add(pastChanged(route.caregiver())));
        return broken;
    }

    private static List<Event> events(List<Stop> stops) {
        return stops.stream().map(Event::of).toList();
    }

    private static BrokenRule pastChanged(String caregiver) {
        return new BrokenRule(Rule.PAST, caregiver, null, caregiver + " does not keep what is done or under way");
    }
}

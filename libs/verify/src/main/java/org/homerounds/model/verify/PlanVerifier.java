package org.homerounds.model.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.BrokenRule.Rule;
import org.homerounds.model.plan.CostParts;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Totals;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;

/**
 * Checks a finished plan against its day, rule by rule. It reads the documents alone and shares nothing with the
 * engine or the workload that fed it, so that one mistake cannot hide another. Kept stops have happened, so no rule
 * is held against them.
 */
public final class PlanVerifier {
    private PlanVerifier() {}

    /** The message of every broken rule, for a plan made around nothing. */
    public static List<String> faults(Day day, Plan plan, Function<Leg, LegLength> lengths) {
        return brokenRules(day, Basis.NONE, plan, lengths).stream()
                .map(BrokenRule::message)
                .toList();
    }

    public static List<BrokenRule> brokenRules(Day day, Basis basis, Plan plan, Function<Leg, LegLength> lengths) {
        List<BrokenRule> broken = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        for (int v = 0; v < day.visits().size(); v++) {
            places.put(day.visits().get(v).id(), v + 1);
        }
        Places rows = new Places(day);
        Map<String, Caregiver> free = new HashMap<>();
        day.caregivers().forEach(caregiver -> free.put(caregiver.id(), caregiver));
        for (Route route : plan.routes()) {
            Caregiver caregiver = free.remove(route.caregiver());
            if (caregiver == null) {
                broken.add(malformed(route.caregiver() + " is unknown or has two routes"));
            } else {
                places.put(Stop.START, rows.start(caregiver));
                places.put(Stop.END, rows.end(caregiver));
                broken.addAll(new RouteCheck(day, caregiver, basis, places, lengths).brokenRules(route));
            }
        }
        broken.addAll(new TieCheck(day, plan).brokenRules());
        broken.addAll(BasisCheck.brokenRules(basis, plan));
        checkAccounts(day, plan, broken);
        return broken;
    }

    private static void checkAccounts(Day day, Plan plan, List<BrokenRule> broken) {
        List<Stop> stops =
                plan.routes().stream().flatMap(route -> route.stops().stream()).toList();
        List<String> visited = stops.stream()
                .filter(stop -> stop.kind() == StopKind.VISIT)
                .map(Stop::place)
                .toList();
        List<String> unvisited = plan.unvisited().stream().map(Unvisited::visit).toList();
        List<String> listed =
                Stream.concat(visited.stream(), unvisited.stream()).sorted().toList();
        if (!listed.equals(day.visits().stream().map(Visit::id).sorted().toList())) {
            broken.add(malformed("not every visit is listed exactly once"));
        }
        long travel = stops.stream().mapToLong(Stop::travelSeconds).sum();
        CostCheck check = new CostCheck(day, plan);
        CostParts cost = check.parts();
        Totals totals = plan.totals();
        if (totals.visited() != visited.size()
                || totals.unvisited() != unvisited.size()
                || totals.travelSeconds() != travel
                || totals.costSeconds() != cost.sum()
                || !check.confirms(totals)) {
            broken.add(malformed("the totals do not add up"));
        }
        if (totals.costParts() != null && !cost.equals(totals.costParts())) {
            broken.add(malformed("the parts of the cost are misstated"));
        }
    }

    private static BrokenRule malformed(String message) {
        return new BrokenRule(Rule.FORM, null, null, message);
    }
}

package org.homerounds.planning.replan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Order;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.planning.compile.RestOfDay;
import org.jspecify.annotations.Nullable;

/** Checks the routes that a planner has changed, and gives each caregiver's visits that are still ahead, by number. */
final class EditedOrders {
    private final Day day;
    private final Plan earlier;
    private final Basis basis;
    private final RestOfDay restOfDay;
    private final TiedVisits visits;

    EditedOrders(Day day, Plan earlier, Basis basis, RestOfDay restOfDay) {
        this.day = day;
        this.earlier = earlier;
        this.basis = basis;
        this.restOfDay = restOfDay;
        visits = new TiedVisits(day.visits());
    }

    /** @throws InvalidInputException for an unknown or repeated id, or a change to what is done or under way */
    List<List<Integer>> of(List<Order> changed) {
        Faults faults = new Faults();
        List<String> caregivers = day.caregivers().stream().map(Caregiver::id).toList();
        Map<Integer, List<Integer>> given = new HashMap<>();
        Set<Integer> named = new HashSet<>();
        for (int i = 0; i < changed.size(); i++) {
            Order order = changed.get(i);
            String at = "routes[" + i + "]";
            int caregiver = caregivers.indexOf(order.caregiver());
            if (caregiver < 0) {
                faults.add(at + ".caregiver", "no caregiver of this day has the id \"" + order.caregiver() + "\"");
            } else if (given.put(caregiver, ahead(at + ".visits", order, named, faults)) != null) {
                faults.add(at + ".caregiver", "\"" + order.caregiver() + "\" has two routes");
            }
        }
        faults.throwIfAny();
        List<List<Integer>> former = restOfDay.formerOrders();
        return IntStream.range(0, caregivers.size())
                .mapToObj(c -> given.getOrDefault(
                        c,
                        former.get(c).stream()
                                .filter(visit -> !named.contains(visit))
                                .toList()))
                .toList();
    }

    /**
     * The visits that an order must begin with. It may instead begin as the earlier plan's does, which is what a planner
     * sees, though reports have since told of another order.
     */
    private List<String> settled(Order order) {
        Route former = basis.formerOf(order.caregiver());
        List<String> kept = visitsAmong(former.kept());
        Route shown = earlier.routes().stream()
                .filter(route -> route.caregiver().equals(order.caregiver()))
                .findFirst()
                .orElse(new Route(order.caregiver(), List.of()));
        List<String> planned = visitsAmong(shown.stops());
        List<String> keptBefore = visitsAmong(shown.kept());
        int count = planned.size();
        while (count > 0) {
            String visit = planned.get(count - 1);
            if (kept.contains(visit) && (keptBefore.contains(visit) || !former.hasReported(visit))) {
                break;
            }
            count--;
        }
        boolean asShown = Collections.indexOfSubList(order.visits(), planned.subList(0, count)) == 0
                && planned.stream().filter(kept::contains).allMatch(order.visits()::contains);
        return asShown ? List.of() : kept;
    }

    private boolean isWith(String caregiver, String visit, Change.@Nullable Booking shown) {
        return basis.formerOf(caregiver).hasReported(visit)
                || (shown != null && shown.caregiver().equals(caregiver));
    }

    private static List<String> visitsAmong(List<Stop> stops) {
        return stops.stream()
                .filter(stop -> stop.kind() == StopKind.VISIT)
                .map(Stop::place)
                .toList();
    }

    private List<Integer> ahead(String field, Order order, Set<Integer> named, Faults faults) {
        List<String> kept = settled(order);
        for (int i = 0; i < kept.size(); i++) {
            if (i >= order.visits().size() || !kept.get(i).equals(order.visits().get(i))) {
                faults.add(field, "\"" + kept.get(i) + "\" is done or under way, and must keep its place");
            }
        }
        Map<String, Change.Booking> shown = Changes.bookings(earlier);
        List<Integer> ahead = new ArrayList<>();
        for (int i = kept.size(); i < order.visits().size(); i++) {
            String id = order.visits().get(i);
            int visit = visits.indexOf(id);
            String at = field + "[" + i + "]";
            if (visit == TiedVisits.NONE) {
                faults.add(at, "no visit of this day has the id \"" + id + "\"");
            } else if (restOfDay.isKept(visit) && !isWith(order.caregiver(), id, shown.get(id))) {
                faults.add(at, "\"" + id + "\" is done or under way, and must keep its place");
            } else if (!named.add(visit)) {
                faults.add(at, "\"" + id + "\" is named twice");
            } else if (!restOfDay.isKept(visit)) {
                ahead.add(visit);
            }
        }
        return ahead;
    }
}

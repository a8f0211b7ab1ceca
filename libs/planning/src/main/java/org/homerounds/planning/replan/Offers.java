package org.homerounds.planning.replan;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.homerounds.engine.OrderTimer;
import org.homerounds.engine.TimedOrders;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Offer;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.LegSource;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.compile.Needs;
import org.homerounds.planning.compile.Problems;
import org.homerounds.planning.compile.RestOfDay;

/** The cheapest places for a visit that a plan does not make, with its partner if it needs one. Each is verified. */
public final class Offers {
    private static final int WANTED = 3;

    private final Day day;
    private final Basis basis;
    private final List<Integer> visits;
    private final HandEdit edit;
    private final List<List<Integer>> orders;
    private final Function<Leg, LegLength> lengths;
    private final OrderTimer timer;
    private final Plan without;

    private Offers(Day day, Plan plan, Basis basis, List<Integer> visits, LegSource source) {
        this.day = day;
        this.basis = basis;
        this.visits = visits;
        edit = new HandEdit(day, plan, basis);
        orders = edit.restOfDay().formerOrders();
        lengths = source.measure(NeededLegs.of(day, edit.restOfDay(), orders, visits));
        timer = edit.timer(lengths);
        without = planOf(timer.time(orders));
    }

    /**
     * Up to three, the cheapest first. They are with different caregivers as far as there are any who can.
     *
     * @param day the plan's, to which the visit and its partner may have been added
     * @throws InvalidInputException if the day lacks the visit, or the plan makes it
     */
    public static List<Offer> of(Day day, Plan plan, Basis basis, String visit, LegSource source) {
        TiedVisits tied = new TiedVisits(day.visits());
        int index = tied.indexOf(visit);
        if (index == TiedVisits.NONE) {
            throw new InvalidInputException("visit", "no visit of this day has the id \"" + visit + "\"");
        }
        Set<Integer> made = basis.former().stream()
                .flatMap(route -> route.visits().stream())
                .map(stop -> tied.indexOf(stop.place()))
                .collect(Collectors.toSet());
        if (made.contains(index)) {
            throw new InvalidInputException("visit", "\"" + visit + "\" has a place in this plan already");
        }
        List<Integer> visits = Needs.of(Problems.ties(new RestOfDay(Workload.of(day, basis))), index).stream()
                .filter(member -> !made.contains(member))
                .toList();
        if (visits.size() > 2) {
            return List.of();
        }
        List<Pin> others = basis.pins().stream()
                .filter(pin -> !visits.contains(tied.indexOf(pin.visit())))
                .toList();
        return new Offers(day, plan, basis.withPins(others), visits, source).best();
    }

    private List<Offer> best() {
        List<BrokenRule> brokenAnyway = PlanVerifier.brokenRules(day, basis, without, lengths);
        return timer.offers(orders, visits.get(0), WANTED)
                .map(this::planOf)
                .filter(plan -> brokenAnyway.containsAll(PlanVerifier.brokenRules(day, basis, plan, lengths)))
                .limit(WANTED)
                .map(this::offer)
                .sorted(Comparator.comparingLong(Offer::costSeconds))
                .toList();
    }

    private Offer offer(Plan plan) {
        Offer.Place own = placeIn(plan, visits.get(0));
        Stop stop = plan.routes().stream()
                .flatMap(route -> route.visits().stream())
                .filter(made -> made.place().equals(own.visit()))
                .findFirst()
                .orElseThrow();
        return new Offer(
                own.caregiver(),
                own.after(),
                stop.start(),
                stop.end(),
                plan.totals().travelSeconds() - without.totals().travelSeconds(),
                spent(plan) - spent(without),
                (int) Changes.between(without, plan).stream()
                        .filter(change -> change.kind() == Change.Kind.RETIMED)
                        .count(),
                visits.size() == 1 ? null : placeIn(plan, visits.get(1)));
    }

    private Offer.Place placeIn(Plan plan, int index) {
        String visit = day.visits().get(index).id();
        for (Route route : plan.routes()) {
            List<String> made = route.visits().stream().map(Stop::place).toList();
            int position = made.indexOf(visit);
            if (position >= 0) {
                return new Offer.Place(visit, route.caregiver(), position == 0 ? null : made.get(position - 1));
            }
        }
        throw new IllegalStateException("An offer lacks visit " + index);
    }

    private Plan planOf(TimedOrders timed) {
        return Plans.unsimulated(day, basis, edit.schedule(timed), "", lengths);
    }

    private static long spent(Plan plan) {
        return plan.totals().costSeconds()
                - requireNonNull(plan.totals().costParts()).unvisited();
    }
}

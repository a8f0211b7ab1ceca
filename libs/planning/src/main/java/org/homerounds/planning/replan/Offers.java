package org.homerounds.planning.replan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.homerounds.model.plan.Stop;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.LegSource;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.planning.replan.Openings.Opening;

/** Finds the cheapest places for a visit that a plan does not make, with its partner if two start together. Each is verified. */
public final class Offers {
    private static final int WANTED = 3;

    /** A place that suits its own route can still fail through a tie. */
    private static final int MOST_TRIES = 40;

    private final Day day;
    private final Basis basis;
    private final HandEdit edit;
    private final List<List<Integer>> orders;
    private final Function<Leg, LegLength> lengths;
    private final Timetabler timetabler;
    private final Openings openings;
    private final Plan without;
    private final List<BrokenRule> brokenAnyway;

    private Offers(Day day, Plan plan, Basis basis, List<Integer> visits, LegSource source) {
        this.day = day;
        this.basis = basis;
        edit = new HandEdit(day, plan, basis);
        orders = edit.remainder().formerOrders();
        Set<Leg> legs = Timetabler.legs(edit.workload(), edit.remainder(), orders);
        visits.forEach(visit -> legs.addAll(Openings.legs(edit.remainder(), visit)));
        lengths = source.measure(legs);
        timetabler = new Timetabler(edit.remainder(), lengths);
        openings = new Openings(edit.remainder(), lengths, timetabler);
        without = planOf(orders);
        brokenAnyway = PlanVerifier.brokenRules(day, basis, without, lengths);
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
        Set<String> made = basis.former().stream()
                .flatMap(route -> route.visits().stream())
                .map(Stop::place)
                .collect(Collectors.toSet());
        if (made.contains(visit)) {
            throw new InvalidInputException("visit", "\"" + visit + "\" has a place in this plan already");
        }
        List<Integer> visits = IntStream.concat(
                        IntStream.of(index),
                        IntStream.range(0, day.visits().size())
                                .filter(other -> other != index && tied.leader(other) == tied.leader(index))
                                .filter(other ->
                                        !made.contains(day.visits().get(other).id())))
                .boxed()
                .toList();
        if (visits.size() > 2) {
            return List.of();
        }
        List<Pin> others = basis.pins().stream()
                .filter(pin -> !visits.contains(tied.indexOf(pin.visit())))
                .toList();
        return new Offers(
                        day,
                        plan,
                        new Basis(basis.now(), basis.absent(), others, basis.former(), basis.whereabouts()),
                        visits,
                        source)
                .best(visits);
    }

    private List<Offer> best(List<Integer> visits) {
        List<List<Opening>> choices = new ArrayList<>(
                visits.size() == 1
                        ? openings.of(visits.get(0)).stream().map(List::of).toList()
                        : new Meetings(openings).of(visits.get(0), visits.get(1)));
        List<Offer> offers = new ArrayList<>();
        Set<Set<Integer>> offered = new HashSet<>();
        for (int tries = 0; tries < MOST_TRIES && offers.size() < WANTED && !choices.isEmpty(); tries++) {
            List<Opening> choice = choices.stream()
                    .filter(own -> !offered.contains(caregivers(own)))
                    .findFirst()
                    .orElse(choices.get(0));
            choices.remove(choice);
            verified(choice).ifPresent(offer -> {
                offers.add(offer);
                offered.add(caregivers(choice));
                // The same two in each other's roles are no further choice.
                choices.removeIf(other -> gaps(other).equals(gaps(choice)));
            });
        }
        offers.sort(Comparator.comparingLong(Offer::costSeconds));
        return offers;
    }

    private static Set<Integer> caregivers(List<Opening> choice) {
        return choice.stream().map(Opening::caregiver).collect(Collectors.toSet());
    }

    private static Map<Integer, Integer> gaps(List<Opening> choice) {
        return choice.stream().collect(Collectors.toMap(Opening::caregiver, Opening::position));
    }

    private Optional<Offer> verified(List<Opening> choice) {
        List<List<Integer>> grown = new ArrayList<>(orders);
        choice.forEach(opening -> grown.set(opening.caregiver(), openings.order(opening)));
        Plan plan = planOf(grown);
        if (!brokenAnyway.containsAll(PlanVerifier.brokenRules(day, basis, plan, lengths))) {
            return Optional.empty();
        }
        Offer.Place own = placeIn(plan, choice.get(0));
        Stop stop = visitsOf(plan, own.caregiver()).stream()
                .filter(made -> made.place().equals(own.visit()))
                .findFirst()
                .orElseThrow();
        return Optional.of(new Offer(
                own.caregiver(),
                own.after(),
                stop.start(),
                stop.end(),
                plan.totals().travelSeconds() - without.totals().travelSeconds(),
                spent(plan) - spent(without),
                (int) Changes.between(without, plan).stream()
                        .filter(change -> change.kind() == Change.Kind.RETIMED)
                        .count(),
                choice.size() == 1 ? null : placeIn(plan, choice.get(1))));
    }

    private Offer.Place placeIn(Plan plan, Opening opening) {
        String visit = day.visits().get(opening.visit()).id();
        String caregiver = day.caregivers().get(opening.caregiver()).id();
        List<String> made = visitsOf(plan, caregiver).stream().map(Stop::place).toList();
        int index = made.indexOf(visit);
        return new Offer.Place(visit, caregiver, index == 0 ? null : made.get(index - 1));
    }

    private static List<Stop> visitsOf(Plan plan, String caregiver) {
        return plan.routes().stream()
                .filter(route -> route.caregiver().equals(caregiver))
                .flatMap(route -> route.visits().stream())
                .toList();
    }

    private Plan planOf(List<List<Integer>> all) {
        return Plans.unsimulated(day, basis, edit.schedule(timetabler.amended(all), all), "", lengths);
    }

    private static long spent(Plan plan) {
        return plan.totals().costSeconds()
                - requireNonNull(plan.totals().costParts()).unvisited();
    }
}

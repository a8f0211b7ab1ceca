package org.homerounds.model.week;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Pin;

/**
 * Days of one centre that are planned together. An id that recurs is the same visit or caregiver.
 *
 * @param days in order, within {@link WeekLimits#DAYS} dates from any weekday, each with its fixed visits
 */
public record Week(
        ZoneId timeZone, Centre centre, List<Day> days, List<MovableVisit> movableVisits, List<Contract> contracts) {
    public Week {
        days = List.copyOf(days);
        movableVisits = List.copyOf(movableVisits);
        contracts = List.copyOf(contracts);
    }

    public Week withDays(List<Day> others) {
        return new Week(timeZone, centre, others, movableVisits, contracts);
    }

    public Week withMovableVisits(List<MovableVisit> others) {
        return new Week(timeZone, centre, days, others, contracts);
    }

    public Week withContracts(List<Contract> others) {
        return new Week(timeZone, centre, days, movableVisits, others);
    }

    public List<LocalDate> dates() {
        return days.stream().map(Day::date).toList();
    }

    public LocalDate firstDate() {
        return days.get(0).date();
    }

    public LocalDate lastDate() {
        return days.get(days.size() - 1).date();
    }

    /** The ids of all who work on any day, in the order of their first shifts. */
    public List<String> caregivers() {
        return days.stream()
                .flatMap(day -> day.caregivers().stream())
                .map(Caregiver::id)
                .distinct()
                .toList();
    }

    /** A day of this week with, after its own visits, every movable one that may fall on it. */
    public Day withCandidates(Day day) {
        return withMovables(day, any -> true);
    }

    /** The list that a plan of this week is for: the date's own visits, then the movable ones that the plan names. */
    public Day dayOf(WeekPlan.DayPlan planned) {
        Set<String> named = new HashSet<>();
        planned.plan().routes().forEach(route -> route.visits().forEach(stop -> named.add(stop.place())));
        planned.plan().unvisited().forEach(left -> named.add(left.visit()));
        return withMovables(days.get(dates().indexOf(planned.date())), named::contains);
    }

    /** A date's basis less the pins of the movable visits that its list has not got. */
    public static Basis basisFor(Day day, Basis basis) {
        Set<String> listed = day.visits().stream().map(Visit::id).collect(Collectors.toSet());
        List<Pin> pins = basis.pins().stream()
                .filter(pin -> listed.contains(pin.visit()))
                .toList();
        return basis.withPins(pins);
    }

    Day withMovables(Day day, Predicate<String> chosen) {
        Set<String> others = movableVisits.stream()
                .filter(entry -> entry.mayFallOn(day.date()) && !chosen.test(entry.id()))
                .map(MovableVisit::id)
                .collect(Collectors.toSet());
        Stream<Visit> movable = movableVisits.stream()
                .filter(entry -> entry.mayFallOn(day.date()) && chosen.test(entry.id()))
                .map(entry -> entry.on(day, firstDate()).untiedFrom(others));
        return day.withVisits(Stream.concat(day.visits().stream(), movable).toList());
    }
}

package org.homerounds.model.week;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.work.Schedule;

/** Turns a week's schedule back into its people, places and times. It takes the schedule at its word. */
public final class WeekPlans {
    /** Where a movable visit stands on a date on which it is due and not made. It is among the shortfalls either way. */
    public enum Missed {
        /** In no day's list or plan. */
        UNLISTED,
        /** In that day's list, and among its plan's unvisited. */
        LISTED
    }

    /** A date's list with some of its movable visits, and its schedule in the numbers of that list. */
    private record Chosen(Day day, Basis basis, Schedule schedule) {}

    private final Week week;
    private final Map<LocalDate, Basis> bases;
    private final WeekSchedule schedule;
    private final WeekPlaces places;

    public WeekPlans(Week week, WeekSchedule schedule) {
        this(week, Map.of(), schedule);
    }

    /** @param bases as they were given to {@link WeekWorkload#of} */
    public WeekPlans(Week week, Map<LocalDate, Basis> bases, WeekSchedule schedule) {
        Objects.checkIndex(week.days().size() - 1, schedule.days().size());
        this.week = week;
        this.bases = bases;
        this.schedule = schedule;
        places = new WeekPlaces(week);
    }

    /** The legs between the {@link WeekPlaces} whose lengths {@link #assemble} and the verifier ask for. */
    public Set<Leg> legs() {
        return IntStream.range(0, week.days().size())
                .mapToObj(d -> chosen(d, Missed.LISTED))
                .flatMap(chosen -> Plans.legs(chosen.day(), chosen.basis(), chosen.schedule()).stream()
                        .map(places.legsOf(chosen.day())))
                .collect(Collectors.toSet());
    }

    public WeekPlan assemble(String travelSource, Function<Leg, LegLength> lengths, Missed missed) {
        List<WeekPlan.DayPlan> days = new ArrayList<>();
        Map<LocalDate, Plan> inFull = new TreeMap<>();
        int unlisted = 0;
        for (int d = 0; d < week.days().size(); d++) {
            Chosen chosen = chosen(d, missed);
            Plan plan = Plans.assemble(
                    chosen.day(), chosen.basis(), chosen.schedule(), travelSource, lengthsOn(chosen, lengths));
            days.add(new WeekPlan.DayPlan(chosen.day().date(), plan));
            int hidden =
                    schedule.days().get(d).leftOut().size() - plan.unvisited().size();
            unlisted += hidden;
            if (hidden > 0) {
                Chosen all = chosen(d, Missed.LISTED);
                plan = Plans.unsimulated(all.day(), all.basis(), all.schedule(), travelSource, lengthsOn(all, lengths));
            }
            inFull.put(chosen.day().date(), plan);
        }
        return new WeekPlan(days, shortfalls(inFull), new WeekMeasures(week, days).totals(unlisted));
    }

    private Function<Leg, LegLength> lengthsOn(Chosen chosen, Function<Leg, LegLength> lengths) {
        return lengths.compose(places.legsOf(chosen.day()));
    }

    private Chosen chosen(int index, Missed missed) {
        Day own = week.days().get(index);
        List<Visit> candidates = week.withCandidates(own).visits();
        Schedule given = schedule.days().get(index);
        Basis basis = bases.getOrDefault(own.date(), Basis.NONE);
        Set<String> ids = new HashSet<>();
        given.rounds().stream()
                .flatMap(round -> round.slots().stream())
                .filter(slot -> slot.kind() == StopKind.VISIT)
                .forEach(slot -> ids.add(candidates.get(slot.place() - 1).id()));
        if (missed == Missed.LISTED) {
            given.leftOut().forEach(left -> ids.add(candidates.get(left.visit()).id()));
        }
        Day day = week.withMovables(own, ids::contains);
        TiedVisits listed = new TiedVisits(day.visits());
        IntUnaryOperator renumber =
                visit -> listed.indexOf(candidates.get(visit).id());
        return new Chosen(day, Week.basisFor(day, basis), renumbered(given, renumber));
    }

    private static Schedule renumbered(Schedule given, IntUnaryOperator visits) {
        UnaryOperator<Schedule.Slot> moved = slot -> new Schedule.Slot(
                slot.kind(), slot.place() == 0 ? 0 : visits.applyAsInt(slot.place() - 1) + 1, slot.start(), slot.end());
        return new Schedule(
                given.rounds().stream()
                        .map(round -> new Schedule.Round(
                                round.caregiver(),
                                round.slots().stream().map(moved).toList()))
                        .toList(),
                given.leftOut().stream()
                        .map(left ->
                                new Schedule.LeftOut(visits.applyAsInt(left.visit()), left.reason(), left.advice()))
                        .filter(left -> left.visit() != TiedVisits.NONE)
                        .toList());
    }

    private List<WeekPlan.Shortfall> shortfalls(Map<LocalDate, Plan> plans) {
        List<WeekPlan.Shortfall> shortfalls = new ArrayList<>();
        for (MovableVisit entry : week.movableVisits()) {
            TreeMap<LocalDate, Unvisited> missed = new TreeMap<>();
            plans.forEach((date, plan) -> plan.unvisited().stream()
                    .filter(left -> left.visit().equals(entry.id()) && entry.mayFallOn(date))
                    .forEach(left -> missed.put(date, left)));
            if (!missed.isEmpty()) {
                int made = (int) plans.entrySet().stream()
                        .filter(day -> entry.mayFallOn(day.getKey()))
                        .flatMap(day -> day.getValue().routes().stream())
                        .flatMap(route -> route.visits().stream())
                        .filter(stop -> stop.place().equals(entry.id()))
                        .count();
                Unvisited first = missed.firstEntry().getValue();
                shortfalls.add(new WeekPlan.Shortfall(
                        entry.id(),
                        made + missed.size(),
                        made,
                        List.copyOf(missed.keySet()),
                        first.reason(),
                        first.message()));
            }
        }
        return shortfalls;
    }
}

package org.homerounds.model.verify;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.week.MovableVisit;
import org.homerounds.model.week.Week;
import org.homerounds.model.week.WeekPlaces;
import org.homerounds.model.week.WeekPlan;

/**
 * Checks a finished week against its document: each day as the {@link PlanVerifier} does, then the dates of movable
 * visits, and the contracts. It too shares nothing with the search or its workload.
 */
public final class WeekVerifier {
    private final Week week;
    private final WeekPlan plan;
    private final List<String> faults = new ArrayList<>();

    private WeekVerifier(Week week, WeekPlan plan) {
        this.week = week;
        this.plan = plan;
    }

    public static List<String> faults(Week week, WeekPlan plan, Function<Leg, LegLength> lengths) {
        return faults(week, Map.of(), plan, lengths);
    }

    /**
     * The message of every broken rule, which names caregivers and visits by id.
     *
     * @param lengths of legs between the {@link WeekPlaces}
     */
    public static List<String> faults(
            Week week, Map<LocalDate, Basis> bases, WeekPlan plan, Function<Leg, LegLength> lengths) {
        if (!plan.days().stream().map(WeekPlan.DayPlan::date).toList().equals(week.dates())) {
            return List.of("not every date has exactly one plan, in order");
        }
        WeekVerifier verifier = new WeekVerifier(week, plan);
        WeekPlaces places = new WeekPlaces(week);
        for (WeekPlan.DayPlan planned : plan.days()) {
            Day day = week.dayOf(planned);
            Basis basis = Week.basisFor(day, bases.getOrDefault(day.date(), Basis.NONE));
            PlanVerifier.brokenRules(day, basis, planned.plan(), lengths.compose(places.legsOf(day)))
                    .forEach(broken -> verifier.faults.add(day.date() + ": " + broken.message()));
        }
        verifier.checkMovableVisits();
        verifier.faults.addAll(WeekContractCheck.faults(week, plan));
        return verifier.faults;
    }

    private void checkMovableVisits() {
        Map<String, List<LocalDate>> madeOn = new HashMap<>();
        for (WeekPlan.DayPlan planned : plan.days()) {
            planned.plan().routes().stream()
                    .flatMap(route -> route.visits().stream())
                    .forEach(stop -> madeOn.computeIfAbsent(stop.place(), unseen -> new ArrayList<>())
                            .add(planned.date()));
        }
        List<WeekPlan.Shortfall> unclaimed = new ArrayList<>(plan.shortfalls());
        for (MovableVisit entry : week.movableVisits()) {
            List<LocalDate> made = madeOn.getOrDefault(entry.id(), List.of()).stream()
                    .filter(entry::mayFallOn)
                    .toList();
            List<LocalDate> due = new ArrayList<>(made);
            unclaimed.stream()
                    .filter(reported -> reported.visit().equals(entry.id())
                            && reported.missedOn().stream().allMatch(entry::mayFallOn)
                            && reported.made() == made.size()
                            && reported.due()
                                    == made.size() + reported.missedOn().size())
                    .findFirst()
                    .ifPresent(reported -> {
                        unclaimed.remove(reported);
                        due.addAll(reported.missedOn());
                    });
            if (!meets(entry, due.stream().sorted().toList())) {
                faults.add(entry.id() + " is made on " + made + ", which with its shortfall is no choice of its dates");
            }
        }
        unclaimed.forEach(reported -> faults.add("the shortfall of " + reported.visit() + " is misstated"));
    }

    private static boolean meets(MovableVisit entry, List<LocalDate> dates) {
        for (int i = 1; i < dates.size(); i++) {
            if (dates.get(i - 1).plusDays(entry.minDaysApart()).isAfter(dates.get(i))) {
                return false;
            }
        }
        return entry.patterns().isEmpty()
                ? dates.size() == entry.times()
                : entry.patterns().stream()
                        .anyMatch(pattern -> Set.copyOf(pattern).equals(Set.copyOf(dates)));
    }
}

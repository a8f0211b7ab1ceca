package org.homerounds.model.week;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Totals;

/** Adds up a week's plans. */
final class WeekMeasures {
    private final Week week;
    private final List<WeekPlan.DayPlan> days;
    private final Map<String, Set<String>> faces = new HashMap<>();
    private final Map<String, IntSummaryStatistics> starts = new HashMap<>();
    private final Map<String, Map<LocalDate, Long>> work = new HashMap<>();
    private long late;

    WeekMeasures(Week week, List<WeekPlan.DayPlan> days) {
        this.week = week;
        this.days = days;
        for (WeekPlan.DayPlan planned : days) {
            Day day = week.dayOf(planned);
            Map<String, Visit> visits = day.visits().stream().collect(Collectors.toMap(Visit::id, visit -> visit));
            for (Route route : planned.plan().routes()) {
                work.computeIfAbsent(route.caregiver(), unseen -> new HashMap<>())
                        .put(day.date(), work(route));
                route.visits().forEach(stop -> add(day, route, requireNonNull(visits.get(stop.place())), stop));
            }
        }
    }

    private void add(Day day, Route route, Visit visit, Stop stop) {
        faces.computeIfAbsent(WeekTotals.patientOf(visit), unseen -> new HashSet<>())
                .add(route.caregiver());
        starts.computeIfAbsent(visit.id(), unseen -> new IntSummaryStatistics()).accept((int)
                Duration.between(day.date().atStartOfDay(), stop.start().toLocalDateTime())
                        .toSeconds());
        if (visit.preferredLatestStart() != null) {
            Timeline timeline = day.timeline();
            late += Math.max(0, timeline.second(stop.start()) - timeline.second(visit.preferredLatestStart()));
        }
    }

    private static long work(Route route) {
        List<Stop> stops = route.stops();
        long breaks = stops.stream()
                .filter(stop -> stop.kind() == StopKind.BREAK || stop.kind() == StopKind.OFF)
                .mapToLong(stop -> Duration.between(stop.start(), stop.end()).toSeconds())
                .sum();
        return Duration.between(
                                stops.get(0).start(),
                                stops.get(stops.size() - 1).end())
                        .toSeconds()
                - breaks;
    }

    /** @param unlisted the times that movable visits fall short and stand in no plan */
    WeekTotals totals(int unlisted) {
        return new WeekTotals(
                (int) sum(Totals::visited),
                (int) sum(Totals::unvisited) + unlisted,
                sum(Totals::travelSeconds),
                sum(totals -> requireNonNullElse(totals.waitingSeconds(), 0L)),
                late,
                faces.values().stream().mapToInt(Set::size).average().orElse(0),
                starts.values().stream()
                        .filter(times -> times.getCount() > 1)
                        .mapToInt(times -> times.getMax() - times.getMin() <= WeekTotals.STEADY_SECONDS ? 1 : 0)
                        .average()
                        .orElse(1),
                week.caregivers().stream().flatMap(this::hours).toList());
    }

    private long sum(ToLongFunction<Totals> figure) {
        return days.stream().map(day -> day.plan().totals()).mapToLong(figure).sum();
    }

    private Stream<WeekTotals.Hours> hours(String caregiver) {
        List<Contract.Limit> limits = week.contracts().stream()
                .filter(contract -> contract.caregiver().equals(caregiver))
                .flatMap(contract -> contract.limits(week).stream())
                .toList();
        return limits.isEmpty()
                ? Stream.of(new WeekTotals.Hours(
                        caregiver, week.firstDate(), week.lastDate(), worked(caregiver, any -> true), 0, null))
                : limits.stream()
                        .map(limit -> new WeekTotals.Hours(
                                caregiver,
                                limit.from(),
                                limit.to(),
                                worked(caregiver, limit::covers),
                                limit.otherSeconds(),
                                limit.maxSeconds()));
    }

    private long worked(String caregiver, Predicate<LocalDate> on) {
        return work.getOrDefault(caregiver, Map.of()).entrySet().stream()
                .filter(day -> on.test(day.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }
}

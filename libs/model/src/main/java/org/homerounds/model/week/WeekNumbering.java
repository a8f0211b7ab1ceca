package org.homerounds.model.week;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.work.Workload;

/** Strips a week down to its {@link WeekWorkload}. */
final class WeekNumbering {
    private final Week week;
    private final Map<LocalDate, Basis> bases;
    private final List<LocalDate> dates;
    private final List<Day> lists;
    private final List<TiedVisits> indexes;
    private final List<String> caregivers;
    private final WeekPlaces places;
    private final Timeline timeline;
    private final Map<String, Integer> series = new HashMap<>();
    private final Map<String, Integer> patients = new HashMap<>();
    private final Map<List<Integer>, Integer> patterns = new LinkedHashMap<>();

    WeekNumbering(Week week, Map<LocalDate, Basis> bases) {
        if (bases.values().stream()
                .anyMatch(basis -> basis.now() != null || !basis.former().isEmpty())) {
            throw new IllegalArgumentException("A week is planned around absences and pins alone");
        }
        this.week = week;
        this.bases = bases;
        dates = week.dates();
        lists = week.days().stream().map(week::withCandidates).toList();
        indexes = lists.stream().map(day -> new TiedVisits(day.visits())).toList();
        caregivers = week.caregivers();
        places = new WeekPlaces(week);
        timeline = week.days().get(0).timeline();
    }

    WeekWorkload workload() {
        List<WeekWorkload.Daily> days = lists.stream().map(this::daily).toList();
        List<WeekWorkload.Movable> movables =
                MovableTies.groups(week).stream().map(this::movable).toList();
        return new WeekWorkload(
                days,
                movables,
                List.copyOf(patterns.keySet()),
                week.contracts().stream().flatMap(this::allowances).toList(),
                week.contracts().stream().map(this::rest).toList());
    }

    private WeekWorkload.Daily daily(Day day) {
        return new WeekWorkload.Daily(
                Workload.of(day, basis(day.date())),
                timeline.second(day.timeline().time(0)),
                day.timeline().second(day.date().atTime(LocalTime.NOON)),
                places.rows(day),
                day.caregivers().stream()
                        .map(caregiver -> caregivers.indexOf(caregiver.id()))
                        .toList(),
                day.visits().stream().map(visit -> number(series, visit.id())).toList(),
                day.visits().stream()
                        .map(visit -> number(patients, WeekTotals.patientOf(visit)))
                        .toList());
    }

    private Basis basis(LocalDate date) {
        return bases.getOrDefault(date, Basis.NONE);
    }

    private static <T> int number(Map<T, Integer> numbers, T key) {
        return numbers.computeIfAbsent(key, unseen -> numbers.size());
    }

    private WeekWorkload.Movable movable(List<MovableVisit> group) {
        Set<String> ids = group.stream().map(MovableVisit::id).collect(Collectors.toSet());
        int pinned = days(date -> basis(date).pins().stream().anyMatch(pin -> ids.contains(pin.visit())));
        TreeMap<Integer, List<Integer>> byPinsKept = group.get(0).choices(dates).stream()
                .map(choice -> days(choice::contains))
                .collect(Collectors.groupingBy(
                        days -> Integer.bitCount(days & pinned), TreeMap::new, Collectors.toList()));
        return new WeekWorkload.Movable(
                group.stream().map(this::indexesOf).toList(),
                number(patterns, byPinsKept.lastEntry().getValue()),
                days(date -> group.stream().anyMatch(entry -> entry.usualDates().contains(date))));
    }

    private List<Integer> indexesOf(MovableVisit entry) {
        return IntStream.range(0, dates.size())
                .mapToObj(d -> entry.mayFallOn(dates.get(d)) ? indexes.get(d).indexOf(entry.id()) : WeekWorkload.ABSENT)
                .toList();
    }

    private int days(Predicate<LocalDate> among) {
        return IntStream.range(0, dates.size())
                .filter(d -> among.test(dates.get(d)))
                .map(d -> 1 << d)
                .sum();
    }

    private Stream<WeekWorkload.Allowance> allowances(Contract contract) {
        return contract.limits(week).stream()
                .map(limit ->
                        new WeekWorkload.Allowance(caregivers.indexOf(contract.caregiver()), days(limit::covers), (int)
                                Math.max(0, limit.maxSeconds() - limit.otherSeconds())));
    }

    private WeekWorkload.Rest rest(Contract contract) {
        return new WeekWorkload.Rest(
                caregivers.indexOf(contract.caregiver()),
                (int) Math.ceil(contract.minRestHours() * 3600),
                contract.otherWork().stream()
                        .map(work -> new Workload.Span(timeline.second(work.start()), timeline.second(work.end())))
                        .toList());
    }
}

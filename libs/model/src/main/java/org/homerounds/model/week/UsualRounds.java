package org.homerounds.model.week;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Usual;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Who makes each visit and when, as a week's plans have it. Later days and weeks that are given these stay near them.
 *
 * @param rounds by the visit's id
 */
public record UsualRounds(Map<String, Round> rounds) {
    public static final int KEPT_MINUTES = 15;
    /**
     * One visit's.
     *
     * @param caregivers the most frequent first
     * @param start the median
     * @param weekdays as it was last made on each
     */
    public record Round(List<String> caregivers, LocalTime start, Map<DayOfWeek, Call> weekdays) {
        public Round {
            caregivers = List.copyOf(caregivers);
            weekdays = Collections.unmodifiableMap(new TreeMap<>(weekdays));
        }
    }

    /** One making of a visit. */
    public record Call(String caregiver, LocalTime start) {}

    public UsualRounds {
        rounds = Collections.unmodifiableMap(new TreeMap<>(rounds));
    }

    /** @param days in order */
    public static UsualRounds of(List<WeekPlan.DayPlan> days) {
        Map<String, Map<LocalDate, Call>> calls = new HashMap<>();
        for (WeekPlan.DayPlan day : days) {
            for (Route route : day.plan().routes()) {
                route.visits()
                        .forEach(stop -> calls.computeIfAbsent(stop.place(), unseen -> new TreeMap<>())
                                .put(
                                        day.date(),
                                        new Call(route.caregiver(), stop.start().toLocalTime())));
            }
        }
        Map<String, Round> rounds = new HashMap<>();
        calls.forEach((visit, own) -> rounds.put(visit, round(own)));
        return new UsualRounds(rounds);
    }

    private static Round round(Map<LocalDate, Call> calls) {
        List<String> makers = calls.values().stream().map(Call::caregiver).toList();
        List<LocalTime> starts =
                calls.values().stream().map(Call::start).sorted().toList();
        Map<DayOfWeek, Call> weekdays = new HashMap<>();
        calls.forEach((date, call) -> weekdays.put(date.getDayOfWeek(), call));
        return new Round(
                makers.stream()
                        .distinct()
                        .sorted(Comparator.comparingInt(maker -> -Collections.frequency(makers, maker)))
                        .toList(),
                starts.get(starts.size() / 2),
                weekdays);
    }

    /**
     * From 0 to 1: of the visits in these plans that have a round, those that are made by their weekday's caregiver, within
     * {@link #KEPT_MINUTES} of its start.
     */
    public double shareKept(List<WeekPlan.DayPlan> days) {
        return days.stream()
                .flatMap(day -> day.plan().routes().stream()
                        .flatMap(route -> route.visits().stream()
                                .filter(stop -> rounds.containsKey(stop.place()))
                                .map(stop -> isKept(day.date(), route, stop))))
                .mapToInt(kept -> kept ? 1 : 0)
                .average()
                .orElse(0);
    }

    private boolean isKept(LocalDate date, Route route, Stop stop) {
        Call call = requireNonNull(rounds.get(stop.place())).weekdays().get(date.getDayOfWeek());
        return call != null
                && call.caregiver().equals(route.caregiver())
                && Math.abs(Duration.between(call.start(), stop.start().toLocalTime())
                                .toSeconds())
                        <= 60 * KEPT_MINUTES;
    }

    /**
     * Gives each visit the caregiver and start of its weekday. Where it has none, or that caregiver is off, it gets those of
     * its caregivers who work. What a visit already says of its usual caregivers or start stands.
     */
    public Day applyTo(Day day) {
        Set<String> working = day.caregivers().stream().map(Caregiver::id).collect(Collectors.toSet());
        return day.withVisits(day.visits().stream()
                .map(visit -> taught(visit, day.date(), day.date().getDayOfWeek(), working))
                .toList());
    }

    /** The same for each day. A movable visit gets its caregivers and start, and the dates of its weekdays as usual ones. */
    public Week applyTo(Week week) {
        Set<String> working = Set.copyOf(week.caregivers());
        return week.withDays(week.days().stream().map(this::applyTo).toList())
                .withMovableVisits(week.movableVisits().stream()
                        .map(entry -> withUsualDates(entry, week)
                                .withVisit(taught(entry.visit(), week.firstDate(), null, working)))
                        .toList());
    }

    private MovableVisit withUsualDates(MovableVisit entry, Week week) {
        Round round = rounds.get(entry.id());
        return round == null || !entry.usualDates().isEmpty()
                ? entry
                : entry.withUsualDates(week.dates().stream()
                        .filter(date ->
                                entry.mayFallOn(date) && round.weekdays().containsKey(date.getDayOfWeek()))
                        .toList());
    }

    private Visit taught(Visit visit, LocalDate date, @Nullable DayOfWeek weekday, Set<String> working) {
        Round round = rounds.get(visit.id());
        if (round == null) {
            return visit;
        }
        Call call = weekday == null ? null : round.weekdays().get(weekday);
        Predicate<String> available = id ->
                working.contains(id) && !visit.wishes().refusedCaregivers().contains(id);
        List<String> caregivers = call != null && available.test(call.caregiver())
                ? List.of(call.caregiver())
                : round.caregivers().stream().filter(available).toList();
        Usual own = visit.wishes().usual();
        return visit.withUsual(new Usual(
                own.caregivers().isEmpty() ? caregivers : own.caregivers(),
                own.start() != null ? own.start() : start(visit, date, call == null ? round.start() : call.start())));
    }

    /** A time of day falls on whichever date puts it in a window, as at night. One that fits no window has lapsed. */
    private static @Nullable LocalDateTime start(Visit visit, LocalDate date, LocalTime time) {
        return Stream.of(date, date.plusDays(1), date.minusDays(1))
                .map(on -> on.atTime(time))
                .filter(start -> visit.windows().isEmpty()
                        || visit.windows().stream()
                                .anyMatch(window -> !start.isBefore(window.earliestStart())
                                        && !start.isAfter(window.latestStart())))
                .findFirst()
                .orElse(null);
    }
}

package org.homerounds.intake.registers;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;

/**
 * The dates on which movable visits stand. The stored days are the only record of that, so a visit stays where they
 * have it, and is dealt to the days that are not stored yet.
 *
 * @param held by date, the ids of a stored day's visits; of a week and of those before and after it
 */
public record Placements(Map<LocalDate, Set<String>> held, LocalDate today) {
    /** @param staffed whether anybody works on a date */
    List<LocalDate> datesOf(Movable movable, Predicate<LocalDate> staffed) {
        String id = movable.id();
        return Collections.min(
                movable.patterns(),
                Comparator.<List<LocalDate>>comparingLong(
                                dates -> count(dates, date -> date.isBefore(today) && !holds(date, id)))
                        .thenComparingLong(dates -> -count(dates, date -> holds(date, id)))
                        .thenComparingLong(dates -> count(dates, date -> held.containsKey(date) && !holds(date, id)))
                        .thenComparing(dates -> !keepsApart(movable, dates))
                        .thenComparingLong(dates -> count(dates, staffed.negate()))
                        .thenComparingLong(dates -> -count(dates, date -> holds(date.minusWeeks(1), id)))
                        .thenComparingInt(dates -> -Rhythm.leastGap(weekdays(dates)))
                        .thenComparingLong(dates -> lot(id, dates)));
    }

    /** Whether these dates of one week lie far enough from the visit's dates in other weeks. */
    public boolean keepsApart(Movable movable, List<LocalDate> dates) {
        return held.keySet().stream()
                .filter(other -> holds(other, movable.id()))
                .allMatch(other -> dates.stream()
                        .allMatch(date -> Weekday.MON.in(date).equals(Weekday.MON.in(other))
                                || Math.abs(ChronoUnit.DAYS.between(date, other)) >= movable.minDaysApart()));
    }

    public boolean holds(LocalDate date, String visit) {
        return held.getOrDefault(date, Set.of()).contains(visit);
    }

    /** As they are once this day is stored. */
    public Placements with(Day day) {
        Map<LocalDate, Set<String>> more = new HashMap<>(held);
        more.put(day.date(), day.visits().stream().map(Visit::id).collect(Collectors.toSet()));
        return new Placements(more, today);
    }

    private static long count(List<LocalDate> dates, Predicate<LocalDate> test) {
        return dates.stream().filter(test).count();
    }

    private static List<Weekday> weekdays(List<LocalDate> dates) {
        return dates.stream().map(Weekday::of).toList();
    }

    /** Spreads a centre's visits over the week, and alike in every week. */
    private static long lot(String id, List<LocalDate> dates) {
        return new SplittableRandom((id + weekdays(dates)).hashCode()).nextLong();
    }
}

package org.homerounds.model.week;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;

/**
 * A visit whose dates the search chooses. Entries may share an id, with each other or a fixed visit, where they share
 * no date. One that is tied to another movable visit has the same choice of dates, and gets the same ones.
 *
 * @param visit with its times as on the week's first date. It may name any caregiver of the week.
 * @param times how often it is due; with patterns, the length of the longest
 * @param dates those that it may fall on; empty for any, or where it has patterns
 * @param patterns lists of dates of which one is chosen; empty to choose by times, spacing and dates
 * @param usualDates any other date costs a little; empty if it has none
 */
public record MovableVisit(
        Visit visit,
        int times,
        int minDaysApart,
        List<LocalDate> dates,
        List<List<LocalDate>> patterns,
        List<LocalDate> usualDates) {
    public MovableVisit {
        dates = List.copyOf(dates);
        patterns = patterns.stream().map(List::copyOf).toList();
        usualDates = List.copyOf(usualDates);
    }

    public static MovableVisit timesOn(Visit visit, int times, int minDaysApart, List<LocalDate> dates) {
        return new MovableVisit(visit, times, minDaysApart, dates, List.of(), List.of());
    }

    public static MovableVisit onOneOf(Visit visit, List<List<LocalDate>> patterns) {
        int longest = patterns.stream().mapToInt(List::size).max().orElse(0);
        return new MovableVisit(visit, longest, 1, List.of(), patterns, List.of());
    }

    public MovableVisit withVisit(Visit other) {
        return new MovableVisit(other, times, minDaysApart, dates, patterns, usualDates);
    }

    public MovableVisit withUsualDates(List<LocalDate> usual) {
        return new MovableVisit(visit, times, minDaysApart, dates, patterns, usual);
    }

    public String id() {
        return visit.id();
    }

    /** For a date of its week. */
    public boolean mayFallOn(LocalDate date) {
        return patterns.isEmpty()
                ? dates.isEmpty() || dates.contains(date)
                : patterns.stream().anyMatch(pattern -> pattern.contains(date));
    }

    /** Every way to meet it in a week of these dates, each in order. */
    public List<List<LocalDate>> choices(List<LocalDate> week) {
        if (!patterns.isEmpty()) {
            return patterns.stream()
                    .map(pattern -> pattern.stream().sorted().toList())
                    .distinct()
                    .toList();
        }
        List<List<LocalDate>> found = new ArrayList<>();
        extend(List.of(), week.stream().filter(this::mayFallOn).toList(), found);
        return found;
    }

    private void extend(List<LocalDate> chosen, List<LocalDate> open, List<List<LocalDate>> found) {
        if (chosen.size() == times) {
            found.add(chosen);
            return;
        }
        for (LocalDate next : open) {
            extend(
                    Stream.concat(chosen.stream(), Stream.of(next)).toList(),
                    open.stream()
                            .filter(later -> ChronoUnit.DAYS.between(next, later) >= minDaysApart)
                            .toList(),
                    found);
        }
    }

    /** At the same clock times on this day, and naming none but its caregivers. */
    Visit on(Day day, LocalDate writtenFor) {
        Set<String> working = day.caregivers().stream().map(Caregiver::id).collect(Collectors.toSet());
        List<String> allowed = visit.allowedCaregivers();
        Visit moved = visit.movedBy(ChronoUnit.DAYS.between(writtenFor, day.date()));
        return moved.withWishes(moved.wishes().among(working))
                .withAllowedCaregivers(
                        allowed == null
                                ? null
                                : allowed.stream().filter(working::contains).toList());
    }
}

package org.homerounds.intake.weeks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.homerounds.intake.days.ListChange;
import org.homerounds.intake.registers.Movable;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.week.MovableVisit;
import org.homerounds.model.week.Week;

/** Makes one week to search of stored days, by taking the movable visits out of their lists. */
final class WeekDraft {
    private final Span span;
    private final StoredDays stored;
    private final List<MovableVisit> movables = new ArrayList<>();
    private final Map<LocalDate, Set<String>> taken = new HashMap<>();

    /** By visit, the last date that a search may give it in an earlier calendar week. */
    private final Map<String, LocalDate> latest = new HashMap<>();

    private WeekDraft(Span span, StoredDays stored) {
        this.span = span;
        this.stored = stored;
    }

    /**
     * The days after the last one that has begun.
     *
     * @throws InvalidInputException if there are none, or some have no list
     */
    static Span ahead(Span span, StoredDays stored) {
        LocalDate first = stored.snapshots.entrySet().stream()
                .filter(day -> day.getValue().state().hasBegun())
                .map(day -> day.getKey().plusDays(1))
                .max(Comparator.naturalOrder())
                .orElse(span.first());
        if (!span.covers(first)) {
            throw new InvalidInputException("days", "have all begun; replan each of them alone");
        }
        Span ahead = span.between(first, span.last());
        Faults faults = new Faults();
        ahead.dates().stream()
                .filter(date -> !stored.snapshots.containsKey(date))
                .forEach(date -> faults.add(date.toString(), "has no list; fill the week first"));
        faults.throwIfAny();
        return ahead;
    }

    /** With no contracts yet. */
    static Week of(Span span, StoredDays stored) {
        WeekDraft draft = new WeekDraft(span, stored);
        MovableDates dates = stored.movableWithin(span);
        span.mondays()
                .forEach(monday -> stored.caseload
                        .movablesAround(monday)
                        .forEach(movable -> draft.take(movable, dates.choices(movable))));
        List<Day> days = span.dates().stream().map(draft::fixedOn).toList();
        Day first = days.get(0);
        Week week = new Week(first.timeZone(), first.centre(), days, List.of(), List.of());
        Set<String> working = Set.copyOf(week.caregivers());
        return week.withMovableVisits(draft.movables.stream()
                .map(entry -> entry.withVisit(
                        entry.visit().withWishes(entry.visit().wishes().among(working))))
                .toList());
    }

    private void take(Movable movable, List<List<LocalDate>> choices) {
        LocalDate before = latest.getOrDefault(movable.id(), LocalDate.MIN);
        List<List<LocalDate>> spaced = choices.stream()
                .filter(dates ->
                        dates.equals(choices.get(0)) || !dates.get(0).isBefore(before.plusDays(movable.minDaysApart())))
                .toList();
        if (spaced.size() < 2) {
            return;
        }
        latest.put(
                movable.id(),
                spaced.stream()
                        .flatMap(List::stream)
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
        for (Visit visit : stored.caseload.visitsOf(movable, span.first())) {
            MovableVisit entry = MovableVisit.onOneOf(visit, spaced);
            movables.add(entry.withUsualDates(span.dates().stream()
                    .filter(date -> entry.mayFallOn(date) && stored.placements.holds(date.minusWeeks(1), movable.id()))
                    .toList()));
            spaced.get(0)
                    .forEach(date ->
                            taken.computeIfAbsent(date, none -> new HashSet<>()).add(visit.id()));
        }
    }

    /** The centre's name bears on no plan, and may have changed between the fillings of two days. */
    private Day fixedOn(LocalDate date) {
        Day list = new ListChange(List.of(), taken.getOrDefault(date, Set.of()))
                .applyTo(stored.on(date).state().list());
        Centre own = list.centre();
        Centre named = new Centre(own.id(), null, own.location(), own.trafficFactor(), own.parkingMinutes());
        return new Day(
                date,
                list.timeZone(),
                named,
                list.caregivers(),
                list.visits(),
                list.travel(),
                list.preset(),
                list.ownWeights());
    }
}

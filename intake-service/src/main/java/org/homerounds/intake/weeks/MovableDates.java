package org.homerounds.intake.weeks;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.registers.Caseload;
import org.homerounds.intake.registers.Movable;
import org.homerounds.intake.registers.Placements;
import org.homerounds.intake.registers.UsualDay;
import org.homerounds.intake.registers.Weekday;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Visit;

/** Where movable visits stand in the stored days, and where else they could. */
final class MovableDates {
    private final Caseload caseload;
    private final Placements placements;
    private final Map<LocalDate, DayState> days;

    /** @param days those whose lists may change, each filled from the registers */
    MovableDates(Caseload caseload, Placements placements, Map<LocalDate, DayState> days) {
        this.caseload = caseload;
        this.placements = placements;
        this.days = days;
    }

    /** By visit, the dates that a planner may move it to from this one, if there are any. */
    Map<String, List<LocalDate>> targetsFrom(LocalDate date) {
        Map<String, List<LocalDate>> all = new TreeMap<>();
        for (Movable movable : caseload.movablesAround(date)) {
            List<LocalDate> targets = targets(movable, date);
            if (!targets.isEmpty()) {
                caseload.visitsOf(movable, date).forEach(visit -> all.put(visit.id(), targets));
            }
        }
        return all;
    }

    private List<LocalDate> targets(Movable movable, LocalDate from) {
        List<LocalDate> present = caseload.datesOf(movable, placements);
        if (!present.contains(from) || !mayLeave(movable, from)) {
            return List.of();
        }
        return Weekday.datesAround(from).stream()
                .filter(to -> !present.contains(to) && mayCome(movable, to))
                .filter(to -> {
                    List<LocalDate> moved = present.stream()
                            .map(date -> date.equals(from) ? to : date)
                            .sorted()
                            .toList();
                    return movable.patterns().contains(moved) && placements.keepsApart(movable, moved);
                })
                .toList();
    }

    /**
     * What a search may choose from, with the present choice first and without the dates that must stay as they are. A
     * visit that was published or pinned is promised for its date.
     */
    List<List<LocalDate>> choices(Movable movable) {
        List<LocalDate> present = caseload.datesOf(movable, placements);
        Set<LocalDate> free = Weekday.datesAround(present.get(0)).stream()
                .filter(date -> present.contains(date)
                        ? mayLeave(movable, date) && !isPromised(movable, date)
                        : mayCome(movable, date))
                .collect(Collectors.toSet());
        List<LocalDate> fixed =
                present.stream().filter(date -> !free.contains(date)).toList();
        return Stream.concat(
                        Stream.of(present),
                        movable.patterns().stream().filter(dates -> placements.keepsApart(movable, dates)))
                .filter(dates -> fixed.size() < present.size()
                        && dates.stream()
                                .filter(date -> !free.contains(date))
                                .toList()
                                .equals(fixed))
                .map(dates -> dates.stream().filter(free::contains).toList())
                .filter(dates -> !dates.isEmpty())
                .distinct()
                .toList();
    }

    /** Only as the registers have it, since a day's own edits and ties could not go along. */
    private boolean mayLeave(Movable movable, LocalDate date) {
        DayState day = days.get(date);
        if (day == null || day.list().travel() != null) {
            return false;
        }
        List<Visit> own = UsualDay.naming(day.list().withVisits(caseload.visitsOf(movable, date)))
                .visits();
        Set<String> ids = own.stream().map(Visit::id).collect(Collectors.toSet());
        return own.stream()
                        .allMatch(visit ->
                                day.visit(visit.id()).filter(visit::equals).isPresent() && !day.isPast(visit.id()))
                && day.list().visits().stream()
                        .filter(other -> !other.ties().equals(Ties.NONE) && !ids.contains(other.id()))
                        .allMatch(other -> other.untiedFrom(ids).equals(other));
    }

    private boolean mayCome(Movable movable, LocalDate date) {
        DayState day = days.get(date);
        return day != null
                && !date.isBefore(placements.today())
                && day.list().travel() == null
                && caseload.visitsOf(movable, date).stream()
                        .allMatch(visit -> day.visit(visit.id()).isEmpty());
    }

    private boolean isPromised(Movable movable, LocalDate date) {
        DayState day = requireNonNull(days.get(date));
        return caseload.visitsOf(movable, date).stream()
                .map(Visit::id)
                .anyMatch(id -> day.booking(id).isPresent()
                        || day.facts().pins().stream()
                                .anyMatch(pinned -> pinned.pin().visit().equals(id)));
    }
}

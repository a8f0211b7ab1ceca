package org.homerounds.intake.weeks;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.homerounds.formats.json.WeekJson;
import org.homerounds.intake.days.ListChange;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.StartingPoint;
import org.homerounds.intake.facts.Wanted;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Usual;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Familiarity;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.week.MovableVisit;
import org.homerounds.model.week.Week;
import org.homerounds.model.week.WeekValidator;

/**
 * All that a search of a week was told, kept until it ends.
 *
 * @param document the week, with its usual rounds and familiar faces
 */
public record WeekBrief(byte[] document, List<OfDay> days, Familiarity familiarity) {
    /** The list of one date, and the absences and pins that stood. */
    public record OfDay(LocalDate date, UUID revision, Basis basis) {}

    /** @throws InvalidInputException with every fault, each named by its date */
    static WeekBrief of(Span span, StoredDays stored, Week week, Familiarity familiarity) {
        Faults faults = new Faults();
        WeekValidator.check(week, faults);
        if (!faults.all().isEmpty()) {
            throw new InvalidInputException(
                    faults.all().stream().map(fault -> dated(fault, span)).toList());
        }
        List<OfDay> days = span.dates().stream()
                .map(date -> stored.on(date).state())
                .map(state -> new OfDay(state.list().date(), state.revision(), basis(state)))
                .toList();
        return new WeekBrief(WeekJson.write(week), days, familiarity);
    }

    private static Basis basis(DayState state) {
        return StartingPoint.ofSearch(state, null, false, Wanted.NOTHING).basis();
    }

    private static Fault dated(Fault fault, Span span) {
        Matcher day = Pattern.compile("^days\\[(\\d+)]").matcher(fault.field());
        return new Fault(
                day.replaceFirst(found ->
                        span.first().plusDays(Long.parseLong(found.group(1))).toString()),
                fault.message());
    }

    /** Parses the document. */
    public Week week() {
        return WeekJson.readStored(document);
    }

    public Map<LocalDate, Basis> bases() {
        return days.stream().collect(Collectors.toMap(OfDay::date, OfDay::basis));
    }

    /**
     * From the list that was searched to the one that the search chose.
     *
     * @param week this brief's
     */
    public static ListChange moves(Week week, Day searched, Day chosen) {
        Set<String> before = ids(searched);
        Set<String> after = ids(chosen);
        List<Visit> added = week.movableVisits().stream()
                .filter(entry ->
                        entry.mayFallOn(chosen.date()) && after.contains(entry.id()) && !before.contains(entry.id()))
                .map(MovableVisit::visit)
                .map(visit -> visit.movedBy(week.firstDate().until(chosen.date(), ChronoUnit.DAYS)))
                .map(visit ->
                        visit.withWishes(visit.wishes().withFamiliar(List.of())).withUsual(Usual.NONE))
                .toList();
        before.removeAll(after);
        return new ListChange(added, before);
    }

    private static Set<String> ids(Day day) {
        return day.visits().stream().map(Visit::id).collect(Collectors.toCollection(HashSet::new));
    }
}

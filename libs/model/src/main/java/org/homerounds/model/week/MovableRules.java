package org.homerounds.model.week;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Visit;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.ValueRules;

/** The rules for the dates of movable visits, and for what they name beyond any one day. */
final class MovableRules {
    private final Week week;
    private final Faults faults;
    private final ValueRules values;
    private final boolean datesAreSound;
    private final List<LocalDate> dates;
    private final Set<String> caregivers;
    /** Of the entries whose dates can be trusted. */
    private final Map<Integer, Set<List<LocalDate>>> choices = new HashMap<>();

    MovableRules(Week week, Faults faults, boolean datesAreSound) {
        this.week = week;
        this.faults = faults;
        this.datesAreSound = datesAreSound;
        values = new ValueRules(faults);
        dates = week.dates();
        caregivers = Set.copyOf(week.caregivers());
    }

    void check() {
        List<MovableVisit> all = week.movableVisits();
        for (int m = 0; m < all.size(); m++) {
            dates(m, all.get(m));
            caregivers(at(m), all.get(m).visit());
        }
        choices.keySet().stream().sorted().forEach(m -> ties(m, all.get(m)));
    }

    private static String at(int index) {
        return "movableVisits[" + index + "]";
    }

    private void dates(int index, MovableVisit entry) {
        String at = at(index);
        values.range(at + ".minDaysApart", entry.minDaysApart(), 1, WeekLimits.DAYS);
        inTheWeek(at + ".dates", entry.dates());
        inTheWeek(at + ".usualDates", entry.usualDates());
        if (entry.patterns().isEmpty()) {
            values.range(at + ".times", entry.times(), 1, WeekLimits.DAYS);
        } else {
            patterns(at, entry);
        }
        if (datesAreSound
                && Stream.of(".times", ".minDaysApart", ".dates", ".patterns")
                        .allMatch(field -> faults.isSound(at + field))) {
            List<List<LocalDate>> ways = entry.choices(dates);
            if (ways.isEmpty()) {
                faults.add(
                        at + ".times",
                        "is " + entry.times() + ", but its "
                                + dates.stream().filter(entry::mayFallOn).count() + " dates do not hold so many"
                                + (entry.minDaysApart() > 1
                                        ? " at least " + entry.minDaysApart() + " days apart"
                                        : ""));
            } else if (!NamedVisit.by(entry.visit()).isEmpty()) {
                choices.put(index, Set.copyOf(ways));
            }
        }
    }

    private void patterns(String at, MovableVisit entry) {
        values.count(at + ".patterns", entry.patterns().size(), WeekLimits.PATTERNS);
        if (!entry.dates().isEmpty()) {
            faults.add(at + ".dates", "cannot stand beside patterns; give one or the other");
        }
        for (int p = 0; p < entry.patterns().size(); p++) {
            String field = at + ".patterns[" + p + "]";
            List<LocalDate> pattern = entry.patterns().get(p);
            inTheWeek(field, pattern);
            List<LocalDate> inOrder = pattern.stream().sorted().toList();
            if (pattern.isEmpty()) {
                faults.add(field, "is empty; give at least one date");
            } else if (faults.isSound(field)
                    && faults.isSound(at + ".minDaysApart")
                    && IntStream.range(1, inOrder.size())
                            .anyMatch(i -> ChronoUnit.DAYS.between(inOrder.get(i - 1), inOrder.get(i))
                                    < entry.minDaysApart())) {
                faults.add(field, "has dates that are less than " + entry.minDaysApart() + " days apart");
            }
        }
        int longest = entry.patterns().stream().mapToInt(List::size).max().orElse(0);
        if (entry.times() != longest && faults.isSound(at + ".patterns")) {
            faults.add(
                    at + ".times",
                    "is " + entry.times() + ", but its longest pattern has " + longest + " dates; leave it out");
        }
    }

    private void inTheWeek(String field, List<LocalDate> given) {
        Set<LocalDate> seen = new HashSet<>();
        for (int i = 0; i < given.size(); i++) {
            if (!seen.add(given.get(i))) {
                faults.add(field + "[" + i + "]", "repeats " + given.get(i));
            } else if (datesAreSound && !dates.contains(given.get(i))) {
                faults.add(field + "[" + i + "]", "is " + given.get(i) + ", which is no day of this week");
            }
        }
    }

    private void caregivers(String at, Visit visit) {
        known(at + ".allowedCaregivers", requireNonNullElse(visit.allowedCaregivers(), List.of()));
        known(at + ".preferredCaregivers", visit.wishes().preferredCaregivers());
        known(at + ".refusedCaregivers", visit.wishes().refusedCaregivers());
        known(at + ".familiarCaregivers", visit.wishes().familiarCaregivers());
        known(at + ".usual.caregivers", visit.wishes().usual().caregivers());
    }

    private void known(String field, List<String> ids) {
        for (int i = 0; i < ids.size(); i++) {
            if (!caregivers.contains(ids.get(i))) {
                faults.add(field + "[" + i + "]", "no caregiver of this week has the id \"" + ids.get(i) + "\"");
            }
        }
    }

    private void ties(int index, MovableVisit entry) {
        for (NamedVisit named : NamedVisit.by(entry.visit())) {
            String id = named.id();
            String field = at(index) + "." + named.field();
            int[] partners = MovableTies.partners(week, entry, id).toArray();
            if (named.isMutual() && partners.length == 0) {
                faults.add(
                        field, "must name a movable visit with the same choice of dates, and \"" + id + "\" is none");
            }
            for (int other : partners) {
                if (faults.isSound(at(other))
                        && !Set.copyOf(week.movableVisits().get(other).choices(dates))
                                .equals(choices.get(index))) {
                    faults.add(field, "names " + at(other) + ", which has another choice of dates; give both the same");
                }
            }
        }
    }
}

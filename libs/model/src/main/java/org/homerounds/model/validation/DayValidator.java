package org.homerounds.model.validation;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Wishes;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.travel.TravelMatrix;

/** Finds all that makes a well-formed day meaningless. */
public final class DayValidator {
    private final Day day;
    private final Faults faults;
    private final ValueRules values;
    private final TimeRules times;

    private DayValidator(Day day, Faults faults) {
        this.day = day;
        this.faults = faults;
        this.values = new ValueRules(faults);
        this.times = new TimeRules(day, faults);
    }

    public static void check(Day day, Faults faults) {
        DayValidator validator = new DayValidator(day, faults);
        validator.values.centre("centre.", day.centre());
        validator.values.weights("weights", day.ownWeights());
        validator.caregivers();
        validator.visits();
        new TieRules(day, faults).check();
        validator.priorities();
        validator.travel();
    }

    private void caregivers() {
        values.count("caregivers", day.caregivers().size(), Limits.CAREGIVERS);
        Map<String, String> seen = new HashMap<>();
        for (int i = 0; i < day.caregivers().size(); i++) {
            Caregiver caregiver = day.caregivers().get(i);
            String at = "caregivers[" + i + "]";
            uniqueId(at, caregiver.id(), seen);
            values.text(at + ".name", caregiver.name());
            values.ids(at + ".skills", caregiver.skills());
            values.range(at + ".vehicle.capacity", caregiver.vehicle().capacity(), 0, Limits.LOAD);
            values.range(at + ".maxVisits", caregiver.maxVisits(), 0, Limits.VISITS);
            times.shift(at + ".shift", caregiver.shift());
            values.count(at + ".shift.timeOff", caregiver.shift().timeOff().size(), Limits.TIMES_OFF);
            times.timeOff(at + ".shift", caregiver.shift());
            if (caregiver.breakRule() != null) {
                breakRule(at, at + ".break", caregiver.breakRule(), caregiver);
            }
            workingTime(at, caregiver);
            values.ids(at + ".languages", caregiver.traits().languages());
            if (caregiver.ends().startLocation() != null) {
                values.location(at + ".startLocation", caregiver.ends().startLocation());
            }
            if (caregiver.ends().endLocation() != null) {
                values.location(at + ".endLocation", caregiver.ends().endLocation());
            }
        }
    }

    private void breakRule(String at, String field, Break rule, Caregiver caregiver) {
        values.range(field + ".minutes", rule.minutes(), 1, Limits.MINUTES);
        times.window(field, rule.window());
        times.breakFits(at, field, rule, caregiver.shift());
    }

    private void workingTime(String at, Caregiver caregiver) {
        WorkingTime terms = caregiver.workingTime();
        values.range(at + ".maxOvertimeMinutes", terms.maxOvertimeMinutes(), 0, Limits.OVERTIME_MINUTES);
        values.range(at + ".maxWorkMinutes", terms.maxWorkMinutes(), 0, Limits.WORK_MINUTES);
        values.range(at + ".maxWaitingMinutes", terms.maxWaitingMinutes(), 0, Limits.WORK_MINUTES);
        values.count(at + ".otherBreaks", terms.otherBreaks().size(), Limits.OTHER_BREAKS);
        for (int b = 0; b < terms.otherBreaks().size(); b++) {
            breakRule(at, at + ".otherBreaks[" + b + "]", terms.otherBreaks().get(b), caregiver);
        }
        if (!terms.otherBreaks().isEmpty()) {
            times.breaksFitTogether(at, caregiver);
        }
        if (terms.owedBreak() != null) {
            values.owedBreak(at + ".owedBreak", terms.owedBreak());
        }
    }

    private void visits() {
        values.count("visits", day.visits().size(), Limits.VISITS);
        Set<String> caregivers = day.caregivers().stream().map(Caregiver::id).collect(Collectors.toSet());
        Map<String, String> seen = new HashMap<>();
        for (int i = 0; i < day.visits().size(); i++) {
            Visit visit = day.visits().get(i);
            String at = "visits[" + i + "]";
            if (visit.id().equals(Stop.START) || visit.id().equals(Stop.END)) {
                faults.add(at + ".id", "\"" + visit.id() + "\" names the centre in a plan; choose another id");
            }
            uniqueId(at, visit.id(), seen);
            details(at, visit);
            values.count(at + ".windows", visit.windows().size(), Limits.WINDOWS);
            times.visit(at, visit);
            known(at + ".allowedCaregivers", requireNonNullElse(visit.allowedCaregivers(), List.of()), caregivers);
            wishes(at, visit.wishes(), caregivers);
        }
    }

    private void wishes(String at, Wishes wishes, Set<String> caregivers) {
        known(at + ".preferredCaregivers", wishes.preferredCaregivers(), caregivers);
        known(at + ".refusedCaregivers", wishes.refusedCaregivers(), caregivers);
        known(at + ".familiarCaregivers", wishes.familiarCaregivers(), caregivers);
        known(at + ".usual.caregivers", wishes.usual().caregivers(), caregivers);
        values.ids(at + ".preferredLanguages", wishes.preferredLanguages());
        values.notRefused(at + ".preferredCaregivers", wishes.preferredCaregivers(), wishes.refusedCaregivers());
    }

    private void known(String field, List<String> ids, Set<String> caregivers) {
        for (int i = 0; i < ids.size(); i++) {
            if (!caregivers.contains(ids.get(i))) {
                faults.add(field + "[" + i + "]", "no caregiver of this day has the id \"" + ids.get(i) + "\"");
            }
        }
    }

    private void priorities() {
        double lesser = day.visits().stream()
                .filter(visit -> visit.priority() != Priority.CRITICAL && visit.penalty() <= Limits.PENALTY)
                .mapToDouble(Visit::penalty)
                .sum();
        if (lesser > Limits.LESSER_PENALTIES) {
            IntStream.range(0, day.visits().size())
                    .filter(v -> day.visits().get(v).priority() == Priority.CRITICAL)
                    .findFirst()
                    .ifPresent(v -> faults.add(
                            "visits[" + v + "].priority",
                            "cannot outweigh the other visits, whose penalties add up to more than "
                                    + Limits.LESSER_PENALTIES + "; lower those"));
        }
    }

    private void details(String at, Visit visit) {
        values.text(at + ".patient", visit.patient());
        values.text(at + ".name", visit.name());
        values.text(at + ".address", visit.address());
        values.text(at + ".area", visit.area());
        values.care(at + ".", visit.care());
        values.ids(at + ".skills", visit.skills());
        values.range(at + ".minutes", visit.minutes(), 0, Limits.MINUTES);
        values.range(at + ".penalty", visit.penalty(), 0, Limits.PENALTY);
        values.range(at + ".load", visit.load(), 0, Limits.LOAD);
        if (visit.location() != null) {
            values.location(at + ".location", visit.location());
        } else if (visit.address() == null || visit.address().isBlank()) {
            faults.add(at + ".location", "is missing; give a location, or an address to find one by");
        }
    }

    private void uniqueId(String at, String id, Map<String, String> seen) {
        values.id(at + ".id", id);
        String first = faults.isSound(at + ".id") ? seen.putIfAbsent(id, at) : null;
        if (first != null) {
            faults.add(at + ".id", "duplicate id \"" + id + "\": " + first + " has it too");
        }
    }

    private void travel() {
        TravelMatrix travel = day.travel();
        if (travel == null) {
            return;
        }
        for (int from = 0; from < travel.size(); from++) {
            for (int to = 0; to < travel.size(); to++) {
                int seconds = travel.seconds(from, to);
                if (seconds < 0 || seconds > Limits.TRAVEL_SECONDS || (from == to && seconds != 0)) {
                    values.range(
                            "travel.seconds[" + from + "][" + to + "]",
                            seconds,
                            0,
                            from == to ? 0 : Limits.TRAVEL_SECONDS);
                    // A row is one fault: a matrix in the wrong unit would otherwise list millions.
                    break;
                }
            }
        }
        Places places = new Places(day);
        if (travel.size() != places.count()) {
            faults.add(
                    "travel.seconds",
                    "has " + travel.size() + " rows but needs " + places.count()
                            + ": the centre, then each visit in order"
                            + (places.ends().isEmpty()
                                    ? ""
                                    : ", then each distinct start or end location in the caregivers' order"));
        }
    }
}

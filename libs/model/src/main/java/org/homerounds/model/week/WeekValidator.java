package org.homerounds.model.week;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.validation.DayValidator;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.ValueRules;

/** Finds all that makes a well-formed week meaningless. */
public final class WeekValidator {
    private static final Pattern VISIT = Pattern.compile("(?<![\\w.])visits\\[(\\d+)]");

    private final Week week;
    private final Faults faults;
    private final ValueRules values;

    private WeekValidator(Week week, Faults faults) {
        this.week = week;
        this.faults = faults;
        values = new ValueRules(faults);
    }

    public static void check(Week week, Faults faults) {
        WeekValidator validator = new WeekValidator(week, faults);
        validator.values.centre("centre.", week.centre());
        if (week.days().isEmpty()) {
            faults.add("days", "is empty; give from 1 to " + WeekLimits.DAYS + " days");
            return;
        }
        boolean datesAreSound = validator.dates();
        validator.values.count("movableVisits", week.movableVisits().size(), WeekLimits.MOVABLE_VISITS);
        // Each day is checked with each movable visit, which must not take for ever for a week that is refused anyway.
        if (week.movableVisits().size() <= WeekLimits.MOVABLE_VISITS) {
            new MovableRules(week, faults, datesAreSound).check();
            IntStream.range(0, Math.min(week.days().size(), 2 * WeekLimits.DAYS))
                    .forEach(validator::day);
        }
        new ContractRules(week, faults, datesAreSound).check();
        validator.places();
    }

    private boolean dates() {
        LocalDate first = null;
        LocalDate before = null;
        boolean sound = true;
        for (int d = 0; d < week.days().size(); d++) {
            String field = "days[" + d + "].date";
            LocalDate date = week.days().get(d).date();
            if (faults.isSound(field)) {
                first = requireNonNullElse(first, date);
                if (before != null && !date.isAfter(before)) {
                    faults.add(
                            field, "is " + date + " but must come after " + before + "; give each date once, in order");
                } else if (ChronoUnit.DAYS.between(first, date) >= WeekLimits.DAYS) {
                    faults.add(
                            field,
                            "is " + date + ", but a week spans at most " + WeekLimits.DAYS + " days from " + first);
                }
                before = date;
            }
            sound &= faults.isSound(field);
        }
        return sound;
    }

    private void day(int index) {
        Day day = week.days().get(index);
        String at = "days[" + index + "]";
        if (!day.timeZone().equals(week.timeZone())) {
            faults.add(at + ".timeZone", "differs from the week's; leave it out");
        }
        if (!day.centre().equals(week.centre()) && faults.isSound("centre")) {
            faults.add(at + ".centre", "differs from the week's; leave it out");
        }
        if (day.travel() != null) {
            faults.add(at + ".travel", "cannot be given in a week, whose travel is measured once; leave it out");
        }
        fixedTies(at, day);
        List<String> visits = new ArrayList<>();
        day.visits().forEach(visit -> visits.add(at + ".visits[" + visits.size() + "]"));
        List<Visit> listed = new ArrayList<>(day.visits());
        for (int m = 0; m < week.movableVisits().size(); m++) {
            MovableVisit entry = week.movableVisits().get(m);
            // One that falls on no date has its other faults listed all the same.
            boolean stray = index == 0 && week.dates().stream().noneMatch(entry::mayFallOn);
            if (entry.mayFallOn(day.date()) || stray) {
                visits.add("movableVisits[" + m + "]");
                listed.add(entry.on(day, week.firstDate()));
            }
        }
        if (listed.size() > WeekLimits.VISITS_OF_A_DAY) {
            faults.addAside(
                    at + ".visits",
                    "holds " + listed.size() + " with the movable ones that may fall on it; the most in a week is "
                            + WeekLimits.VISITS_OF_A_DAY);
        }
        asADay(at, day.withVisits(listed).withTravel(null), visits);
    }

    private void fixedTies(String at, Day day) {
        Set<String> movable =
                week.movableVisits().stream().map(MovableVisit::id).collect(Collectors.toSet());
        day.visits().forEach(visit -> movable.remove(visit.id()));
        for (int v = 0; v < day.visits().size(); v++) {
            Visit visit = day.visits().get(v);
            String field = at + ".visits[" + v + "]";
            NamedVisit.by(visit).stream()
                    .filter(named -> movable.contains(named.id()))
                    .forEach(named -> faults.add(
                            field + "." + named.field(),
                            "names the movable visit \"" + named.id() + "\"; make both movable, or both fixed"));
        }
    }

    /** @param visits the week's name for each visit of the day */
    private void asADay(String at, Day day, List<String> visits) {
        Faults own = new Faults();
        Map<String, Integer> indexes = new HashMap<>();
        visits.forEach(name -> indexes.put(name, indexes.size()));
        for (Fault known : faults.all()) {
            String holder = known.field().replaceFirst("^(movableVisits\\[\\d+]).*", "$1");
            if (!faults.isSound(known.field()) && indexes.containsKey(holder)) {
                own.add("visits[" + indexes.get(holder) + "]" + known.field().substring(holder.length()), "");
            } else if (!faults.isSound(known.field()) && known.field().startsWith(at + ".")) {
                own.add(known.field().substring(at.length() + 1), "");
            }
        }
        int known = own.all().size();
        DayValidator.check(day, own);
        UnaryOperator<String> renamed = text -> VISIT.matcher(text).replaceAll(found -> {
            int index = found.group(1).length() > 9 ? visits.size() : Integer.parseInt(found.group(1));
            return index < visits.size() ? visits.get(index) : found.group();
        });
        own.all().stream()
                .skip(known)
                .filter(fault -> !fault.field().startsWith("centre"))
                .forEach(fault -> faults.add(
                        fault.field().startsWith("visits[") ? renamed.apply(fault.field()) : at + "." + fault.field(),
                        renamed.apply(fault.message())));
    }

    private void places() {
        Sites sites = new WeekPlaces(week).sites();
        if (sites.visits().size() > WeekLimits.HOMES || sites.ends().size() > WeekLimits.ENDS) {
            faults.addAside(
                    "days",
                    "hold " + sites.visits().size() + " homes and "
                            + sites.ends().size()
                            + " starts and ends of caregivers; the most is " + WeekLimits.HOMES + " and "
                            + WeekLimits.ENDS);
        }
    }
}

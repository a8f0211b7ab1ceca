package org.homerounds.model.verify;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.week.Contract;
import org.homerounds.model.week.Week;
import org.homerounds.model.week.WeekPlan;
import org.jspecify.annotations.Nullable;

/** Checks each caregiver's hours and rest. Nobody's routes may overlap, with or without a contract. */
final class WeekContractCheck {
    /** @param planned whether it is a route of this week's plans, and not other work */
    private record Duty(LocalDate date, Instant start, Instant end, double breakSeconds, boolean planned) {
        double workSeconds() {
            return (double) Duration.between(start, end).toSeconds() - breakSeconds;
        }
    }

    private WeekContractCheck() {}

    static List<String> faults(Week week, WeekPlan plan) {
        Map<String, Contract> contracts = new HashMap<>();
        week.contracts().forEach(contract -> contracts.put(contract.caregiver(), contract));
        List<String> faults = new ArrayList<>();
        for (String caregiver : week.caregivers()) {
            Contract contract = contracts.getOrDefault(caregiver, new Contract(caregiver, null, 0));
            List<Duty> duties = duties(contract, week.timeZone(), plan);
            checkRest(contract, duties, faults);
            checkHours(contract, duties, faults);
        }
        return faults;
    }

    private static List<Duty> duties(Contract contract, ZoneId zone, WeekPlan plan) {
        List<Duty> duties = new ArrayList<>();
        for (WeekPlan.DayPlan day : plan.days()) {
            day.plan().routes().stream()
                    .filter(route -> route.caregiver().equals(contract.caregiver())
                            && !route.stops().isEmpty())
                    .forEach(route -> duties.add(duty(day.date(), route.stops())));
        }
        contract.otherWork()
                .forEach(work -> duties.add(new Duty(
                        work.start().toLocalDate(),
                        work.start().atZone(zone).toInstant(),
                        work.end().atZone(zone).toInstant(),
                        (double) Math.round(60 * work.breakMinutes()),
                        false)));
        duties.sort(Comparator.comparing(Duty::start).thenComparing(Duty::end));
        return duties;
    }

    private static Duty duty(LocalDate date, List<Stop> stops) {
        return new Duty(
                date,
                stops.get(0).start().toInstant(),
                stops.get(stops.size() - 1).end().toInstant(),
                stops.stream()
                        .filter(stop -> stop.kind() == StopKind.BREAK || stop.kind() == StopKind.OFF)
                        .mapToDouble(stop -> (double)
                                Duration.between(stop.start(), stop.end()).toSeconds())
                        .sum(),
                true);
    }

    private static void checkRest(Contract contract, List<Duty> duties, List<String> faults) {
        for (int i = 0; i < duties.size(); i++) {
            Duty before = duties.get(i);
            for (Duty after : duties.subList(i + 1, duties.size())) {
                if ((before.planned() || after.planned())
                        && Duration.between(before.end(), after.start()).toSeconds() < 3600 * contract.minRestHours()) {
                    faults.add(contract.caregiver() + " has too little rest between " + before.date() + " and "
                            + after.date());
                }
            }
        }
    }

    private static void checkHours(Contract contract, List<Duty> duties, List<String> faults) {
        List<Duty> planned = duties.stream().filter(Duty::planned).toList();
        if (exceeds(planned.stream(), contract.maxWorkMinutes())) {
            faults.add(contract.caregiver() + " works more than their " + contract.maxWorkMinutes() + " minutes");
        }
        Function<Duty, LocalDate> monday = duty -> duty.date().with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
        for (LocalDate from : planned.stream().map(monday).distinct().toList()) {
            if (exceeds(
                    duties.stream().filter(duty -> monday.apply(duty).equals(from)), contract.maxWeeklyWorkMinutes())) {
                faults.add(contract.caregiver() + " works more than their " + contract.maxWeeklyWorkMinutes()
                        + " minutes in the week from " + from);
            }
        }
    }

    private static boolean exceeds(Stream<Duty> duties, @Nullable Double minutes) {
        return minutes != null && duties.mapToDouble(Duty::workSeconds).sum() > 60 * minutes;
    }
}

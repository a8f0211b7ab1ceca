package org.homerounds.intake.weeks;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.homerounds.intake.registers.Weekday;
import org.homerounds.intake.registers.WorkContract;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.TimeSpent;
import org.homerounds.model.week.Contract;

/** The rounds of some days, against their caregivers' contracts. A round counts in the week of its plan's date. */
public final class WorkLedger {
    private static final int HOUR = 3600;

    private final Map<String, WorkContract> contracts;
    private final Map<LocalDate, Plan> plans;
    private final Map<String, NavigableMap<LocalDate, Work>> work = new HashMap<>();

    /** A round, and how much of it is work. */
    public record Work(OffsetDateTime start, OffsetDateTime end, long seconds) {
        static Work of(Route route) {
            List<Stop> stops = route.stops();
            TimeSpent spent = TimeSpent.on(route);
            return new Work(stops.get(0).start(), stops.get(stops.size() - 1).end(), spent.work() - spent.breaks());
        }
    }

    public WorkLedger(Map<String, WorkContract> contracts, Map<LocalDate, Plan> plans) {
        this.contracts = new TreeMap<>(contracts);
        this.plans = plans;
        plans.forEach((date, plan) -> plan.routes().stream()
                .filter(route -> !route.stops().isEmpty())
                .forEach(route -> work.computeIfAbsent(route.caregiver(), first -> new TreeMap<>())
                        .put(date, Work.of(route))));
    }

    /** With these plans in place of those of their dates. */
    public WorkLedger with(Map<LocalDate, Plan> others) {
        Map<LocalDate, Plan> all = new HashMap<>(plans);
        all.putAll(others);
        return new WorkLedger(contracts, all);
    }

    public WorkLedger without(Collection<LocalDate> dates) {
        Map<LocalDate, Plan> rest = new HashMap<>(plans);
        rest.keySet().removeAll(dates);
        return new WorkLedger(contracts, rest);
    }

    public long secondsInWeekOf(String caregiver, LocalDate date) {
        return of(caregiver).subMap(Weekday.MON.in(date), true, Weekday.SUN.in(date), true).values().stream()
                .mapToLong(Work::seconds)
                .sum();
    }

    public Optional<Work> on(String caregiver, LocalDate date) {
        return Optional.ofNullable(of(caregiver).get(date));
    }

    public List<Breach> breaches() {
        List<Breach> breaches = new ArrayList<>();
        contracts.forEach((caregiver, contract) -> {
            Double hours = contract.weeklyHours();
            if (hours != null) {
                of(caregiver).keySet().stream()
                        .map(Weekday.MON::in)
                        .distinct()
                        .forEach(monday -> breaches.add(new Breach(
                                Breach.Kind.HOURS,
                                caregiver,
                                monday,
                                secondsInWeekOf(caregiver, monday) - Math.round(hours * HOUR))));
            }
            of(caregiver)
                    .forEach((date, round) -> restedAt(caregiver, contract, date)
                            .ifPresent(rested -> breaches.add(new Breach(
                                    Breach.Kind.REST,
                                    caregiver,
                                    date,
                                    Duration.between(round.start, rested).toSeconds()))));
        });
        return breaches.stream().filter(breach -> breach.seconds() > 0).toList();
    }

    /** Those that an earlier ledger has not, or not so badly. */
    public List<Breach> breachesSince(WorkLedger earlier) {
        List<Breach> known = earlier.breaches();
        return breaches().stream()
                .filter(breach -> known.stream().noneMatch(breach::isWithin))
                .toList();
    }

    /** By caregiver of the day, what the other dates leave them. */
    public Map<String, Surroundings.Limit> limits(Day day) {
        WorkLedger others = without(List.of(day.date()));
        Map<String, Surroundings.Limit> limits = new TreeMap<>();
        for (Caregiver caregiver : day.caregivers()) {
            WorkContract contract = contracts.get(caregiver.id());
            if (contract != null) {
                limits.put(caregiver.id(), others.limit(caregiver.id(), contract, day));
            }
        }
        return limits;
    }

    /** For a search of other dates than this ledger's, by these caregivers. */
    List<Contract> contractsOf(List<String> caregivers, ZoneId zone) {
        List<Contract> terms = new ArrayList<>();
        contracts.forEach((caregiver, contract) -> {
            if (caregivers.contains(caregiver)) {
                terms.add(new Contract(
                        caregiver,
                        null,
                        contract.weeklyHours() == null ? null : contract.weeklyHours() * 60,
                        requireNonNullElse(contract.minRestHours(), 0.0),
                        of(caregiver).values().stream()
                                .map(round -> new Contract.OtherWork(
                                        local(round.start, zone),
                                        local(round.end, zone),
                                        (Duration.between(round.start, round.end)
                                                                .toSeconds()
                                                        - round.seconds)
                                                / 60.0))
                                .toList()));
            }
        });
        return terms;
    }

    private Surroundings.Limit limit(String caregiver, WorkContract contract, Day day) {
        Double hours = contract.weeklyHours();
        Map.Entry<LocalDate, Work> next = of(caregiver).higherEntry(day.date());
        return new Surroundings.Limit(
                hours == null ? null : Math.max(0, Math.round(hours * HOUR) - secondsInWeekOf(caregiver, day.date())),
                restedAt(caregiver, contract, day.date())
                        .map(time -> local(time, day.timeZone()))
                        .orElse(null),
                next == null || contract.minRestHours() == null
                        ? null
                        : local(next.getValue().start.minus(rest(contract)), day.timeZone()));
    }

    private Optional<OffsetDateTime> restedAt(String caregiver, WorkContract contract, LocalDate date) {
        return Optional.ofNullable(of(caregiver).lowerEntry(date))
                .filter(before -> contract.minRestHours() != null)
                .map(before -> before.getValue().end.plus(rest(contract)));
    }

    private static Duration rest(WorkContract contract) {
        return Duration.ofSeconds(Math.round(requireNonNullElse(contract.minRestHours(), 0.0) * HOUR));
    }

    private static LocalDateTime local(OffsetDateTime time, ZoneId zone) {
        return time.atZoneSameInstant(zone).toLocalDateTime();
    }

    private NavigableMap<LocalDate, Work> of(String caregiver) {
        return work.getOrDefault(caregiver, Collections.emptyNavigableMap());
    }
}

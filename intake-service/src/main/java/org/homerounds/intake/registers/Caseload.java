package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Visit;

/** A centre's registers as they were read, and what they say of each date. Retired entries are in its lists. */
public record Caseload(
        CentreEntry centre,
        List<Patient> patients,
        List<CaregiverEntry> caregivers,
        Map<String, Service> services,
        Map<String, VehicleEntry> vehicles,
        List<Skill> skills,
        List<Holiday> holidays) {
    public UsualDay on(LocalDate date, Placements placements) {
        List<Caregiver> working = new ArrayList<>();
        Map<String, Cause> off = new HashMap<>();
        for (CaregiverEntry entry : caregivers) {
            entry.offOn(date)
                    .ifPresentOrElse(
                            cause -> off.put(entry.id(), cause),
                            () -> entry.on(date, vehicles)
                                    .ifPresent(caregiver -> working.add(Skill.withCovered(caregiver, skills))));
        }

        List<Visit> visits = new ArrayList<>();
        Map<String, Cause> away = new HashMap<>();
        for (Patient patient : patients) {
            patient.awayOn(date).ifPresent(cause -> away.put(patient.id(), cause));
            for (StandingVisit standing : patient.standingVisits()) {
                if (isOpen(patient, standing, date)
                        && (!standing.rhythm().moves()
                                || datesOf(movable(patient, standing, date), placements)
                                        .contains(date))) {
                    visits.addAll(patient.visitsOf(standing, date, services));
                }
            }
        }
        return new UsualDay(centre.day(date, working, amongThemselves(visits)), off, away);
    }

    /** Those that are due in the week of this date. */
    public List<Movable> movablesAround(LocalDate date) {
        return patients.stream()
                .flatMap(patient -> patient.standingVisits().stream()
                        .filter(standing -> standing.rhythm().moves())
                        .map(standing -> movable(patient, standing, date)))
                .filter(movable -> !movable.patterns().get(0).isEmpty())
                .toList();
    }

    public List<LocalDate> datesOf(Movable movable, Placements placements) {
        return placements.datesOf(movable, this::isStaffed);
    }

    /** Its visit on a date, and the second caregiver's if it has one. */
    public List<Visit> visitsOf(Movable movable, LocalDate date) {
        return movable.patient().visitsOf(movable.standing(), date, services);
    }

    public Optional<Holiday> holidayOn(LocalDate date) {
        return holidays.stream()
                .filter(holiday -> holiday.fallsOn(date, centre.id()))
                .findFirst();
    }

    /** By caregiver. */
    public Map<String, WorkContract> contracts() {
        return caregivers.stream()
                .filter(entry -> entry.contract() != null)
                .collect(Collectors.toMap(CaregiverEntry::id, entry -> requireNonNull(entry.contract())));
    }

    /** Less their ties to visits that are not due. */
    private List<Visit> amongThemselves(List<Visit> visits) {
        Set<String> notDue = patients.stream()
                .flatMap(patient -> patient.standingVisits().stream().map(patient::idOf))
                .collect(Collectors.toCollection(HashSet::new));
        visits.forEach(visit -> notDue.remove(visit.id()));
        return visits.stream().map(visit -> visit.untiedFrom(notDue)).toList();
    }

    private Movable movable(Patient patient, StandingVisit standing, LocalDate inWeek) {
        List<Weekday> open = Weekday.datesAround(inWeek).stream()
                .filter(date -> isOpen(patient, standing, date))
                .map(Weekday::of)
                .toList();
        return new Movable(
                patient,
                standing,
                standing.rhythm().patterns(open).stream()
                        .map(pattern ->
                                pattern.stream().map(day -> day.in(inWeek)).toList())
                        .toList());
    }

    private boolean isOpen(Patient patient, StandingVisit standing, LocalDate date) {
        return standing.rhythm().days().contains(Weekday.of(date))
                && standing.term().covers(date)
                && patient.awayOn(date).isEmpty()
                && !(standing.rhythm().skipsHolidays() && holidayOn(date).isPresent());
    }

    private boolean isStaffed(LocalDate date) {
        return caregivers.stream()
                .anyMatch(entry ->
                        entry.offOn(date).isEmpty() && entry.shiftOn(date).isPresent());
    }
}

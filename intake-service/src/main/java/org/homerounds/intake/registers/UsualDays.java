package org.homerounds.intake.registers;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;

/** Works out from the registers what a centre's day holds. Every call blocks. */
@Singleton
public class UsualDays {
    private final Registers registers;

    UsualDays(Registers registers) {
        this.registers = registers;
    }

    /** The standing visits of the date, and the caregivers whose shift it is. It has yet to be validated. */
    public Day day(String tenant, CentreEntry centre, LocalDate date) {
        return on(tenant, centre, date).list();
    }

    public UsualDay on(String tenant, CentreEntry centre, LocalDate date) {
        Map<String, Service> services = byId(Register.SERVICES.of(tenant));
        Map<String, VehicleEntry> vehicles = byId(Register.VEHICLES.of(tenant, centre.id()));
        List<Caregiver> caregivers = new ArrayList<>();
        Map<String, Cause> off = new HashMap<>();
        for (CaregiverEntry entry : registers.all(Register.CAREGIVERS.of(tenant, centre.id()))) {
            entry.offOn(date)
                    .ifPresentOrElse(
                            cause -> off.put(entry.id(), cause),
                            () -> entry.on(date, vehicles).ifPresent(caregivers::add));
        }
        List<Visit> visits = new ArrayList<>();
        Set<String> retired = new HashSet<>();
        for (Patient patient : registers.all(Register.PATIENTS.of(tenant, centre.id()))) {
            if (patient.retired()) {
                retired.add(patient.id());
            } else {
                visits.addAll(patient.visitsOn(date, services));
            }
        }
        Day day = new Day(date, centre.timeZone(), centre.centre(), caregivers, visits, null);
        return new UsualDay(withCoveredSkills(tenant, day), off, retired);
    }

    public Day withCoveredSkills(String tenant, Day day) {
        List<Skill> skills = registers.all(Register.SKILLS.of(tenant));
        List<Caregiver> caregivers = day.caregivers().stream()
                .map(caregiver -> Skill.withCovered(caregiver, skills))
                .toList();
        return day.withCaregivers(caregivers);
    }

    private <T extends Entry> Map<String, T> byId(Shelf<T> shelf) {
        return registers.all(shelf).stream().collect(Collectors.toMap(Entry::id, entry -> entry));
    }
}

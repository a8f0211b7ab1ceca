package org.homerounds.intake.registers;

import jakarta.inject.Singleton;
import java.time.LocalDate;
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
        Map<String, Service> services = byId(Register.SERVICES.of(tenant));
        List<Caregiver> caregivers = caregivers(tenant, centre.id(), date);
        Set<String> working = caregivers.stream().map(Caregiver::id).collect(Collectors.toSet());
        List<Visit> visits = registers.all(Register.PATIENTS.of(tenant, centre.id())).stream()
                .filter(patient -> !patient.retired())
                .flatMap(patient -> patient.visitsOn(date, services, working).stream())
                .toList();
        return withCoveredSkills(tenant, new Day(date, centre.timeZone(), centre.centre(), caregivers, visits, null));
    }

    public List<Caregiver> caregivers(String tenant, String centre, LocalDate date) {
        Map<String, VehicleEntry> vehicles = byId(Register.VEHICLES.of(tenant, centre));
        return registers.all(Register.CAREGIVERS.of(tenant, centre)).stream()
                .filter(caregiver -> !caregiver.retired())
                .flatMap(caregiver -> caregiver.on(date, vehicles).stream())
                .toList();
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

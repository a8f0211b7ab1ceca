package org.homerounds.intake.registers;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.homerounds.intake.days.Days;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;

/** Reads from the registers what a centre's days hold. Every call blocks. */
@Singleton
public class UsualDays {
    private final Registers registers;
    private final Days days;

    UsualDays(Registers registers, Days days) {
        this.registers = registers;
        this.days = days;
    }

    public UsualDay on(String tenant, CentreEntry centre, LocalDate date) {
        return caseload(tenant, centre).on(date, placements(tenant, centre, date, date));
    }

    public Caseload caseload(String tenant, CentreEntry centre) {
        return new Caseload(
                centre,
                registers.all(Register.PATIENTS.of(tenant, centre.id())),
                registers.all(Register.CAREGIVERS.of(tenant, centre.id())),
                byId(Register.SERVICES.of(tenant)),
                byId(Register.VEHICLES.of(tenant, centre.id())),
                registers.all(Register.SKILLS.of(tenant)),
                registers.all(Register.HOLIDAYS.of(tenant)));
    }

    /** For the weeks of these dates, and those between. */
    public Placements placements(String tenant, CentreEntry centre, LocalDate first, LocalDate last) {
        return new Placements(
                days.visitIds(
                        tenant,
                        centre.id(),
                        Weekday.MON.in(first).minusWeeks(1),
                        Weekday.SUN.in(last).plusWeeks(1)),
                LocalDate.now(centre.timeZone()));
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

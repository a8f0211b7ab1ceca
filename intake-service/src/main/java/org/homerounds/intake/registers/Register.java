package org.homerounds.intake.registers;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.homerounds.formats.json.JsonValue;

/**
 * A kind of entry.
 *
 * @param name as addresses and the database spell it
 */
public record Register<T extends Entry>(String name, Class<T> type, BiFunction<JsonValue, EntryForm, T> reader) {
    public static final Register<CentreEntry> CENTRES = new Register<>("centres", CentreEntry.class, CentreEntry::read);
    public static final Register<Skill> SKILLS = new Register<>("skills", Skill.class, Skill::read);
    public static final Register<Service> SERVICES = new Register<>("services", Service.class, Service::read);
    public static final Register<Holiday> HOLIDAYS = new Register<>("holidays", Holiday.class, Holiday::read);
    public static final Register<Patient> PATIENTS = new Register<>("patients", Patient.class, Patient::read);
    public static final Register<CaregiverEntry> CAREGIVERS =
            new Register<>("caregivers", CaregiverEntry.class, CaregiverEntry::read);
    public static final Register<VehicleEntry> VEHICLES =
            new Register<>("vehicles", VehicleEntry.class, VehicleEntry::read);

    private static final List<Register<?>> OF_A_TENANT = List.of(CENTRES, SKILLS, SERVICES, HOLIDAYS);
    private static final List<Register<?>> OF_A_CENTRE = List.of(PATIENTS, CAREGIVERS, VEHICLES);

    static Register<?> named(String name) {
        return Stream.concat(OF_A_TENANT.stream(), OF_A_CENTRE.stream())
                .filter(register -> register.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** This register of a centre, or of the whole tenant if that is where its kind belongs. */
    public Shelf<T> of(String tenant, String centre) {
        return new Shelf<>(tenant, OF_A_TENANT.contains(this) ? Shelf.WHOLE_TENANT : centre, this);
    }

    public Shelf<T> of(String tenant) {
        return new Shelf<>(tenant, Shelf.WHOLE_TENANT, this);
    }
}

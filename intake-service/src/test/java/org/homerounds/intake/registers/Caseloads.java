package org.homerounds.intake.registers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.JsonDocument;
import org.homerounds.model.validation.Faults;

/** Registers from JSON with single quotes, read as a PUT reads them and stored once. */
public final class Caseloads {
    public static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);
    public static final String EVERY_DAY = "['mon','tue','wed','thu','fri','sat','sun']";

    private final List<Patient> patients = new ArrayList<>();
    private final List<CaregiverEntry> caregivers = new ArrayList<>();
    private final List<Holiday> holidays = new ArrayList<>();

    static <T extends Entry> T read(Register<T> register, String json) {
        Faults faults = new Faults();
        T entry = register.reader()
                .apply(
                        JsonDocument.parse(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8), faults),
                        new EntryForm(faults, any -> Set.of("wash", "west", "east", "c1", "c2")));
        faults.throwIfAny();
        Entry stored = entry.inPlaceOf(null);
        T again = Json.read(Json.write(stored), register.type());
        assertThat(again).isEqualTo(stored);
        return again;
    }

    /** With one standing visit, whose visits have the id {@code ID-1}. */
    public Caseloads patient(String id, String standing, String more) {
        patients.removeIf(patient -> patient.id().equals(id));
        patients.add(read(
                Register.PATIENTS,
                "{'id':'%s','location':{'lat':49.41,'lon':8.69},'standingVisits':[{'service':'wash',%s}]%s}"
                        .formatted(id, standing, more.isEmpty() ? "" : "," + more)));
        return this;
    }

    public Caseloads caregiver(String id, String fields) {
        caregivers.add(read(Register.CAREGIVERS, "{'id':'%s',%s}".formatted(id, fields)));
        return this;
    }

    public Caseloads holiday(String fields) {
        holidays.add(read(Register.HOLIDAYS, "{'id':'h%d',%s}".formatted(holidays.size(), fields)));
        return this;
    }

    public Caseload get() {
        return new Caseload(
                read(Register.CENTRES, "{'id':'west','location':{'lat':49.4,'lon':8.68},'timeZone':'Europe/Berlin'}"),
                List.copyOf(patients),
                List.copyOf(caregivers),
                Map.of("wash", read(Register.SERVICES, "{'id':'wash','minutes':30}")),
                Map.of(),
                List.of(),
                List.copyOf(holidays));
    }
}

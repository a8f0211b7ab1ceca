package org.homerounds.sheets.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.Words;
import org.homerounds.sheets.tables.TravelTable;

/** The tables of a day, and those of the registers. */
public enum TableKind {
    VISITS("visits", "visit, patient, client, ziyaret, hasta, besuch, kunde, klient, bezoek"),
    CAREGIVERS(
            "caregivers",
            "caregiver, carer, staff, nurse, personel, pflege, mitarbeiter, employee, medewerker, soignant"),
    DAY("day", "day, gun"),
    TRAVEL("travel", "travel, yolsure"),
    PATIENTS("patients", VISITS.namesOfSheets),
    STAFF("staff", CAREGIVERS.namesOfSheets + ", personal, team, dienstplan, rota, shift, vardiya"),
    SERVICES("services", "service, leistung, hizmet, prestation"),
    SKILLS("skills", "skills, yetkinlik"),
    VEHICLES("vehicles", "vehicles, araclar"),
    HOLIDAYS("holidays", "holidays, tatiller");

    public static final List<TableKind> OF_A_DAY = List.of(VISITS, CAREGIVERS, DAY, TRAVEL);
    /** Each may name entries of those before it. */
    public static final List<TableKind> OF_REGISTERS = List.of(SKILLS, VEHICLES, SERVICES, HOLIDAYS, STAFF, PATIENTS);

    private final String key;
    private final String namesOfSheets;

    TableKind(String key, String namesOfSheets) {
        this.key = key;
        this.namesOfSheets = namesOfSheets;
    }

    public String key() {
        return key;
    }

    public List<Column> columns() {
        return switch (this) {
            case VISITS -> Columns.VISITS;
            case CAREGIVERS -> Columns.CAREGIVERS;
            case DAY -> Columns.DAY;
            case TRAVEL -> List.of();
            case PATIENTS -> RegisterColumns.joined(RegisterColumns.PATIENT, RegisterColumns.STANDING_VISIT, List.of());
            case STAFF -> RegisterColumns.joined(RegisterColumns.CAREGIVER, RegisterColumns.SHIFT, List.of());
            case SERVICES -> RegisterColumns.SERVICE;
            case SKILLS -> RegisterColumns.SKILL;
            case VEHICLES -> RegisterColumns.VEHICLE;
            case HOLIDAYS -> RegisterColumns.HOLIDAY;
        };
    }

    public boolean isRegister() {
        return OF_REGISTERS.contains(this);
    }

    public boolean listsVisits() {
        return this == VISITS || this == PATIENTS;
    }

    /** All that a file's columns may hold. */
    public List<Column> fields() {
        List<Column> parts = switch (this) {
            case VISITS -> PartColumns.VISITS;
            case CAREGIVERS -> PartColumns.CAREGIVERS;
            case PATIENTS -> RegisterColumns.PATIENT_PARTS;
            case STAFF -> RegisterColumns.CAREGIVER_PARTS;
            case SERVICES -> List.of(PartColumns.HOURS);
            case DAY, TRAVEL, SKILLS, VEHICLES, HOLIDAYS -> List.of();
        };
        return RegisterColumns.joined(
                columns(),
                parts,
                isRegister() ? List.of(RegisterColumns.MORE, RegisterColumns.MORE_OF_ROW) : List.of());
    }

    public List<String> columnKeys() {
        return this == TRAVEL
                ? TravelTable.COLUMNS
                : columns().stream().map(Column::key).toList();
    }

    public String title(Locale language) {
        return Words.in(language).get("table." + key);
    }

    public boolean isSuggestedBy(String sheet) {
        return Arrays.stream(namesOfSheets.split(", ")).anyMatch(Texts.fold(sheet)::contains);
    }
}

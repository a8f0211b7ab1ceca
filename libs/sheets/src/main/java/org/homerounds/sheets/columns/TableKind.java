package org.homerounds.sheets.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.Words;
import org.homerounds.sheets.tables.TravelTable;

/** The tables of a day. */
public enum TableKind {
    VISITS("visits", "visit, patient, client, ziyaret, hasta, besuch, kunde, klient, bezoek"),
    CAREGIVERS(
            "caregivers",
            "caregiver, carer, staff, nurse, personel, pflege, mitarbeiter, employee, medewerker, soignant"),
    DAY("day", "day, gun"),
    TRAVEL("travel", "travel, yolsure");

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
        };
    }

    /** All that a file's columns may hold. */
    public List<Column> fields() {
        List<Column> parts = switch (this) {
            case VISITS -> PartColumns.VISITS;
            case CAREGIVERS -> PartColumns.CAREGIVERS;
            case DAY, TRAVEL -> List.of();
        };
        return Stream.concat(columns().stream(), parts.stream()).toList();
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

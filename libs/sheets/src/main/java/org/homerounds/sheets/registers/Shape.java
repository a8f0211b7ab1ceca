package org.homerounds.sheets.registers;

import java.util.List;
import java.util.stream.Stream;
import org.homerounds.sheets.cells.Weekdays;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.RegisterColumns;
import org.homerounds.sheets.columns.TableKind;

/**
 * How a register's documents lie in a table. An entry with a list of items takes a row for each.
 *
 * @param items the field of that list; empty if it has none
 * @param prefix of the ids that are made up for people; empty where an id comes from the name
 */
record Shape(TableKind kind, String register, List<Column> ofEntry, String items, List<Column> ofItem, String prefix) {
    static Shape of(TableKind kind) {
        return switch (kind) {
            case PATIENTS ->
                new Shape(
                        kind,
                        "patients",
                        RegisterColumns.PATIENT,
                        "standingVisits",
                        RegisterColumns.STANDING_VISIT,
                        "p-");
            case STAFF ->
                new Shape(kind, "caregivers", RegisterColumns.CAREGIVER, "shifts", RegisterColumns.SHIFT, "c-");
            default -> new Shape(kind, kind.key(), kind.columns(), "", List.of(), "");
        };
    }

    boolean ofPeople() {
        return !prefix.isEmpty();
    }

    /** The keys of all the cells that speak of an item. */
    List<String> itemKeys() {
        return ofPeople()
                ? Stream.of(
                                ofItem.stream().map(Column::key),
                                Weekdays.KEYS.stream(),
                                Stream.of("time", "shift", RegisterColumns.MORE_OF_ROW.key()))
                        .flatMap(keys -> keys)
                        .toList()
                : List.of();
    }
}

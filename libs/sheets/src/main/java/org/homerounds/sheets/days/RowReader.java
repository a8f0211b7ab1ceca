package org.homerounds.sheets.days;

import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.homerounds.formats.json.Json;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Times;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.CareColumns;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.Columns;
import org.homerounds.sheets.columns.TableKind;

/** Turns a draft's rows into entries of the day document. */
record RowReader(TableKind kind, Draft.Table table, LocalDate date, List<Remark> faults, List<Remark> notices) {
    ObjectNode entry(Draft.Row row) {
        ObjectNode entry = Json.object();
        boolean shifted = !table.cell(row, Columns.SURPLUS).isEmpty();
        for (Column column : kind.columns()) {
            String cell = table.cell(row, column.key());
            try {
                if (!column.form().isEmpty(cell)) {
                    column.put(entry, column.form().read(cell, date));
                } else if (column.required()) {
                    faults.add(Cause.MISSING.at(table.sheet(), row.number(), column.key(), "is missing"));
                }
            } catch (UnreadableCell e) {
                // In a row that has shifted, any cell may be the door code.
                faults.add(
                        shifted || column.equals(CareColumns.ACCESS)
                                ? e.unquotedAt(table.sheet(), row.number(), column.key())
                                : e.at(table.sheet(), row.number(), column.key()));
                // No field takes this stand-in, so the validator skips the rules that would follow from the cell.
                column.put(entry, BooleanNode.FALSE);
            }
        }
        if (shifted) {
            faults.add(
                    Cause.SURPLUS_CELLS.at(
                            table.sheet(),
                            row.number(),
                            Columns.SURPLUS,
                            "stands past the last heading, so the row may have shifted; a cell that holds the separator needs quotation marks"));
        }
        if (entry.path("windows").path(0) instanceof ObjectNode window) {
            close(window, "earliestStart", "earliest_start", LocalTime.MIDNIGHT, row);
            if (window.has("latestEnd") && !window.has("latestStart")) {
                window.set("latestStart", window.get("latestEnd"));
            }
            close(window, "latestStart", "latest_start", LocalTime.of(23, 59), row);
        }
        if (table.cell(row, "shift_end").endsWith(Times.NEXT_DAY) && entry.path("shift") instanceof ObjectNode shift) {
            // An end that is not after the start is on the next day already.
            String end = shift.path("end").asText().replace(date.plusDays(1).toString(), date.toString());
            if (shift.path("end").isTextual()
                    && end.compareTo(shift.path("start").asText()) <= 0) {
                shift.put("end", end);
            }
        }
        if (entry.path("break").size() == 1
                && entry.path("break").path("minutes").equals(DoubleNode.valueOf(0))) {
            entry.remove("break");
        }
        return entry;
    }

    private void close(ObjectNode window, String field, String column, LocalTime time, Draft.Row row) {
        if (!window.has(field)) {
            window.put(field, time.toString());
            notices.add(
                    Cause.OPEN_WINDOW.at(table.sheet(), row.number(), column, "is empty, and was taken as " + time));
        }
    }
}

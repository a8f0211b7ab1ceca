package org.homerounds.sheets.registers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.homerounds.sheets.Decisions;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.columns.RegisterColumns;
import org.jspecify.annotations.Nullable;

/**
 * A row of a register's sheet.
 *
 * @param cells by the keys of the columns that its sheet has
 */
record Row(String sheet, int number, Map<String, String> cells) {
    /** As the planner has mended them. */
    static List<Row> allOf(Draft.Table table, List<Decisions.Mend> mends) {
        Map<Integer, List<Decisions.Mend>> byRow = mends.stream()
                .filter(mend -> mend.sheet().equals(table.sheet()))
                .collect(Collectors.groupingBy(Decisions.Mend::row));
        List<Row> rows = new ArrayList<>();
        for (Draft.Row row : table.rows()) {
            Map<String, String> cells = new HashMap<>();
            table.columns().forEach(key -> cells.put(key, table.cell(row, key)));
            List<Decisions.Mend> own = byRow.getOrDefault(row.number(), List.of());
            if (own.stream().allMatch(mend -> mend.column() != null)) {
                own.forEach(mend ->
                        cells.put(requireNonNull(mend.column()), Texts.trim(requireNonNullElse(mend.text(), ""))));
                rows.add(new Row(table.sheet(), row.number(), cells));
            }
        }
        return rows;
    }

    boolean has(String key) {
        return cells.containsKey(key);
    }

    /** Empty for a dash too, but in our own export. */
    String get(String key) {
        String cell = cells.getOrDefault(key, "");
        return Texts.isDash(cell) && !isExported() ? "" : cell;
    }

    /** Such a row says all that there is to say, so nothing is assumed of it. */
    boolean isExported() {
        return has(RegisterColumns.MORE.key());
    }

    Row with(String key, String cell) {
        Map<String, String> others = new HashMap<>(cells);
        others.put(key, cell);
        return new Row(sheet, number, others);
    }

    Remark remark(Cause cause, @Nullable String column, String message) {
        return cause.at(sheet, number, column, message);
    }
}

package org.homerounds.sheets;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.columns.TableKind;

/**
 * A day as cells of text, which a planner can mend before it is checked.
 *
 * @param remarks what reading the files left out or assumed
 */
public record Draft(List<Table> tables, List<Remark> remarks) {
    public Draft {
        tables = List.copyOf(tables);
        remarks = List.copyOf(remarks);
    }

    /**
     * @param kind {@code visits}, {@code caregivers}, {@code day} or {@code travel}
     * @param sheet the name of the sheet or CSV file that it came from
     * @param columns keys such as {@code earliest_start}, whatever the file called them
     */
    public record Table(String kind, String sheet, List<String> columns, List<Row> rows) {
        public Table {
            requireNonNull(kind);
            requireNonNull(sheet);
            columns = List.copyOf(columns);
            rows = List.copyOf(rows);
        }

        public String cell(Row row, String column) {
            int index = columns.indexOf(column);
            return index < 0 || index >= row.cells().size()
                    ? ""
                    : Texts.trim(row.cells().get(index));
        }

        /** A row that was added and never filled in counts for nothing. */
        public List<Row> filledRows() {
            return rows.stream()
                    .filter(row -> row.cells().stream()
                            .anyMatch(cell -> !Texts.trim(cell).isEmpty()))
                    .toList();
        }
    }

    /** @param number as a spreadsheet program shows it, from 1 */
    public record Row(int number, List<String> cells) {
        public Row {
            cells = List.copyOf(cells);
        }
    }

    public Optional<Table> table(TableKind kind) {
        return tables.stream().filter(table -> table.kind().equals(kind.key())).findFirst();
    }
}

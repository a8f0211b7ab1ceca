package org.homerounds.sheets.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.SheetLimits;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.files.RawSheet.Line;
import org.homerounds.sheets.files.RawSheet.Value;

/** Gathers a workbook's cells into sheets, within the limits of an import. Rows count from 1 and columns from 0. */
final class Grid {
    private static final int LAST_COLUMN = 16_383;

    private final String file;
    private final List<Remark> remarks;
    private final List<RawSheet> sheets = new ArrayList<>();
    private final NavigableMap<Integer, Line> lines = new TreeMap<>();
    private final List<Merge> merges = new ArrayList<>();
    private String sheet = "";
    private int opened;
    private long cells;
    private long characters;

    private record Merge(int column, int firstRow, int lastRow) {}

    Grid(String file, List<Remark> remarks) {
        this.file = file;
        this.remarks = remarks;
    }

    /** @return whether the sheet is to be read, and then closed */
    boolean open(String name, boolean hidden) {
        SheetLimits.checkParts(file, ++opened);
        sheet = name;
        if (hidden) {
            remarks.add(Cause.IGNORED_SHEET.at(name, "is hidden, and was left out"));
        }
        return !hidden;
    }

    void put(int row, boolean hidden, int column, Value value) {
        if (column < 0 || column > LAST_COLUMN) {
            throw new IndexOutOfBoundsException("A cell lies past the last column");
        }
        if (!value.isBlank()) {
            set(lines.computeIfAbsent(row, unseen -> new Line(row, hidden, new ArrayList<>())), column, value);
            if (lines.size() > SheetLimits.ROWS) {
                SheetLimits.checkRows(file + ", " + sheet, lines.size());
            }
        }
    }

    /** A cell that spans rows holds for each of them, though only the first stores it. */
    void merge(int column, int firstRow, int lastRow) {
        SheetLimits.checkCells(file, ++cells);
        if (lastRow > firstRow) {
            merges.add(new Merge(column, firstRow, lastRow));
        }
    }

    void close() {
        for (Merge merge : merges) {
            Line first = lines.get(merge.firstRow());
            if (first != null && !first.at(merge.column()).isBlank()) {
                lines.subMap(merge.firstRow(), false, merge.lastRow(), true)
                        .values()
                        .forEach(line -> set(line, merge.column(), first.at(merge.column())));
            }
        }
        sheets.add(new RawSheet(sheet, false, List.copyOf(lines.values())));
        lines.clear();
        merges.clear();
    }

    List<RawSheet> sheets() {
        return sheets;
    }

    /** Many cells can share one long text, so what they come to is bounded too. */
    private void set(Line line, int column, Value value) {
        int added = Math.max(0, column + 1 - line.values().size());
        cells += Math.max(1, added);
        characters += value.text().length();
        SheetLimits.checkCells(file, cells);
        SheetLimits.checkUnpacked(file, characters);
        line.values().addAll(Collections.nCopies(added, Value.EMPTY));
        line.values().set(column, value);
    }
}

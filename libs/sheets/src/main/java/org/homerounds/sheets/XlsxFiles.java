package org.homerounds.sheets;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.RawSheet.Line;
import org.homerounds.sheets.RawSheet.Value;

/** Reads a workbook's visible sheets. */
final class XlsxFiles {
    private final String name;
    private final XlsxValues values;
    private long cells;
    private long characters;

    private XlsxFiles(String name, XlsxValues values) {
        this.name = name;
        this.values = values;
    }

    static boolean isWorkbook(SheetFile file) {
        byte[] start = Arrays.copyOf(file.content(), 8);
        if (ReadableWorkbook.isOLE2Header(start)) {
            throw new InvalidInputException(
                    file.name(), "is an old .xls workbook, or has a password; save it as .xlsx with none");
        }
        return ReadableWorkbook.isOOXMLZipHeader(start);
    }

    static List<RawSheet> read(SheetFile file, List<Remark> remarks) {
        try {
            WorkbookSurvey survey = WorkbookSurvey.of(file);
            ReadingOptions options = new ReadingOptions(survey.hasStyles(), false);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file.content()), options)) {
                XlsxFiles reader = new XlsxFiles(file.name(), new XlsxValues(workbook.isDate1904()));
                List<RawSheet> sheets = new ArrayList<>();
                for (Sheet sheet : workbook.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        sheets.add(reader.sheet(sheet, survey.mergesOf(sheet.getId())));
                    } else {
                        remarks.add(Cause.IGNORED_SHEET.at(sheet.getName(), "is hidden, and was left out"));
                    }
                }
                return sheets;
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The reader meets damage with unchecked exceptions of many kinds.
            throw new InvalidInputException(
                    file.name(), "is damaged, or not an .xlsx workbook; open it and save it as .xlsx");
        }
    }

    private RawSheet sheet(Sheet sheet, List<CellRangeAddress> merges) throws IOException {
        NavigableMap<Integer, Line> lines = new TreeMap<>();
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                Line line = line(row, lines.isEmpty() ? 0 : lines.lastKey());
                if (!line.isEmpty()) {
                    lines.put(line.number(), line);
                    SheetLimits.checkRows(name + ", " + sheet.getName(), lines.size());
                }
            });
        }
        merges.forEach(merge -> fillDown(merge, lines));
        return new RawSheet(sheet.getName(), false, List.copyOf(lines.values()));
    }

    private Line line(Row row, int previous) {
        List<Value> found = new ArrayList<>();
        for (int column = 0; column < row.getCellCount(); column++) {
            Value value = values.of(row.getCell(column));
            if (!value.text().isEmpty()) {
                set(found, column, value);
            }
        }
        // Rows need not state their numbers.
        return new Line(Math.max(row.getRowNum(), previous + 1), row.isHidden(), found);
    }

    /** A cell that spans rows holds for each of them, though only the first stores it. */
    private void fillDown(CellRangeAddress merge, NavigableMap<Integer, Line> lines) {
        Line first = lines.get(merge.getFirstRow() + 1);
        if (first != null && !first.at(merge.getFirstColumn()).text().isEmpty()) {
            lines.subMap(first.number(), false, merge.getLastRow() + 1, true)
                    .values()
                    .forEach(line -> set(line.values(), merge.getFirstColumn(), first.at(merge.getFirstColumn())));
        }
    }

    /** Many cells can share one long text, so what they come to is bounded too. */
    private void set(List<Value> row, int column, Value value) {
        int added = Math.max(0, column + 1 - row.size());
        cells += Math.max(1, added);
        characters += value.text().length();
        SheetLimits.checkCells(name, cells);
        SheetLimits.checkUnpacked(name, characters);
        row.addAll(Collections.nCopies(added, Value.EMPTY));
        row.set(column, value);
    }
}

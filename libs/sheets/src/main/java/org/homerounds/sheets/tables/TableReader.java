package org.homerounds.sheets.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.ColumnChoices;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.CellForm;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.Columns;
import org.homerounds.sheets.columns.PartColumns;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.files.RawSheet;
import org.homerounds.sheets.files.RawSheet.Line;
import org.homerounds.sheets.files.RawSheet.Value;
import org.jspecify.annotations.Nullable;

/** Turns a sheet into a draft's table, and remarks on all that it leaves out or adds. */
public final class TableReader {
    private final RawSheet sheet;
    private final TableKind kind;
    private final Layout layout;
    private final List<Remark> remarks;

    private TableReader(RawSheet sheet, Header header, List<Remark> remarks) {
        this.sheet = sheet;
        this.kind = header.kind();
        this.layout = new Layout(sheet, header, kind.fields());
        this.remarks = remarks;
    }

    /** @throws InvalidInputException for columns and dates that need a decision */
    public static Draft.Table read(RawSheet sheet, Header header, @Nullable LocalDate date, List<Remark> remarks) {
        List<Line> titles = sheet.lines().subList(0, header.index());
        for (Line title : titles) {
            remarks.add(Cause.IGNORED_ROW.at(
                    sheet.name(), title.number(), null, "is above the headings, and was left out"));
        }
        if (header.kind() == TableKind.TRAVEL) {
            return TravelTable.read(sheet, header);
        }
        TableReader reader = new TableReader(sheet, header, remarks);
        reader.remarkOnUnused(date);
        header.kind().columns().forEach(reader::remarkOn);
        if (header.kind() == TableKind.DAY) {
            return reader.table(reader.layout.body());
        }
        RowSieve sieve = new RowSieve(sheet.name(), reader.layout, titles, remarks);
        return reader.table(new RowDates(sheet.name(), date, remarks).select(sieve.entries(), sieve.days()));
    }

    private Draft.Table table(List<Line> lines) {
        List<String> columns = new ArrayList<>(kind.columnKeys());
        if (lines.stream().anyMatch(line -> !surplus(line).isEmpty())) {
            columns.add(Columns.SURPLUS);
        }
        Map<String, Lengths> units = units(lines);
        List<Column> fields = kind.fields();
        List<Draft.Row> rows = new ArrayList<>();
        for (Line line : lines) {
            remarkOn(line);
            Map<String, String> cells = new RowCells(sheet.name(), layout, line, units, remarks).of(fields);
            cells.put(Columns.SURPLUS, surplus(line));
            // A sheet with this column was made from a template that promises it; an older one keeps its meaning.
            if (layout.has(Columns.STILL_OUT)
                    && !cells.getOrDefault("break_earliest_start", "").matches("\\W*")) {
                cells.merge(Columns.STILL_OUT, "yes", (given, usual) -> given.isEmpty() ? usual : given);
            }
            rows.add(new Draft.Row(
                    line.number(),
                    columns.stream().map(key -> cells.getOrDefault(key, "")).toList()));
        }
        return new Draft.Table(kind.key(), sheet.name(), columns, rows);
    }

    private Map<String, Lengths> units(List<Line> lines) {
        Map<String, Lengths> units = new HashMap<>();
        Map.of("minutes", "hours", "break_minutes", "break_hours").forEach((minutes, hours) -> {
            layout.of(minutes).forEach(place -> units.put(minutes, Lengths.of(layout, place, lines, minutes, hours)));
            layout.of(hours).forEach(place -> units.put(hours, Lengths.HOURS));
        });
        return units;
    }

    private void remarkOnUnused(@Nullable LocalDate date) {
        int width = sheet.delimited()
                ? layout.headings().values().size()
                : layout.body().stream()
                        .mapToInt(line -> line.values().size())
                        .max()
                        .orElse(0);
        List<Fault> undecided = new ArrayList<>();
        for (int place = 0; place < width; place++) {
            int at = place;
            if (layout.used().contains(place)
                    || layout.word(place).equals(Header.CHOSEN + ColumnChoices.IGNORE)
                    || layout.cells(place).isEmpty()) {
                continue;
            }
            Suspects.about(layout, place, kind, date).ifPresent(why -> undecided.add(layout.fault(at, why)));
            String heading = layout.heading(place);
            remark(
                    Cause.IGNORED_COLUMN,
                    layout.headings(),
                    Header.letter(place),
                    (heading.isEmpty() ? "has no heading" : UnreadableCell.quote(heading) + " is not a known heading")
                            + "; the column was left out");
        }
        if (!undecided.isEmpty()) {
            throw new InvalidInputException(undecided);
        }
    }

    private void remarkOn(Column column) {
        String key = column.key();
        Line headings = layout.headings();
        if (layout.has(key)) {
            int place = layout.of(key).get(0);
            // A visit's "End" may be when it must be over, not its latest start.
            if (column.form() != CellForm.TEXT && column.isNamedBy(layout.word(place), false)) {
                remark(
                        Cause.ASSUMED_COLUMN,
                        headings,
                        key,
                        "was read from the column " + UnreadableCell.quote(layout.heading(place)));
            }
        } else if (key.equals(Columns.ID)) {
            remark(
                    Cause.NUMBERED,
                    headings,
                    key,
                    "no heading names this column, so each row is known by who and what it is");
        } else if (key.equals("skills") && layout.has("service")) {
            remark(
                    Cause.SERVICE_SKILLS,
                    headings,
                    key,
                    "no heading names this column, so each visit needs the skills of its service");
        } else if (column.required()
                && kind.fields().stream()
                        .noneMatch(part -> layout.has(part.key())
                                && PartColumns.rivalsOf(part).contains(key))) {
            remark(Cause.MISSING_COLUMN, headings, key, "no heading names this column, and every row needs it");
        }
    }

    private void remarkOn(Line line) {
        if (line.hidden()) {
            remark(
                    Cause.HIDDEN_ROW,
                    line,
                    null,
                    "is hidden or filtered out in the workbook, and was read all the same");
        }
        if (sheet.delimited() && line.values().size() <= Collections.max(layout.used())) {
            remark(
                    Cause.SHORT_ROW,
                    line,
                    null,
                    "has fewer cells than there are headings; the last were taken as empty");
        }
    }

    private String surplus(Line line) {
        if (!sheet.delimited()) {
            return "";
        }
        return line.values().stream()
                .skip(layout.headings().values().size())
                .map(Value::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private void remark(Cause cause, Line line, @Nullable String column, String message) {
        remarks.add(cause.at(sheet.name(), line.number(), column, message));
    }
}

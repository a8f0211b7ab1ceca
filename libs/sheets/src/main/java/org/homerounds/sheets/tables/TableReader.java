package org.homerounds.sheets.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Matching;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.SheetChoices;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.CellForm;
import org.homerounds.sheets.cells.Marks;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.cells.Weekdays;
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
    private static final int SAMPLES = 3;

    private final RawSheet sheet;
    private final TableKind kind;
    private final Layout layout;
    private final Findings findings;
    private final List<Remark> remarks;
    private final Map<Integer, String> suggestions = new HashMap<>();

    private TableReader(RawSheet sheet, Header header, Findings findings) {
        this.sheet = sheet;
        this.kind = header.kind();
        this.layout = new Layout(sheet, header, kind.fields());
        this.findings = findings;
        this.remarks = findings.remarks();
    }

    /**
     * A day's table has all its columns, and a register's only those that the sheet speaks of.
     *
     * @throws InvalidInputException for columns and dates that need a decision, once the findings have the sheet's columns
     */
    public static Draft.Table read(RawSheet sheet, Header header, @Nullable LocalDate date, Findings findings) {
        List<Line> titles = sheet.lines().subList(0, header.index());
        for (Line title : titles) {
            findings.remarks()
                    .add(Cause.IGNORED_ROW.at(
                            sheet.name(), title.number(), null, "is above the headings, and was left out"));
        }
        if (header.kind() == TableKind.TRAVEL) {
            findings.matched(sheet, header.kind(), List.of());
            return TravelTable.read(sheet, header);
        }
        return new TableReader(sheet, header, findings).read(titles, date);
    }

    private Draft.Table read(List<Line> titles, @Nullable LocalDate date) {
        remarkOnUnused(date);
        if (!kind.isRegister()) {
            kind.columns().forEach(this::remarkOn);
        }
        RowSieve sieve = kind == TableKind.DAY ? null : new RowSieve(sheet.name(), kind, layout, titles, remarks);
        List<Line> entries = sieve == null ? layout.body() : sieve.entries();
        Map<String, Lengths> units = units(entries);
        doubtMarks(entries);
        findings.matched(sheet, kind, matches());
        Draft.Table table;
        if (sieve == null || kind.isRegister()) {
            table = table(entries, units, null, sieve == null ? List.of() : sieve.days());
        } else {
            RowDates dates = new RowDates(sheet.name(), date, remarks);
            List<Line> lines =
                    layout.doubts().isEmpty() ? dates.marked(dates.select(entries, sieve.days()), layout) : entries;
            table = table(lines, units, date == null ? "" : Weekdays.keyOf(date.getDayOfWeek()), List.of());
        }
        if (!layout.doubts().isEmpty()) {
            throw new InvalidInputException(layout.doubts().entrySet().stream()
                    .map(doubt -> layout.fault(doubt.getKey(), doubt.getValue()))
                    .toList());
        }
        return table;
    }

    /** @param sections for each row of a register, the day that the heading above it names, if any */
    private Draft.Table table(
            List<Line> lines, Map<String, Lengths> units, @Nullable String weekday, List<String> sections) {
        List<String> columns = new ArrayList<>(kind.isRegister() ? spokenOf() : kind.columnKeys());
        if (lines.stream().anyMatch(line -> !surplus(line).isEmpty())) {
            columns.add(Columns.SURPLUS);
        }
        boolean headed = !layout.has("days") && sections.stream().anyMatch(day -> !day.isEmpty());
        if (headed) {
            columns.add("days");
        }
        List<Column> fields = kind.fields();
        List<Draft.Row> rows = new ArrayList<>();
        for (Line line : lines) {
            remarkOn(line);
            RowTimes times = new RowTimes(kind, sheet.name(), line.number(), findings);
            Map<String, String> cells = new RowCells(sheet.name(), layout, line, units, remarks)
                    .of(kind, fields, read -> times.resolve(read, weekday));
            cells.put(Columns.SURPLUS, surplus(line));
            // A sheet with this column was made from a template that promises it; an older one keeps its meaning.
            if (layout.has(Columns.STILL_OUT)
                    && !cells.getOrDefault("break_earliest_start", "").matches("\\W*")) {
                cells.merge(Columns.STILL_OUT, "yes", (given, usual) -> given.isEmpty() ? usual : given);
            }
            if (headed) {
                cells.put("days", sections.get(rows.size()));
            }
            if (kind == TableKind.CAREGIVERS && "off".equals(cells.get("shift"))) {
                remark(Cause.IGNORED_ROW, line, null, "has no shift, and was left out");
                continue;
            }
            rows.add(new Draft.Row(
                    line.number(),
                    columns.stream().map(key -> cells.getOrDefault(key, "")).toList()));
        }
        return new Draft.Table(kind.key(), sheet.name(), columns, rows);
    }

    private List<String> spokenOf() {
        return kind.fields().stream()
                .map(Column::key)
                .filter(layout::has)
                .flatMap(key -> PartColumns.filledBy(key).stream())
                .distinct()
                .toList();
    }

    private void doubtMarks(List<Line> entries) {
        PartColumns.MARKED.keySet().stream()
                .flatMap(key -> layout.of(key).stream())
                .filter(place -> !entries.stream()
                        .allMatch(line -> Marks.isMark(line.at(place).text())))
                .forEach(place -> layout.doubt(place, "holds more than marks such as x or yes"));
    }

    private List<Matching.Match> matches() {
        List<String> labels = Headings.labels(layout.headings(), width());
        List<Matching.Match> matches = new ArrayList<>();
        for (int place = 0; place < labels.size(); place++) {
            List<String> samples = layout.cells(place).stream()
                    .distinct()
                    .limit(SAMPLES)
                    .map(cell -> Texts.cut(cell, 60))
                    .toList();
            if (!samples.isEmpty() || !layout.heading(place).isEmpty()) {
                matches.add(new Matching.Match(
                        Header.letter(place),
                        labels.get(place),
                        samples,
                        layout.fieldAt(place).orElse(null),
                        layout.doubts().get(place),
                        suggestions.get(place)));
            }
        }
        return matches;
    }

    private int width() {
        return sheet.delimited() ? layout.headings().values().size() : sheet.width();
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
        int width = width();
        for (int place = 0; place < width; place++) {
            int at = place;
            if (layout.used().contains(place)
                    || layout.word(place).equals(Header.CHOSEN + SheetChoices.IGNORE)
                    || layout.cells(place).isEmpty()) {
                continue;
            }
            Suspects.about(layout, place, kind, date).ifPresent(suspicion -> {
                layout.doubt(at, suspicion.why());
                suggestions.compute(at, (same, none) -> suspicion.field());
            });
            String heading = layout.heading(place);
            remark(
                    Cause.IGNORED_COLUMN,
                    layout.headings(),
                    Header.letter(place),
                    (heading.isEmpty() ? "has no heading" : UnreadableCell.quote(heading) + " is not a known heading")
                            + "; the column was left out");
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
                && !(key.startsWith("shift") && Weekdays.KEYS.stream().anyMatch(layout::has))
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
        if (sheet.delimited()
                && layout.used().stream()
                        .anyMatch(place -> place >= line.values().size())) {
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

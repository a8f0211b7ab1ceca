package org.homerounds.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.homerounds.sheets.RawSheet.Line;
import org.homerounds.sheets.RawSheet.Value;
import org.jspecify.annotations.Nullable;

/** Sorts a sheet's cells into a draft's columns, and remarks on all that it leaves out or adds. */
final class TableReader {
    /** A spreadsheet keeps no more digits of a number. */
    private static final int EXACT_DIGITS = 15;

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");

    private final RawSheet sheet;
    private final TableKind kind;
    private final Line headings;
    private final Map<String, Integer> places;
    private final List<Remark> remarks;

    private TableReader(RawSheet sheet, Header header, List<Remark> remarks) {
        this.sheet = sheet;
        this.kind = header.kind();
        this.headings = sheet.lines().get(header.index());
        this.places = header.places(sheet);
        this.remarks = remarks;
    }

    static Draft.Table read(RawSheet sheet, Header header, List<Remark> remarks) {
        for (Line title : sheet.lines().subList(0, header.index())) {
            remarks.add(Cause.IGNORED_ROW.at(
                    sheet.name(), title.number(), null, "is above the headings, and was left out"));
        }
        if (header.kind() == TableKind.TRAVEL) {
            return TravelTable.read(sheet, header);
        }
        return new TableReader(sheet, header, remarks)
                .table(sheet.lines().subList(header.index() + 1, sheet.lines().size()));
    }

    private Draft.Table table(List<Line> lines) {
        remarkOnColumns(lines);
        boolean overrun = lines.stream().anyMatch(line -> !surplus(line).isEmpty());
        List<Draft.Row> rows = new ArrayList<>();
        for (Line line : lines) {
            if (places.values().stream().allMatch(place -> line.at(place).equals(headings.at(place)))) {
                remark(Cause.IGNORED_ROW, line, null, "repeats the headings, and was left out");
            } else if (places.values().stream()
                    .allMatch(place -> line.at(place).text().isEmpty())) {
                remark(Cause.IGNORED_ROW, line, null, "has nothing in a known column, and was left out");
            } else {
                rows.add(row(line, overrun));
            }
        }
        List<String> columns = new ArrayList<>(kind.columnKeys());
        if (overrun) {
            columns.add(Columns.SURPLUS);
        }
        return new Draft.Table(kind.key(), sheet.name(), columns, rows);
    }

    private void remarkOnColumns(List<Line> lines) {
        int width = sheet.delimited()
                ? headings.values().size()
                : lines.stream().mapToInt(line -> line.values().size()).max().orElse(0);
        for (int place = 0; place < width; place++) {
            int at = place;
            if (!places.containsValue(place)
                    && lines.stream().anyMatch(line -> !line.at(at).text().isEmpty())) {
                String heading = headings.at(place).text();
                remark(
                        Cause.IGNORED_COLUMN,
                        headings,
                        Header.letter(place),
                        (heading.isEmpty()
                                        ? "has no heading"
                                        : UnreadableCell.quote(heading) + " is not a known heading")
                                + "; the column was left out");
            }
        }
        for (Column column : kind.columns()) {
            Integer place = places.get(column.key());
            if (place != null) {
                remarkIfAssumed(column, headings.at(place).text());
            } else if (column.key().equals(Columns.ID)) {
                remark(
                        Cause.NUMBERED,
                        headings,
                        column.key(),
                        "no heading names this column, so each row is known by who and what it is");
            } else if (column.required()) {
                remark(
                        Cause.MISSING_COLUMN,
                        headings,
                        column.key(),
                        "no heading names this column, and every row needs it");
            }
        }
    }

    /** A visit's "End" may be when it must be over, not its latest start. */
    private void remarkIfAssumed(Column column, String heading) {
        if (column.form() != CellForm.TEXT && column.looseHeadings().contains(Header.wordOf(heading))) {
            remark(
                    Cause.ASSUMED_COLUMN,
                    headings,
                    column.key(),
                    "was read from the column " + UnreadableCell.quote(heading));
        }
    }

    private Draft.Row row(Line line, boolean overrun) {
        if (line.hidden()) {
            remark(
                    Cause.HIDDEN_ROW,
                    line,
                    null,
                    "is hidden or filtered out in the workbook, and was read all the same");
        }
        if (sheet.delimited() && line.values().size() <= Collections.max(places.values())) {
            remark(
                    Cause.SHORT_ROW,
                    line,
                    null,
                    "has fewer cells than there are headings; the last were taken as empty");
        }
        List<String> cells = new ArrayList<>();
        for (Column column : kind.columns()) {
            Integer place = places.get(column.key());
            cells.add(place == null ? "" : cell(line, column, line.at(place)));
        }
        if (overrun) {
            cells.add(surplus(line));
        }
        return new Draft.Row(line.number(), cells);
    }

    private String cell(Line line, Column column, Value value) {
        boolean digits = column.equals(CareColumns.PHONE) || column.equals(CareColumns.ACCESS);
        String text = digits ? value.shown() : value.text();
        boolean typed = column.form() == CellForm.TEXT || column.form() == CellForm.LIST;
        String doubt = switch (value.origin()) {
            case UNCALCULATED_FORMULA -> "is a formula with no saved result, and was read as text";
            case DATE_OR_TIME -> typed ? "is a date or time in the workbook; check that it is what was typed" : "";
            case NUMBER ->
                typed && text.length() > EXACT_DIGITS ? "is too long for a number cell, and may have lost digits" : "";
            case TEXT ->
                typed && SCIENTIFIC.matcher(text).matches() ? "looks like a long number that has lost digits" : "";
        };
        if (doubt.isEmpty() && digits && value.origin() == RawSheet.Origin.NUMBER && text.matches("[1-9]\\d*")) {
            doubt = "is a number cell, and may have lost a zero or a plus sign at its start";
        }
        if (!doubt.isEmpty()) {
            String quoted = column.equals(CareColumns.ACCESS) ? "" : UnreadableCell.quote(text) + " ";
            remark(Cause.ALTERED_CELL, line, column.key(), quoted + doubt);
        }
        return value.origin() == RawSheet.Origin.NUMBER ? column.form().ofNumber(text) : text;
    }

    private String surplus(Line line) {
        if (!sheet.delimited()) {
            return "";
        }
        return line.values().stream()
                .skip(headings.values().size())
                .map(Value::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private void remark(Cause cause, Line line, @Nullable String column, String message) {
        remarks.add(cause.at(sheet.name(), line.number(), column, message));
    }
}

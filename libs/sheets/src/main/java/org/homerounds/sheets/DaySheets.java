package org.homerounds.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.days.DraftCheck;
import org.homerounds.sheets.days.DraftReader;
import org.homerounds.sheets.tables.Findings;
import org.homerounds.sheets.tables.TravelTable;
import org.jspecify.annotations.Nullable;

/** From spreadsheets to a day, by way of a draft that can be mended. */
public final class DaySheets {
    private DaySheets() {}

    /**
     * Reads workbooks and CSV files, in any order: a sheet's headings tell what it lists.
     *
     * @param encoding of CSV files that are not Unicode; null to tell it from their letters
     * @throws InvalidInputException for files that give no draft, naming each with its cause
     */
    public static Draft read(List<SheetFile> files, @Nullable Charset encoding) {
        return readWith(files, new ReadOptions(encoding, null, SheetChoices.NONE, null));
    }

    /** @throws InvalidInputException as {@link #read} does, and for each column that looks as if it changes the plan and is not matched */
    public static Draft readWith(List<SheetFile> files, ReadOptions options) {
        SheetLimits.checkFiles(files);
        return new DraftReader(files, options).draft();
    }

    /** How {@link #readWith} would understand the files, whether or not they give a draft. */
    public static Matching match(List<SheetFile> files, ReadOptions options) {
        SheetLimits.checkFiles(files);
        return new DraftReader(files, options).matching();
    }

    /** Lists every fault at once, each at its cell. */
    public static Verdict check(Draft draft, DaySetting setting) {
        return check(draft, setting, Known.NOBODY);
    }

    /** A row with no id takes that of the known visit or caregiver that it is. */
    public static Verdict check(Draft draft, DaySetting setting, Known known) {
        return new DraftCheck(draft, setting, known).verdict();
    }

    public static boolean statesPreset(Draft draft) {
        return draft.table(TableKind.DAY).stream()
                .anyMatch(table -> table.rows().stream()
                        .anyMatch(row -> !table.cell(row, "preset").isEmpty()));
    }

    /** The draft that checks into this very day. */
    public static Draft draftOf(Day day) {
        // Even the default is stated, or an import would give the day its centre's preset.
        JsonNode document = Json.read(DayJson.write(day.withTravel(null)), ObjectNode.class)
                .put("preset", day.preset().toString());
        List<Draft.Table> tables = new ArrayList<>(List.of(
                table(TableKind.VISITS, document.path("visits")),
                table(TableKind.CAREGIVERS, document.path("caregivers")),
                table(TableKind.DAY, List.of(document))));
        if (day.travel() != null) {
            tables.add(TravelTable.of(day, day.travel(), TableKind.TRAVEL.title(Locale.ENGLISH)));
        }
        return new Draft(tables, List.of());
    }

    /**
     * Fills in the visits or caregivers of a draft that has no table of them, with a remark.
     *
     * @param source names where the other day comes from, as in "the registers"
     */
    public static Draft completed(Draft draft, Supplier<Day> other, String source) {
        List<TableKind> lacking = Stream.of(TableKind.VISITS, TableKind.CAREGIVERS)
                .filter(kind -> draft.table(kind).isEmpty())
                .toList();
        if (lacking.isEmpty()) {
            return draft;
        }
        Day day = other.get();
        Draft lender = draftOf(day.movedTo(DraftCheck.dateOf(draft).orElse(day.date())));
        List<Draft.Table> tables = new ArrayList<>(draft.tables());
        List<Remark> remarks = new ArrayList<>(draft.remarks());
        for (TableKind kind : lacking) {
            Draft.Table lent = lender.table(kind).orElseThrow();
            String sheet = Findings.unusedName(lent.sheet(), tables.stream().map(Draft.Table::sheet));
            tables.add(new Draft.Table(lent.kind(), sheet, lent.columns(), lent.rows()));
            remarks.add(Cause.BORROWED.at(
                    sheet, "no file lists the " + kind.key() + ", so they were taken from " + source));
        }
        if (lacking.contains(TableKind.VISITS) && draft.table(TableKind.TRAVEL).isEmpty()) {
            lender.table(TableKind.TRAVEL).ifPresent(tables::add);
        }
        return new Draft(tables, remarks);
    }

    private static Draft.Table table(TableKind kind, Iterable<JsonNode> entries) {
        List<Draft.Row> rows = new ArrayList<>();
        for (JsonNode entry : entries) {
            rows.add(new Draft.Row(
                    rows.size() + 2,
                    kind.columns().stream().map(column -> column.cellOf(entry)).toList()));
        }
        return new Draft.Table(kind.key(), kind.title(Locale.ENGLISH), kind.columnKeys(), rows);
    }
}

package org.homerounds.sheets.days;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.DaySetting;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Known;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.SheetLimits;
import org.homerounds.sheets.Verdict;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Times;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.Columns;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.tables.TravelTable;
import org.jspecify.annotations.Nullable;

/**
 * Checks a draft by writing it as a day document and reading that, so that a spreadsheet meets the very rules that JSON
 * does. Each fault of the document is traced back to its cell.
 */
public final class DraftCheck {
    private static final Pattern ENTRY = Pattern.compile("(visits|caregivers)(?:\\[(\\d+)]\\.?(.*))?");
    private static final Pattern MENTION = Pattern.compile("(?:visits|caregivers)\\[(\\d+)](?= has it too$)");
    private static final LocalDate ANY_DATE = LocalDate.of(2000, 1, 1);
    private static final String UNNAMED_CENTRE = "centre";

    private final Draft draft;
    private final DaySetting setting;
    private final Known known;
    private final List<Remark> faults = new ArrayList<>();
    private final List<Remark> notices = new ArrayList<>();
    private final Map<String, List<Draft.Row>> rows = new HashMap<>();

    public DraftCheck(Draft draft, DaySetting setting, Known known) {
        this.draft = draft;
        this.known = known;
        this.setting = setting;
    }

    /** The date that a draft's own times go by, if it states one. */
    public static Optional<LocalDate> dateOf(Draft draft) {
        try {
            return draft.table(TableKind.DAY)
                    .flatMap(table ->
                            table.filledRows().stream().findFirst().map(row -> Times.date(table.cell(row, "date"))));
        } catch (UnreadableCell e) {
            return Optional.empty();
        }
    }

    public Verdict verdict() {
        checkShape();
        if (!faults.isEmpty()) {
            return new Verdict(null, faults, notices);
        }
        LocalDate date = dateOf(draft).orElse(requireNonNullElse(setting.date(), ANY_DATE));
        ObjectNode document = heading(date);
        List<ObjectNode> caregivers = entries(TableKind.CAREGIVERS, date);
        document.putArray("caregivers").addAll(caregivers);
        List<ObjectNode> visits = entries(TableKind.VISITS, date);
        document.putArray("visits").addAll(visits);
        Map<String, String> labels = RowIds.give(document, known);
        Skills skills = new Skills(placed(TableKind.CAREGIVERS, caregivers), placed(TableKind.VISITS, visits), notices);
        skills.respell();
        if (draft.remarks().stream()
                .anyMatch(remark -> Cause.SERVICE_SKILLS.code().equals(remark.code()))) {
            skills.addThoseOfServices(known.services());
        }
        Day day = read(Json.write(document));
        if (day != null && setting.date() != null && !setting.date().equals(day.date())) {
            notices.add(Cause.MOVED.at(
                    sheetOf(TableKind.DAY), "the list is of " + day.date() + ", and was moved to " + setting.date()));
            // A clock change on the new date can undo a day.
            day = read(DayJson.write(day.movedTo(setting.date())));
        }
        List<String> ends = day == null ? List.of() : new Places(day).endLabels();
        List<String> ids = Stream.concat(
                        visits.stream().map(visit -> visit.path("id").asText()).distinct(), ends.stream())
                .toList();
        TravelMatrix travel = draft.table(TableKind.TRAVEL)
                .map(table -> TravelTable.matrix(table, ids, labels, faults))
                .orElse(null);
        if (day == null || !faults.isEmpty()) {
            return new Verdict(null, inReadingOrder(), notices);
        }
        notices.addAll(Doubts.about(day, draft));
        return new Verdict(day.withTravel(travel), faults, notices);
    }

    /** A draft may come from any client of the API. */
    private void checkShape() {
        for (Draft.Table table : draft.tables()) {
            Optional<TableKind> kind = TableKind.OF_A_DAY.stream()
                    .filter(known -> known.key().equals(table.kind()))
                    .findFirst();
            if (kind.isEmpty() || rows.put(table.kind(), table.filledRows()) != null) {
                faults.add(Cause.INVALID.at(
                        table.sheet(),
                        "the kind " + UnreadableCell.quote(table.kind()) + " is unknown, or comes twice"));
                continue;
            }
            Set<String> unused = new HashSet<>(kind.get().columnKeys());
            unused.add(Columns.SURPLUS);
            table.columns().stream()
                    .filter(column -> !unused.remove(column))
                    .findFirst()
                    .ifPresent(column ->
                            faults.add(Cause.INVALID.at(table.sheet(), null, column, "is unknown, or comes twice")));
            if (table.rows().size() > SheetLimits.ROWS
                    || table.rows().stream()
                            .anyMatch(
                                    row -> row.cells().size() > table.columns().size())) {
                faults.add(Cause.INVALID.at(
                        table.sheet(),
                        "has more than " + SheetLimits.ROWS + " rows, or a row with more cells than columns"));
            }
        }
    }

    /** The document's date, time zone and centre. */
    private ObjectNode heading(LocalDate date) {
        List<ObjectNode> stated = entries(TableKind.DAY, date);
        String sheet = sheetOf(TableKind.DAY);
        if (stated.size() > 1) {
            faults.add(Cause.INVALID.at(
                    sheet, rowsOf(TableKind.DAY).get(1).number(), null, "is a second day; a file holds one"));
        }
        ObjectNode day = stated.isEmpty() ? Json.object() : stated.get(0);
        if (!day.has("date") && setting.date() != null) {
            day.put("date", date.toString());
        }
        ZoneId zone = setting.timeZone();
        if (zone != null && !day.has("timeZone")) {
            day.put("timeZone", zone.getId());
        } else if (zone != null && !day.path("timeZone").asText().equals(zone.getId())) {
            notices.add(Cause.OTHER_TIME_ZONE.at(sheet, "the list keeps its own time zone, which is not " + zone));
        }
        settleCentre(day, sheet);
        return day;
    }

    private void settleCentre(ObjectNode day, String sheet) {
        ObjectNode own = day.withObjectProperty("centre");
        Centre given = setting.centre();
        if (given == null) {
            own.putIfAbsent("id", TextNode.valueOf(UNNAMED_CENTRE));
            return;
        }
        if (own.has("id") && !own.path("id").asText().equals(given.id())) {
            notices.add(Cause.OTHER_CENTRE.at(
                    sheet,
                    "the list is of the centre "
                            + UnreadableCell.quote(own.path("id").asText())
                            + ", and now starts from " + UnreadableCell.quote(given.id())
                            + (draft.table(TableKind.TRAVEL).isPresent() ? "; its own travel times were kept" : "")));
            own.removeAll();
        }
        // A centre that is described in full takes nothing over, so that an exported day comes back as it was.
        if (!own.has("id") || !own.has("location")) {
            Json.tree(given, ObjectNode.class).forEachEntry(own::putIfAbsent);
        }
    }

    private List<ObjectNode> entries(TableKind kind, LocalDate date) {
        Optional<Draft.Table> table = draft.table(kind);
        if (table.isEmpty()) {
            if (kind != TableKind.DAY) {
                faults.add(Cause.MISSING_TABLE.at("", "no sheet or file lists the " + kind.key()));
            }
            return List.of();
        }
        RowReader reader = new RowReader(kind, table.get(), date, faults, notices);
        return rowsOf(kind).stream().map(reader::entry).toList();
    }

    private List<Skills.Entry> placed(TableKind kind, List<ObjectNode> entries) {
        return IntStream.range(0, entries.size())
                .mapToObj(i -> new Skills.Entry(
                        entries.get(i), sheetOf(kind), rowsOf(kind).get(i).number()))
                .toList();
    }

    private @Nullable Day read(byte[] document) {
        try {
            return DayJson.read(document);
        } catch (InvalidInputException e) {
            Set<List<?>> faulty = faults.stream().map(DraftCheck::placeOf).collect(Collectors.toSet());
            e.faults().stream()
                    .map(this::trace)
                    .filter(fault -> fault.row() == null || !faulty.contains(placeOf(fault)))
                    .forEach(faults::add);
            return null;
        }
    }

    private Remark trace(Fault fault) {
        Cause cause = fault.message().startsWith("is missing")
                ? Cause.MISSING
                : fault.message().startsWith("duplicate") ? Cause.DUPLICATE : Cause.INVALID;
        Matcher entry = ENTRY.matcher(fault.field());
        boolean listed = entry.matches();
        TableKind kind = listed ? TableKind.valueOf(entry.group(1).toUpperCase(Locale.ROOT)) : TableKind.DAY;
        List<Draft.Row> own = rowsOf(kind);
        if (own.isEmpty() || (listed && entry.group(2) == null)) {
            return cause.at(sheetOf(kind), fault.field() + " " + fault.message());
        }
        Draft.Table table = draft.table(kind).orElseThrow();
        Draft.Row row = own.get(listed ? Integer.parseInt(entry.group(2)) : 0);
        // What JSON expects in a field, such as text in quotes, would mislead here.
        String said = fault.message().replaceFirst("^is missing; it must be .*", "is missing");
        String message = MENTION.matcher(said)
                .replaceFirst(other ->
                        "row " + own.get(Integer.parseInt(other.group(1))).number());
        return cause.at(
                table.sheet(),
                row.number(),
                columnOf(listed ? entry.group(3) : fault.field(), kind, table, row),
                message);
    }

    /** Of the columns that fill a field, or a part of it, the first with something in it. */
    private static @Nullable String columnOf(String field, TableKind kind, Draft.Table table, Draft.Row row) {
        List<String> near = kind.columns().stream()
                .filter(column -> isWithin(field, column.field()) || isWithin(column.field(), field))
                .map(Column::key)
                .toList();
        return near.stream()
                .filter(key -> !table.cell(row, key).isEmpty())
                .findFirst()
                .or(() -> near.stream().findFirst())
                .orElse(null);
    }

    private static boolean isWithin(String field, String outer) {
        return field.equals(outer) || field.startsWith(outer + ".") || field.startsWith(outer + "[");
    }

    private List<Remark> inReadingOrder() {
        List<String> sheets = draft.tables().stream().map(Draft.Table::sheet).toList();
        return faults.stream()
                .sorted(Comparator.comparingInt((Remark fault) -> sheets.indexOf(fault.sheet()))
                        .thenComparingInt(fault -> requireNonNullElse(fault.row(), 0)))
                .toList();
    }

    private static List<?> placeOf(Remark remark) {
        return Arrays.asList(remark.sheet(), remark.row(), remark.column());
    }

    private List<Draft.Row> rowsOf(TableKind kind) {
        return rows.getOrDefault(kind.key(), List.of());
    }

    private String sheetOf(TableKind kind) {
        return draft.table(kind).map(Draft.Table::sheet).orElse("");
    }
}

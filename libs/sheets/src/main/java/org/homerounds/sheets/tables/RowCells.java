package org.homerounds.sheets.tables;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.validation.Limits;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.CellForm;
import org.homerounds.sheets.cells.Marks;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.Times;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.cells.Weekdays;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.Columns;
import org.homerounds.sheets.columns.PartColumns;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.files.RawSheet.Line;
import org.homerounds.sheets.files.RawSheet.Origin;
import org.homerounds.sheets.files.RawSheet.Value;

/** Makes a draft's cells from one row of a sheet, joining and parting where the sheet's columns differ. */
record RowCells(String sheet, Layout layout, Line line, Map<String, Lengths> units, List<Remark> remarks) {
    /** A spreadsheet keeps no more digits of a number. */
    private static final int EXACT_DIGITS = 15;

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");
    private static final Pattern COORDINATES =
            Pattern.compile("([^ ;/]+?)(?:[,;/]? +|[;/])([^ ;/]+)|([^,]+\\.[^,]+),([^,]+)");
    private static final Set<String> DIGIT_STRINGS = Set.of("phone", "access", "postcode");
    /** They do not bear on the plan, so a failed lookup in one need not stop it. */
    private static final Set<String> ASIDES = Set.of("notes", "access", "phone");

    /**
     * By the key of the draft's column.
     *
     * @param times amends the cells of times before they are read
     */
    Map<String, String> of(TableKind kind, List<Column> fields, Consumer<Map<String, String>> times) {
        Map<String, String> cells = new HashMap<>();
        for (Column field : fields) {
            if (layout.has(field.key())) {
                List<String> parts = layout.of(field.key()).stream()
                        .map(place -> cell(field, place))
                        .toList();
                cells.put(field.key(), joined(separator(field), parts.toArray(String[]::new)));
            }
        }
        UnaryOperator<String> cell = key -> cells.getOrDefault(key, "");
        cells.put("name", name(cell));
        cells.put("address", address(cell));
        units.forEach((key, unit) -> cells.put(key.replace("hours", "minutes"), length(key, unit, cell.apply(key))));
        PartColumns.MARKED.forEach((marks, key) -> cells.put(key, joined(", ", cell.apply(key), cell.apply(marks))));
        times.accept(cells);
        if (!kind.isRegister()) {
            window(cells);
            shift(cells);
        }
        if (!cell.apply("coordinates").isEmpty()) {
            Matcher pair = COORDINATES.matcher(Texts.cut(cell.apply("coordinates"), 100));
            int first = pair.matches() && pair.group(1) == null ? 3 : 1;
            cells.put("latitude", pair.matches() ? pair.group(first) : cell.apply("coordinates"));
            cells.put("longitude", pair.matches() ? pair.group(first + 1) : "");
        }
        if (Texts.read(cell.apply("phone")).length() > Limits.PHONE_LENGTH) {
            remark(Cause.ALTERED_CELL, "phone", "is too long for a phone number, and was added to the notes");
            cells.putAll(Map.of("notes", joined("\n", cell.apply("notes"), cell.apply("phone")), "phone", ""));
        }
        return cells;
    }

    private static void shift(Map<String, String> cells) {
        String shift = cells.getOrDefault("shift", "");
        if (!shift.isEmpty()) {
            List<String> ends = Times.ends(shift).orElse(List.of(shift, ""));
            cells.putAll(Map.of("shift_start", ends.get(0), "shift_end", ends.get(1)));
        }
    }

    private String separator(Column field) {
        if (Weekdays.KEYS.contains(field.key())) {
            boolean startAndEnd = layout.of(field.key()).size() == 2
                    && Texts.words(layout.heading(layout.of(field.key()).get(1)))
                                    .size()
                            > 1;
            return startAndEnd ? " - " : ", ";
        }
        return switch (field.key()) {
            case "notes", "access" -> "\n";
            case "service", "phone", "flat", "town", "days", "has_skill", "part_of_day" -> ", ";
            default -> " ";
        };
    }

    private static String name(UnaryOperator<String> cell) {
        String name = cell.apply("name");
        return joined(" ", unless(name, cell.apply("first_name")), name, unless(name, cell.apply("last_name")));
    }

    private String address(UnaryOperator<String> cell) {
        String whole = cell.apply("address");
        String street = joined(", ", unless(whole, cell.apply("street")), whole);
        String number = unless(street, cell.apply("house_number"));
        int afterStreet = street.indexOf(',') < 0 ? street.length() : street.indexOf(',');
        String house = number.isEmpty() || isNumberFirst()
                ? joined(" ", number, street)
                : joined(" ", street.substring(0, afterStreet), number) + street.substring(afterStreet);
        // A street may be named after the town.
        String town =
                house.endsWith(cell.apply("town")) ? "" : unless(street.substring(afterStreet), cell.apply("town"));
        boolean inQuarter = layout.has("street")
                && layout.of("area").stream().map(layout::word).anyMatch(PartColumns.TOWN.looseHeadings()::contains);
        return joined(
                ", ",
                house,
                cell.apply("flat"),
                inQuarter ? cell.apply("area") : "",
                joined(" ", unless(street, cell.apply("postcode")), town));
    }

    /** As in "12 High Street", where the columns stand in that order. */
    private boolean isNumberFirst() {
        int number = layout.of("house_number").get(0);
        return Stream.of("street", "address", "postcode", "town")
                .flatMap(key -> layout.of(key).stream())
                .allMatch(place -> place > number);
    }

    private String length(String key, Lengths unit, String cell) {
        String minutes = unit.apply(cell);
        if (unit != Lengths.HOURS && !minutes.equals(cell)) {
            remark(
                    Cause.ALTERED_CELL,
                    key,
                    UnreadableCell.quote(cell) + " was taken as a share of a day: " + minutes + " minutes");
        }
        return minutes;
    }

    private void window(Map<String, String> cells) {
        String time = cells.getOrDefault("time", "");
        if (time.isEmpty() && PartColumns.rivalsOf(PartColumns.TIME).stream().noneMatch(layout::has)) {
            time = RowDates.timeIn(cells.getOrDefault("date", ""));
        }
        if (Times.isOneTime(time)) {
            remark(
                    Cause.FIXED_TIME,
                    "earliest_start",
                    UnreadableCell.quote(time)
                            + " was taken as the exact start; a window such as 08:00-09:00 leaves room");
            cells.putAll(Map.of("earliest_start", time, "latest_start", time));
        } else if (!time.isEmpty()) {
            cells.put("other_windows", time);
        }
    }

    private String cell(Column field, int place) {
        Value value = line.at(place);
        String key = field.key();
        String text = DIGIT_STRINGS.contains(key) ? value.shown() : value.text();
        if (PartColumns.MARKED.containsKey(key)) {
            return Marks.isYes(text) ? Texts.writeList(List.of(layout.heading(place))) : "";
        }
        boolean typed = (field.form() == CellForm.TEXT || field.form() == CellForm.LIST)
                && !key.equals("date")
                && !Weekdays.KEYS.contains(key)
                && PartColumns.rivalsOf(field).isEmpty();
        if (value.struck()) {
            remark(Cause.STRUCK_TEXT, key, "has text that is struck through, which was left out");
        }
        if ((typed && value.origin() == Origin.ZERO_FORMULA && !key.equals(Columns.ID))
                || (ASIDES.contains(key) && Texts.isError(text))) {
            remark(Cause.ALTERED_CELL, key, "is a formula that found nothing, and was taken as empty");
            return "";
        }
        String doubt = doubt(value, text, typed, key);
        if (!doubt.isEmpty()) {
            remark(Cause.ALTERED_CELL, key, (key.equals("access") ? "" : UnreadableCell.quote(text) + " ") + doubt);
        }
        if (key.equals("house_number") || key.equals("postcode")) {
            return text.replaceFirst("(?<=\\d)[.,]0$", "").replaceFirst("^(\\d\\d)[.,\\h](\\d{3})$", "$1$2");
        }
        if (key.equals("flat")
                && text.matches("\\d{1,4}\\p{L}?")
                && !layout.heading(place).matches(".*\\d")) {
            return layout.heading(place) + " " + text;
        }
        return value.origin() == Origin.NUMBER ? field.form().ofNumber(text) : text;
    }

    private static String doubt(Value value, String text, boolean typed, String key) {
        return switch (value.origin()) {
            case UNCALCULATED_FORMULA -> "stands for a formula with no saved result; open the workbook and save it";
            case ZERO_FORMULA -> "comes from a formula, which may have found an empty cell";
            case NUMBER_AS_TIME -> "was typed into a cell for times, which shows something else; it was read as typed";
            case DATE_OR_TIME -> typed ? "is a date or time in the workbook; check that it is what was typed" : "";
            case NUMBER -> {
                if (typed && text.length() > EXACT_DIGITS && text.equals(value.text())) {
                    yield "is too long for a number cell, and may have lost digits";
                }
                yield ASIDES.contains(key) && !key.equals("notes") && text.matches("[1-9]\\d*")
                        ? "is a number cell, and may have lost a zero or a plus sign at its start"
                        : "";
            }
            case TEXT ->
                typed && SCIENTIFIC.matcher(text).matches() ? "looks like a long number that has lost digits" : "";
        };
    }

    /** Nothing, if the whole has the part already. */
    private static String unless(String whole, String part) {
        return part.isEmpty()
                        || (!Texts.isError(part)
                                && Collections.indexOfSubList(Texts.words(whole), Texts.words(part)) >= 0)
                ? ""
                : part;
    }

    /** A part that is a spreadsheet's error stands for the whole, so that it gets its fault. */
    private static String joined(String separator, String... parts) {
        List<String> filled = Stream.of(parts).filter(part -> !part.isEmpty()).toList();
        if (filled.size() <= 1) {
            return String.join("", filled);
        }
        return filled.stream()
                .filter(Texts::isError)
                .findFirst()
                .orElseGet(() ->
                        filled.stream().filter(part -> !Texts.isDash(part)).collect(Collectors.joining(separator)));
    }

    private void remark(Cause cause, String key, String message) {
        remarks.add(cause.at(sheet, line.number(), key, message));
    }
}

package org.homerounds.sheets.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.DayLabels;
import org.homerounds.sheets.cells.Marks;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.cells.Weekdays;
import org.homerounds.sheets.files.RawSheet.Line;
import org.jspecify.annotations.Nullable;

/** Takes one date's rows from a list that has a column of dates, or a heading for each day. */
record RowDates(String sheet, @Nullable LocalDate date, List<Remark> remarks) {
    private static final Pattern TIME_OF_DAY = Pattern.compile("[ T](\\d{1,2}:\\d\\d(:\\d\\d)?( ?[AaPp][Mm])?)$");
    private static final Pattern EITHER_ORDER = Pattern.compile("(?<![\\d/-])(\\d{1,2})[-/]\\d{1,2}(?!\\d)");

    /** The time that a cell of dates gives too, or nothing. */
    static String timeIn(String cell) {
        Matcher time = TIME_OF_DAY.matcher(cell);
        return time.find() && !time.group(1).matches("0?0:00(:00)?") ? time.group(1) : "";
    }

    /**
     * @param cells what each row says of its day; empty for nothing
     * @throws InvalidInputException if that leaves it in doubt which rows are the date's
     */
    List<Line> select(List<Line> rows, List<String> cells) {
        List<String> labels = carriedDown(cells.stream()
                .map(cell -> TIME_OF_DAY.matcher(cell).replaceFirst(""))
                .toList());
        Set<String> distinct = new LinkedHashSet<>(labels);
        if (distinct.size() <= 1) {
            distinct.stream()
                    .filter(label -> !label.isEmpty() && date != null && !names(label))
                    .forEach(label -> remarks.add(Cause.MOVED.at(
                            sheet, "the list is of " + UnreadableCell.quote(label) + ", and was taken for " + date)));
            return rows;
        }
        distinct.remove("");
        for (String label : distinct) {
            if (DayLabels.read(label).isEmpty()) {
                throw refusal(
                        rows.get(labels.indexOf(label)),
                        "has a date that is not one such as 2027-01-11, nor days such as Mon, Wed");
            }
        }
        if (date == null) {
            throw new InvalidInputException(sheet, "lists several days; name the date to take");
        }
        Set<String> wanted = distinct.stream().filter(this::names).collect(Collectors.toSet());
        if (wanted.isEmpty()) {
            throw new InvalidInputException(
                    sheet,
                    "lists several days, but has no row of " + date
                            + "; if that column is of other dates, rename or delete it");
        }
        if (wanted.stream()
                        .flatMap(label -> EITHER_ORDER.matcher(label).results().limit(1))
                        .map(found -> Integer.valueOf(found.group(1)))
                        .distinct()
                        .count()
                > 1) {
            throw new InvalidInputException(
                    sheet, "has dates that may start with the day or the month; write them as in 2027-01-11");
        }
        if (wanted.size() == distinct.size()) {
            return rows;
        }
        if (labels.contains("")) {
            throw refusal(rows.get(labels.indexOf("")), "has no date, in a list of several days; give it one");
        }
        return taken(rows, row -> wanted.contains(labels.get(row)));
    }

    /**
     * Of a list with a column for each weekday, the rows that have something in the date's.
     *
     * @throws InvalidInputException if it has none for the date
     */
    List<Line> marked(List<Line> rows, Layout layout) {
        if (Weekdays.KEYS.stream().noneMatch(layout::has)) {
            return rows;
        }
        if (date == null) {
            throw new InvalidInputException(sheet, "lists several days; name the date to take");
        }
        String weekday = Weekdays.keyOf(date.getDayOfWeek());
        if (!layout.has(weekday)) {
            throw new InvalidInputException(sheet, "has columns for days of the week, but none for " + date);
        }
        return taken(rows, row -> !Marks.isOff(layout.text(rows.get(row), weekday)));
    }

    private List<Line> taken(List<Line> rows, IntPredicate wanted) {
        List<Line> others = IntStream.range(0, rows.size())
                .filter(wanted.negate())
                .mapToObj(rows::get)
                .toList();
        if (!others.isEmpty()) {
            remarks.add(Cause.OTHER_DATE.at(
                    sheet,
                    others.get(0).number(),
                    null,
                    "is not of " + date + ", and was left out"
                            + (others.size() > 1 ? " with " + (others.size() - 1) + " more" : "")));
        }
        return IntStream.range(0, rows.size())
                .filter(wanted)
                .mapToObj(rows::get)
                .toList();
    }

    /** Where each date is written once, it holds until the next. Days of the week are each row's own. */
    private static List<String> carriedDown(List<String> labels) {
        List<String> filled = labels.stream().filter(label -> !label.isEmpty()).toList();
        if (Set.copyOf(filled).size() < filled.size()
                || filled.stream().anyMatch(label -> label.matches("\\D*[-,;/]\\D*"))) {
            return labels;
        }
        List<String> carried = new ArrayList<>();
        for (String label : labels) {
            carried.add(label.isEmpty() && !carried.isEmpty() ? carried.get(carried.size() - 1) : label);
        }
        return carried;
    }

    private boolean names(String label) {
        return date != null
                && DayLabels.read(label).filter(days -> days.test(date)).isPresent();
    }

    private InvalidInputException refusal(Line row, String message) {
        return new InvalidInputException(sheet + ", row " + row.number(), message);
    }
}

package org.homerounds.sheets.registers;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Marks;
import org.homerounds.sheets.cells.TimeWords;
import org.homerounds.sheets.cells.Times;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.cells.Weekdays;

/** Makes of a row one for each visit or shift that it speaks of, with its days, its start and its end in their own cells. */
record RowSpread(Shape shape, Remarks remarks) {
    private static final Pattern WEEKLY = Pattern.compile(
            "(?iu)(?:haftada ([1-7])(?: kez| gün)?|([1-7]|once|twice) ?(?:x|×|times|mal|fois|keer)? ?(?:/|a|per|pro|die|par)? ?(?:weekly|week|wöchentlich|woche|semaine))");
    private static final Pattern EVERY_WEEK = Pattern.compile("(?iu),? ?(weekly|wöchentlich|haftalık)$");
    private static final int BREAK_LEEWAY_MINUTES = 60;

    List<Row> of(Row listed) {
        if (shape.itemKeys().stream()
                .allMatch(key -> listed.get(key).isEmpty() || (isTime(key) && Marks.isOff(listed.get(key))))) {
            return List.of();
        }
        Row row = withFrequency(listed);
        Map<String, List<String>> daysByColumn = new LinkedHashMap<>();
        for (String day : Weekdays.KEYS) {
            String cell = row.get(day);
            if (cell.matches("\\d\\d?") && !Marks.isMark(cell)) {
                remarks.fault(
                        row,
                        Cause.AMBIGUOUS,
                        day,
                        UnreadableCell.quote(cell)
                                + " may be a count, minutes or a time; write x, or times such as 08:00-09:00");
            } else if (!Marks.isOff(cell)) {
                String column = Weekdays.KEYS.stream()
                        .filter(other -> row.get(other).equals(cell))
                        .findFirst()
                        .orElseThrow();
                daysByColumn
                        .computeIfAbsent(Marks.isYes(cell) ? usual() : column, first -> new ArrayList<>())
                        .add(day);
            }
        }
        if (daysByColumn.isEmpty()) {
            return timed(Weekdays.KEYS.stream().anyMatch(row::has) ? row.with("days", row.get("days")) : row, usual());
        }
        return daysByColumn.entrySet().stream()
                .flatMap(days -> timed(row.with("days", String.join(", ", days.getValue())), days.getKey()).stream())
                .toList();
    }

    private boolean isTime(String key) {
        return key.equals(usual()) || Weekdays.KEYS.contains(key);
    }

    private String usual() {
        return shape.kind().listsVisits() ? "time" : "shift";
    }

    /** As in "3x a week", with or without the days to choose from. */
    private Row withFrequency(Row row) {
        String days = EVERY_WEEK.matcher(row.get("days")).replaceFirst("");
        Matcher weekly = WEEKLY.matcher(row.get("days"));
        if (!shape.kind().listsVisits() || !weekly.find()) {
            return days.isEmpty() ? row : row.with("days", days);
        }
        String times = requireNonNullElse(weekly.group(1), weekly.group(2)).toLowerCase(Locale.ROOT);
        return row.with("times_a_week", times.replace("once", "1").replace("twice", "2"))
                .with("days", weekly.replaceFirst("").replaceAll("^[ ,]+|[ ,]+$", ""));
    }

    private List<Row> timed(Row row, String column) {
        boolean visits = shape.kind().listsVisits();
        String start = visits ? "earliest_start" : "shift_start";
        String end = visits ? "latest_start" : "shift_end";
        if (row.get(column).isEmpty()) {
            return List.of(
                    completed(row.has(column) ? row.with(start, row.get(start)).with(end, row.get(end)) : row));
        }
        List<List<String>> spans = remarks.read(
                        row,
                        column,
                        cell -> TimeWords.items(cell).stream()
                                .map(item -> ends(item, row, column))
                                .toList())
                .orElse(List.of());
        if (visits || spans.isEmpty()) {
            return spans.stream()
                    .map(ends -> completed(row.with(start, ends.get(0)).with(end, ends.get(1))))
                    .toList();
        }
        // The parts of a split shift are one shift, with time off between them. A break goes in the first.
        String off = IntStream.range(1, spans.size())
                .mapToObj(part ->
                        spans.get(part - 1).get(1) + " - " + spans.get(part).get(0))
                .collect(Collectors.joining(", "));
        return List.of(completed(row.with(start, spans.get(0).get(0))
                        .with(end, spans.get(0).get(1)))
                .with(end, spans.get(spans.size() - 1).get(1))
                .with("time_off", off.isEmpty() ? row.get("time_off") : off));
    }

    private List<String> ends(String item, Row row, String column) {
        boolean visits = shape.kind().listsVisits();
        if (visits && TimeWords.isAnyTime(item)) {
            return List.of("", "");
        }
        if (visits && Times.isOneTime(item)) {
            remarks.notice(
                    row,
                    Cause.FIXED_TIME,
                    column,
                    UnreadableCell.quote(item)
                            + " was taken as the exact start; a window such as 08:00-09:00 leaves room");
            return List.of(item, item);
        }
        return Times.ends(item).orElseThrow(() -> UnreadableCell.isNot(item, "a window such as 09:00-11:00"));
    }

    private Row completed(Row row) {
        return shape.kind().listsVisits() ? withWindow(withDays(row)) : withBreak(row);
    }

    /** A visit that is due on all its days is not one to move. */
    private static Row withDays(Row row) {
        String times = row.get("times_a_week").replaceFirst("(?i) ?[x×]$", "");
        if (times.isEmpty() || row.isExported()) {
            return row;
        }
        String days = row.get("days").isEmpty() ? "mon-sun" : row.get("days");
        boolean fixed =
                times.equals(String.valueOf(Weekdays.read(days).map(Set::size).orElse(0)));
        return row.with("days", days).with("times_a_week", fixed ? "" : times);
    }

    private Row withWindow(Row row) {
        String earliest = row.get("earliest_start");
        String latest = row.get("latest_start");
        if (earliest.isEmpty() == latest.isEmpty()) {
            return latest.matches("24([:.]00){0,2}") ? row.with("latest_start", "23:59") : row;
        }
        String column = earliest.isEmpty() ? "earliest_start" : "latest_start";
        String time = earliest.isEmpty() ? "00:00" : "23:59";
        remarks.notice(row, Cause.OPEN_WINDOW, column, "is empty, and was taken as " + time);
        return row.with(column, time);
    }

    /** Most rotas give a break's length alone. */
    private Row withBreak(Row row) {
        if (row.get("break_minutes").equals("0")) {
            return row.with("break_minutes", "");
        }
        if (row.get("break_minutes").isEmpty()
                || !(row.get("break_earliest_start") + row.get("break_latest_start")).isEmpty()) {
            return row;
        }
        Optional<LocalTime> start = remarks.read(
                row, "shift_start", cell -> Times.time(cell, LocalDate.EPOCH).toLocalTime());
        Optional<LocalTime> end = remarks.read(
                row, "shift_end", cell -> Times.time(cell, LocalDate.EPOCH).toLocalTime());
        if (start.isEmpty() || end.isEmpty()) {
            return row;
        }
        long half = Math.floorMod(Duration.between(start.get(), end.get()).toMinutes(), 24 * 60L) / 2;
        long leeway = Math.min(BREAK_LEEWAY_MINUTES, half / 2);
        remarks.notice(
                row,
                Cause.ASSUMED_BREAK,
                "break_minutes",
                "has no window, so the break starts within an hour of the middle of the shift");
        return row.with(
                        "break_earliest_start",
                        start.get().plusMinutes(half - leeway).toString())
                .with(
                        "break_latest_start",
                        start.get().plusMinutes(half + leeway).toString());
    }
}

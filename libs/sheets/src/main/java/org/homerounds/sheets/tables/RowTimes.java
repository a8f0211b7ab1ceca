package org.homerounds.sheets.tables;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.sheets.cells.Marks;
import org.homerounds.sheets.cells.TimeWords;
import org.homerounds.sheets.cells.Weekdays;
import org.homerounds.sheets.columns.TableKind;
import org.jspecify.annotations.Nullable;

/** Puts hours in the place of a centre's own words for them, and takes a day's time from the column of its weekday. */
record RowTimes(TableKind kind, String sheet, int row, Findings findings) {
    /** @param weekday the key of the date's; null for the registers, which keep every day's */
    void resolve(Map<String, String> cells, @Nullable String weekday) {
        String usual = kind.listsVisits() ? "time" : "shift";
        if (weekday == null) {
            Stream.concat(Stream.of(usual), Weekdays.KEYS.stream())
                    .forEach(key -> cells.computeIfPresent(
                            key,
                            (same, cell) -> TimeWords.items(cell).stream()
                                    .map(this::hours)
                                    .collect(Collectors.joining("; "))));
            return;
        }
        String own = cells.getOrDefault(weekday, "");
        if (!own.isEmpty() && !Marks.isYes(own)) {
            Stream.of("earliest_start", "latest_start", "other_windows").forEach(cells::remove);
            // A bare 15 may be minutes, so it must not pass for a time.
            cells.put(usual, own.matches("\\d\\d?") ? own + "?" : own);
        }
        // Several words in a day's cell may be several visits or one, so they are left to be faults.
        Stream.of(usual, "other_windows")
                .forEach(key -> cells.computeIfPresent(key, (same, cell) -> {
                    String hours = TimeWords.items(cell).size() == 1 ? hours(cell) : cell;
                    return TimeWords.isAnyTime(hours) ? "" : hours;
                }));
    }

    private String hours(String item) {
        return findings.hours(item, !kind.listsVisits(), sheet, row);
    }
}

package org.homerounds.sheets.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.homerounds.sheets.cells.Numbers;
import org.homerounds.sheets.files.RawSheet.Line;

/** The unit of a column's bare numbers, where the column holds lengths of time. */
enum Lengths {
    MINUTES,
    HOURS,
    /** What the difference of two time cells holds once it has lost its format. */
    DAYS;

    private static final Pattern BARE = Pattern.compile("\\d{0,4}[.,]?\\d{1,20}");
    private static final Pattern SAYS_MINUTES = Pattern.compile("(?i)min|\\bdk\\b|dakika");
    private static final Pattern LONG_FRACTION = Pattern.compile("0?[.,]\\d{5,}");
    private static final double LONGEST_LIKELY_HOURS = 4;
    private static final double DAY_MINUTES = 24 * 60;

    /** The column gets a doubt if its numbers look like hours, and nothing says what they are. */
    static Lengths of(Layout layout, int place, List<Line> rows, String minutesKey, String hoursKey) {
        List<String> cells = rows.stream()
                .map(row -> row.at(place).text())
                .filter(cell -> BARE.matcher(cell).matches() && Numbers.small(cell) > 0)
                .toList();
        if (cells.isEmpty()) {
            return MINUTES;
        }
        if (cells.stream().allMatch(Lengths::fitsAsDays)
                && cells.stream().anyMatch(cell -> Numbers.small(cell) < 0.1)) {
            return DAYS;
        }
        boolean said = layout.word(place).startsWith(Header.CHOSEN)
                || SAYS_MINUTES.matcher(layout.heading(place)).find();
        Optional<String> small = cells.stream()
                .filter(cell -> !isShareOfADay(cell))
                .filter(cell -> Numbers.small(cell) < 1)
                .findFirst()
                .or(() -> Optional.of(cells.get(0))
                        .filter(any -> cells.stream().allMatch(cell -> Numbers.small(cell) <= LONGEST_LIKELY_HOURS)));
        if (!said && small.isPresent()) {
            layout.doubt(
                    place,
                    "holds " + small.get() + ", which may be hours or minutes; rename it to " + hoursKey + " or "
                            + minutesKey);
        }
        return MINUTES;
    }

    /** The cell, so that it reads as minutes. */
    String apply(String cell) {
        if (!BARE.matcher(cell).matches()) {
            return cell;
        }
        if (this == HOURS) {
            return Numbers.plain(Math.round(Numbers.small(cell) * 600) / 10.0);
        }
        return this == DAYS || isShareOfADay(cell)
                ? String.valueOf(Math.round(Numbers.small(cell) * DAY_MINUTES))
                : cell;
    }

    private static boolean isShareOfADay(String cell) {
        return LONG_FRACTION.matcher(cell).matches() && fitsAsDays(cell);
    }

    /** Whole minutes, as nearly as its decimals can tell, and no more than six hours. */
    private static boolean fitsAsDays(String cell) {
        double minutes = Numbers.small(cell) * DAY_MINUTES;
        return minutes >= 0.9 && minutes < 360 && Math.abs(minutes - Math.rint(minutes)) < 0.08;
    }
}

package org.homerounds.sheets.cells;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.model.day.Window;
import org.homerounds.sheets.files.CellValues;

/** Dates, times and windows as people write them. */
public final class Times {
    /** After a time, it puts it on the day after the list's. */
    public static final String NEXT_DAY = " +1";

    private static final String A_TIME = "a time such as 09:30, or a date and time such as 2027-01-12 02:00";
    private static final String A_DATE = "a date such as 2027-01-11";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})");
    private static final Pattern DATED = Pattern.compile("(\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4})(?:t|,? )(\\d.*)");
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,2})(?:[:.,h]?([0-5]\\d)(?:[:.]([0-5]\\d)(?:\\.0+)?)?)? ?(?:(a\\.? ?m\\.?|öö)|(p\\.? ?m\\.?|ös)|h|uhr)?");
    private static final Pattern SHARE_OF_A_DAY = Pattern.compile("0[.,](\\d|\\d{3,}|[6-9]\\d)");
    private static final Pattern CLOCK_OR_DECIMAL = Pattern.compile("0[.,](?!00)[0-5]\\d|\\d{1,2}[.,](\\d|[6-9]\\d)");
    private static final Pattern EARLY_HOUR = Pattern.compile("[1-6]");
    private static final Pattern UNTIL = Pattern.compile("[-–—]| to | bis | tot | à ");
    private static final int LONGEST_RANGE = 100;
    private static final int DAY_SECONDS = 24 * 3600;

    private Times() {}

    public static LocalDate date(String cell) {
        String text = Numbers.tidy(cell).replaceFirst("[t ]00:00(:00)?$", "");
        if (DayLabels.SERIAL.matcher(text).matches()) {
            return CellValues.USUAL_EPOCH.plusDays(Long.parseLong(text));
        }
        Matcher iso = YEAR_FIRST.matcher(text);
        if (iso.matches()) {
            return date(cell, group(iso, 1), group(iso, 2), group(iso, 3));
        }
        Matcher local = YEAR_LAST.matcher(text);
        if (!local.matches()) {
            throw UnreadableCell.isNot(cell, A_DATE);
        }
        int first = group(local, 1);
        int second = group(local, 3);
        // Nobody who writes dates with points puts the month first.
        if (local.group(2).equals(".") || first > 12 || first == second) {
            return date(cell, group(local, 4), second, first);
        }
        if (second > 12) {
            return date(cell, group(local, 4), first, second);
        }
        throw new UnreadableCell(Cause.AMBIGUOUS, cell, "may start with the day or the month; write " + A_DATE);
    }

    public static LocalDateTime time(String cell, LocalDate day) {
        String text = Numbers.tidy(cell).strip();
        if (text.endsWith(NEXT_DAY) && !DATED.matcher(text).matches()) {
            return day.plusDays(1).atStartOfDay().plusSeconds(secondOfDay(text.replaceFirst(" \\+1$", ""), cell));
        }
        Matcher dated = DATED.matcher(text);
        return dated.matches()
                ? date(dated.group(1)).atStartOfDay().plusSeconds(secondOfDay(dated.group(2), cell))
                : day.atStartOfDay().plusSeconds(secondOfDay(text, cell));
    }

    static Window window(String range, LocalDate day) {
        List<String> ends = split(Numbers.tidy(range))
                .orElseThrow(() -> UnreadableCell.isNot(range, "a window such as 09:00-11:00"));
        if (lacksHalfOfDay(ends)) {
            throw new UnreadableCell(Cause.AMBIGUOUS, range, "needs am or pm after both times");
        }
        return new Window(time(ends.get(0), day), time(ends.get(1), day));
    }

    /** The two times of a cell such as 06:00-14:00, if it holds just those. */
    public static Optional<List<String>> ends(String cell) {
        return cell.length() > LONGEST_RANGE
                ? Optional.empty()
                : split(Numbers.tidy(cell)).filter(ends -> !lacksHalfOfDay(ends));
    }

    public static boolean isOneTime(String cell) {
        return cell.length() <= LONGEST_RANGE
                && (looksLikeTime(Numbers.tidy(cell))
                        || SHARE_OF_A_DAY.matcher(cell).matches());
    }

    /** Dates hold dashes too, so each dash is tried until both its sides are times. */
    private static Optional<List<String>> split(String text) {
        return UNTIL.matcher(text)
                .results()
                .map(until -> List.of(
                        text.substring(0, until.start()).strip(),
                        text.substring(until.end()).strip()))
                .filter(ends -> ends.stream().allMatch(Times::looksLikeTime))
                .findFirst();
    }

    private static boolean lacksHalfOfDay(List<String> ends) {
        return isAfternoon(ends.get(1)) && !ends.get(0).matches(".*\\p{L}.*");
    }

    private static boolean looksLikeTime(String text) {
        Matcher dated = DATED.matcher(text);
        return CLOCK.matcher(dated.matches() ? dated.group(2) : text.replace(NEXT_DAY, ""))
                .matches();
    }

    private static boolean isAfternoon(String text) {
        Matcher clock = CLOCK.matcher(text);
        return clock.matches() && clock.group(5) != null;
    }

    private static long secondOfDay(String text, String cell) {
        // This is what a time cell holds once it has lost its format.
        if (SHARE_OF_A_DAY.matcher(text).matches()) {
            double seconds = Numbers.small(text) * DAY_SECONDS;
            long minute = Math.round(seconds / 60) * 60;
            return Math.abs(seconds - minute) < 0.9 ? minute : Math.round(seconds);
        }
        if (EARLY_HOUR.matcher(text).matches()) {
            throw new UnreadableCell(
                    Cause.AMBIGUOUS,
                    cell,
                    "may be before dawn or in the afternoon; write it in full, as in 05:00 or 5 pm");
        }
        if (CLOCK_OR_DECIMAL.matcher(text).matches()) {
            throw new UnreadableCell(
                    Cause.AMBIGUOUS,
                    cell,
                    "may be a clock time or a decimal number; write it with a colon, as in 09:30");
        }
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            throw UnreadableCell.isNot(cell, A_TIME);
        }
        int hour = group(clock, 1);
        if (clock.group(4) != null || clock.group(5) != null) {
            if (hour > 12) {
                throw UnreadableCell.isNot(cell, A_TIME);
            }
            hour = hour % 12 + (clock.group(5) == null ? 0 : 12);
        }
        int second = hour * 3600 + group(clock, 2) * 60 + group(clock, 3);
        if (second > DAY_SECONDS) {
            throw UnreadableCell.isNot(cell, A_TIME);
        }
        return second;
    }

    private static LocalDate date(String cell, int year, int month, int day) {
        try {
            return CommonValues.parseDate(LocalDate.of(year, month, day).toString());
        } catch (DateTimeException e) {
            throw UnreadableCell.isNot(cell, A_DATE);
        }
    }

    private static int group(Matcher matcher, int group) {
        return Integer.parseInt(requireNonNullElse(matcher.group(group), "0"));
    }
}

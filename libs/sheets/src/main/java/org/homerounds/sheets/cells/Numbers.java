package org.homerounds.sheets.cells;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers, lengths of time and coordinates as people write them. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(e[+-]?\\d{1,2})?");
    private static final Pattern DECIMAL_OR_GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\2\\d{3}){0,4})((?!\\2)[.,]\\d+)?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern WITH_UNITS = Pattern.compile(
            "(?:([\\d.,]+) ?(?:hours?|hrs?|h|saat|sa|std)\\.? ?)?(?:([\\d.,]+) ?(?:minutes?|minuten|mins?|m|dakika|dak|dk|')?\\.?)?");
    private static final Pattern SPACES = Pattern.compile("[\\h\\s]+");
    private static final int LONGEST_LIKELY_HOURS = 4;
    private static final int LONGEST_CELL = 400;

    private Numbers() {}

    public static double number(String cell) {
        String text = tidy(cell);
        if (DECIMAL_OR_GROUPED.matcher(text).matches()) {
            throw new UnreadableCell(
                    Cause.AMBIGUOUS,
                    cell,
                    "may have decimals or thousands; write " + text.replaceAll("[.,]", "") + " or " + text + "0");
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            text = grouped.group(1).replace(grouped.group(2), "") + requireNonNullElse(grouped.group(3), "");
        }
        return decimal(text, cell, "a number");
    }

    static int whole(String cell) {
        double value = number(cell);
        if (value != (int) value) {
            throw UnreadableCell.isNot(cell, "a whole number below two billion");
        }
        return (int) value;
    }

    /** For values that never reach a thousand, so that a comma or a point can only start decimals. */
    public static double small(String cell) {
        return decimal(tidy(cell), cell, "a number");
    }

    /** @param compass the letters of the positive and the negative side */
    static double degrees(String cell, String compass) {
        String text = tidy(cell).replace("°", "").strip();
        int side = text.isEmpty() || text.startsWith("-") ? -1 : compass.indexOf(text.charAt(text.length() - 1));
        String digits = side < 0 ? text : text.substring(0, text.length() - 1).strip();
        return (side == 1 ? -1 : 1) * decimal(digits, cell, "in decimal degrees, such as 49.4036");
    }

    public static double minutes(String cell) {
        String text = tidy(cell);
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            int hours = Integer.parseInt(clock.group(1));
            if (hours > LONGEST_LIKELY_HOURS) {
                throw new UnreadableCell(Cause.AMBIGUOUS, cell, "may be hours or minutes; write the number of minutes");
            }
            return hours * 60
                    + Integer.parseInt(clock.group(2))
                    + Integer.parseInt(requireNonNullElse(clock.group(3), "0")) / 60.0;
        }
        Matcher units = WITH_UNITS.matcher(text);
        if (!text.isEmpty() && units.matches()) {
            return 60 * number(requireNonNullElse(units.group(1), "0"))
                    + number(requireNonNullElse(units.group(2), "0"));
        }
        return decimal(text, cell, "a number of minutes, such as 15");
    }

    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A fourth decimal keeps 1.125 from being taken for thousands. */
    static String unmistakable(String plain) {
        return DECIMAL_OR_GROUPED.matcher(plain).matches() ? plain + "0" : plain;
    }

    /** Lower case, with plain spaces and minus signs. The bound on length keeps every pattern quick. */
    static String tidy(String cell) {
        if (cell.length() > LONGEST_CELL) {
            throw new UnreadableCell(Cause.UNREADABLE, cell, "is too long for a number or a time");
        }
        return SPACES.matcher(cell).replaceAll(" ").replace('−', '-').toLowerCase(Locale.ROOT);
    }

    private static double decimal(String text, String cell, String expected) {
        double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw UnreadableCell.isNot(cell, expected);
        }
        return value;
    }
}

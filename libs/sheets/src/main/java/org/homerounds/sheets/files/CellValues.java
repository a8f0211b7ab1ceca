package org.homerounds.sheets.files;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.homerounds.sheets.cells.Numbers;
import org.homerounds.sheets.cells.Times;
import org.homerounds.sheets.files.RawSheet.Origin;
import org.homerounds.sheets.files.RawSheet.Value;

/** Turns a workbook's numbers, dates and times into text. A number keeps all its digits, however few its format shows. */
public final class CellValues {
    public static final LocalDate USUAL_EPOCH = LocalDate.of(1899, 12, 30);
    /** It reads as a spreadsheet's error, so that no column takes it for a value. */
    static final Value UNCALCULATED = new Value("#FORMULA!", Origin.UNCALCULATED_FORMULA);

    private static final int DAY_SECONDS = 24 * 3600;
    private static final int LAST_DAY = 2_900_000;
    /** A day up to this one, in 1906, is an hour or a time such as 830 that was typed without its colon. */
    private static final int LAST_TYPED = 2_400;
    /** A spreadsheet takes a phone number that is typed with its plus sign for a sum. */
    private static final Pattern DIALLED = Pattern.compile("\\+[\\d /()-]+");

    private CellValues() {}

    /**
     * @param shown the digits as the format shows them
     * @param formula empty for none
     */
    static Value number(double number, String shown, String formula) {
        String plain = Numbers.plain(number);
        if (DIALLED.matcher(formula).matches()) {
            return new Value(plain, Origin.NUMBER, formula, false);
        }
        boolean padded =
                shown.startsWith("0") && shown.endsWith(plain) && shown.chars().allMatch(Character::isDigit);
        return new Value(padded ? shown : plain, originOf(number, formula, Origin.NUMBER), shown, false);
    }

    /** A number in a format of dates or times. */
    public static Value time(double days, LocalDate epoch, String formula) {
        if (days < 0 || days >= LAST_DAY) {
            return new Value(Numbers.plain(days), Origin.NUMBER);
        }
        long seconds = Math.round(days * DAY_SECONDS);
        if (seconds >= 2 * DAY_SECONDS && days <= LAST_TYPED) {
            return new Value(Numbers.plain(Math.round(days * 1e4) / 1e4), Origin.NUMBER_AS_TIME);
        }
        LocalDateTime time = epoch.atStartOfDay().plusSeconds(seconds);
        String text = time.toString().replace('T', ' ');
        if (seconds == DAY_SECONDS) {
            text = "24:00";
        } else if (seconds < 2 * DAY_SECONDS) {
            text = time.toLocalTime() + (seconds > DAY_SECONDS ? Times.NEXT_DAY : "");
        }
        return new Value(text, originOf(days, formula, Origin.DATE_OR_TIME));
    }

    /** The days since the epoch of a date, a time, both or a duration, in ISO 8601. A workbook has no time zones. */
    static double days(String iso, LocalDate epoch) {
        if (iso.startsWith("P") || iso.startsWith("-P")) {
            return Duration.parse(iso).toMillis() / 1000.0 / DAY_SECONDS;
        }
        String[] halves = iso.replaceFirst("(Z|[+-]\\d\\d:\\d\\d)$", "")
                .replaceFirst("(\\.\\d{9})\\d+", "$1")
                .split("[T ]", -1);
        String clock = halves[halves.length - 1];
        return (halves[0].contains("-") ? ChronoUnit.DAYS.between(epoch, LocalDate.parse(halves[0])) : 0)
                + (clock.contains(":") ? LocalTime.parse(clock).toNanoOfDay() / 1e9 / DAY_SECONDS : 0);
    }

    private static Origin originOf(double number, String formula, Origin otherwise) {
        return number == 0 && !formula.isEmpty() ? Origin.ZERO_FORMULA : otherwise;
    }
}

package org.homerounds.sheets;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.homerounds.sheets.RawSheet.Origin;
import org.homerounds.sheets.RawSheet.Value;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's cells into text. A number keeps all its digits, however few its format shows. */
final class XlsxValues {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern OF_TIME = Pattern.compile("[ymdhs]");
    private static final Pattern PADDED = Pattern.compile("0{2,30}");
    /** A spreadsheet takes a phone number that is typed with its plus sign for a sum. */
    private static final Pattern DIALLED = Pattern.compile("\\+[\\d /()-]+");

    private static final int DAY_SECONDS = 24 * 3600;
    private static final int LAST_DAY = 2_900_000;

    private final LocalDateTime epoch;
    private final Map<String, Boolean> timeFormats = new HashMap<>();

    XlsxValues(boolean from1904) {
        this.epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    Value of(@Nullable Cell cell) {
        if (cell == null) {
            return Value.EMPTY;
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
            return number(number.doubleValue(), cell);
        }
        // The reader shows a result of empty text as no result, so a formula that can give one is taken to have.
        if (value == null
                && cell.getType() == CellType.FORMULA
                && cell.getFormula() != null
                && !cell.getFormula().contains("\"\"")) {
            return new Value("=" + cell.getFormula(), Origin.UNCALCULATED_FORMULA);
        }
        return value == null ? Value.EMPTY : Value.of(XlsxEscapes.read(value.toString()));
    }

    private Value number(double number, Cell cell) {
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        if (number >= 0 && number < LAST_DAY && timeFormats.computeIfAbsent(format, XlsxValues::showsTime)) {
            return new Value(time(number), Origin.DATE_OR_TIME);
        }
        String plain = Numbers.plain(number);
        String shown = number >= 0 && number == Math.rint(number) ? DigitMask.show(plain, format) : plain;
        String formula = requireNonNullElse(cell.getFormula(), "");
        return new Value(
                PADDED.matcher(format).matches() ? shown : plain,
                Origin.NUMBER,
                DIALLED.matcher(formula).matches() ? formula : shown);
    }

    private String time(double days) {
        long seconds = Math.round(days * DAY_SECONDS);
        LocalDateTime time = epoch.plusSeconds(seconds);
        if (seconds <= DAY_SECONDS) {
            return seconds == DAY_SECONDS ? "24:00" : time.toLocalTime().toString();
        }
        return time.toString().replace('T', ' ');
    }

    private static boolean showsTime(String format) {
        return OF_TIME.matcher(LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll(""))
                .find();
    }
}

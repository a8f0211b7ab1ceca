package org.homerounds.sheets.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.Words;

/** Writes rows as CSV in which nothing that a user typed can become a formula. */
public final class CsvOutput {

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final String FORMULA_SIGNS = "=+-@＝＋－＠";

    private CsvOutput() {}

    /** UTF-8 with a mark, and the separators that Excel expects in the language. */
    public static byte[] write(List<? extends List<?>> rows, Words words) {
        StringWriter text = new StringWriter().append('\uFEFF');
        // Quotes keep a text in one cell even where it is opened with another separator.
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(words.get("csv.separator").charAt(0))
                .quoteStrategy(QuoteStrategies.NON_EMPTY)
                .build(text)) {
            rows.forEach(row -> csv.writeRecord(
                    row.stream().map(value -> cell(value, words)).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String cell(Object value, Words words) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString().replace(".", words.get("csv.decimal"));
        }
        if (value instanceof LocalDateTime time) {
            return TIME.format(time);
        }
        // CSV cannot mark a cell as text, so an apostrophe keeps a spreadsheet program from running it.
        String text = value.toString();
        String visible = Texts.trim(text);
        return !visible.isEmpty() && FORMULA_SIGNS.indexOf(visible.charAt(0)) >= 0 ? "'" + text : text;
    }
}

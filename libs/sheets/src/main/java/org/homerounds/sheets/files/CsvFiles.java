package org.homerounds.sheets.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.SheetFile;
import org.homerounds.sheets.SheetLimits;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.files.RawSheet.Line;
import org.homerounds.sheets.files.RawSheet.Value;
import org.homerounds.sheets.tables.Header;
import org.jspecify.annotations.Nullable;

/** Reads a delimited text file. */
public final class CsvFiles {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    /** How some programs keep Excel from dropping leading zeros and plus signs. */
    private static final Pattern GUARDED_DIGITS = Pattern.compile("=\"\\+?\\d[\\d /()-]*\"|'[+0][\\d /()-]+");

    private CsvFiles() {}

    /** @param fit how well the first rows suit the table that is expected, once they are split in some way */
    public static RawSheet read(
            SheetFile file, @Nullable Charset encoding, List<Remark> remarks, ToIntFunction<RawSheet> fit) {
        String text = Decoding.text(file, encoding, remarks);
        if (text.indexOf(0) >= 0) {
            throw Decoding.notText(file, text);
        }
        // Old DOS programs end a file with Ctrl-Z.
        String body = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
        // The right separator is the one that shows the most known headings: decimal commas fool a mere count.
        RawSheet[] tops =
                SEPARATORS.stream().map(tried -> top(file.name(), body, tried)).toArray(RawSheet[]::new);
        char separator = SEPARATORS.get(IntStream.range(0, tops.length)
                .boxed()
                .max(Comparator.comparingInt((Integer tried) -> fit.applyAsInt(tops[tried]))
                        .thenComparingLong(tried -> mostWords(tops[tried]))
                        .thenComparingInt(tried -> tops[tried].lines().stream()
                                .findFirst()
                                .map(line -> line.values().size())
                                .orElse(0)))
                .orElseThrow());
        List<Line> lines = new ArrayList<>();
        int number = 0;
        long cells = 0;
        try (CsvReader<CsvRecord> records = open(body, separator)) {
            for (CsvRecord record : records) {
                Line line = line(++number, record);
                cells += record.getFieldCount();
                SheetLimits.checkCells(file.name(), cells);
                if (!line.isEmpty()) {
                    lines.add(line);
                    SheetLimits.checkRows(file.name(), lines.size());
                }
            }
        } catch (CsvParseException | IOException e) {
            throw new InvalidInputException(
                    file.name(),
                    "row " + (number + 1)
                            + " cannot be split into cells; look for a quotation mark that is not closed, or not doubled inside a cell");
        }
        return new RawSheet(file.name(), true, lines);
    }

    /** Where no heading is known, the row with the most cells free of digits is likeliest theirs. */
    private static long mostWords(RawSheet top) {
        return top.lines().stream().mapToLong(Line::words).max().orElse(0);
    }

    private static RawSheet top(String name, String text, char separator) {
        List<Line> top = new ArrayList<>();
        List<String> rows = text.lines()
                .filter(row -> !row.isBlank())
                .limit(Header.ROWS_SEARCHED)
                .toList();
        for (String row : rows) {
            List<String> cells = List.of(Texts.cut(row, 10_000).split(Pattern.quote(String.valueOf(separator))));
            top.add(new Line(
                    top.size() + 1, false, cells.stream().map(Value::of).toList()));
        }
        return new RawSheet(name, true, top);
    }

    private static CsvReader<CsvRecord> open(String text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text);
    }

    private static Line line(int number, CsvRecord record) {
        return new Line(
                number, false, record.getFields().stream().map(CsvFiles::value).toList());
    }

    private static Value value(String field) {
        boolean guarded = (field.startsWith("=") || field.startsWith("'"))
                && GUARDED_DIGITS.matcher(field).matches();
        return Value.of(guarded ? field.replaceAll("[=\"']", "") : field);
    }
}

package org.homerounds.sheets;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.homerounds.sheets.cells.Words;
import org.homerounds.sheets.files.Book;
import org.homerounds.sheets.files.CsvOutput;

/**
 * Headings over rows, to be written as a sheet or as CSV.
 *
 * @param rows whose cells are text or {@link BigDecimal}
 */
public record PlainTable(String title, List<String> headings, List<List<?>> rows) {

    public static byte[] workbook(List<PlainTable> tables) {
        Book book = new Book();
        for (PlainTable table : tables) {
            Book.Tab tab = book.tab(table.title);
            tab.headings(table.headings);
            tab.freeze();
            table.rows.forEach(tab::add);
        }
        return book.finish();
    }

    public byte[] csv(Locale language) {
        return CsvOutput.write(Stream.concat(Stream.of(headings), rows.stream()).toList(), Words.in(language));
    }
}

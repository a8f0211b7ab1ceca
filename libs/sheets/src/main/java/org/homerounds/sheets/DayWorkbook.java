package org.homerounds.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.sheets.cells.Words;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.files.Book;
import org.homerounds.sheets.tables.TravelTable;

/** A day as a workbook that imports back unchanged, and an empty one to fill in. */
public final class DayWorkbook {
    /** A larger matrix has many numbers to a cell, to stay within the limits of an import. */
    private static final int MOST_PLACES_IN_A_GRID = 500;

    private static final int NUMBERS_IN_A_CELL = 1_000;

    private DayWorkbook() {}

    public static byte[] write(Day day) {
        Book book = new Book();
        Draft draft = DaySheets.draftOf(day);
        for (TableKind kind : List.of(TableKind.VISITS, TableKind.CAREGIVERS, TableKind.DAY)) {
            Book.Tab tab = headed(book, kind, Locale.ENGLISH);
            draft.table(kind).orElseThrow().rows().forEach(row -> tab.add(typed(kind.columns(), row.cells())));
        }
        draft.table(TableKind.TRAVEL).ifPresent(table -> travel(book.tab(table.sheet()), table.rows()));
        return book.finish();
    }

    /** It has no example rows, which could be imported by mistake; a last sheet explains each column. */
    public static byte[] template(Locale language) {
        Book book = new Book();
        Words words = Words.in(language);
        List<TableKind> kinds = List.of(TableKind.VISITS, TableKind.CAREGIVERS, TableKind.DAY);
        kinds.forEach(kind -> headed(book, kind, language));
        Book.Tab help = book.tab(words.get("help"));
        for (TableKind kind : kinds) {
            help.title(kind.title(language) + ": " + words.get("help." + kind.key()));
            for (Column column : kind.columns()) {
                String form = words.get("form." + column.form().name().toLowerCase(Locale.ROOT));
                help.add(List.of(column.heading(language), words.getOr("about." + column.key(), form)));
            }
            help.skip();
        }
        return book.finish();
    }

    public static boolean isHelp(String sheet) {
        return Stream.of("en", "tr")
                .anyMatch(code ->
                        Words.in(Locale.forLanguageTag(code)).get("help").equals(sheet));
    }

    private static Book.Tab headed(Book book, TableKind kind, Locale language) {
        Book.Tab tab = book.tab(kind.title(language));
        List<Column> columns = kind.columns();
        IntStream.range(0, columns.size())
                .filter(place -> !columns.get(place).form().isNumeric())
                .forEach(tab::keepAsText);
        tab.headings(columns.stream().map(column -> column.heading(language)).toList());
        tab.freeze();
        return tab;
    }

    private static List<Object> typed(List<Column> columns, List<String> cells) {
        List<Object> values = new ArrayList<>(cells);
        for (int i = 0; i < cells.size(); i++) {
            if (columns.get(i).form().isNumeric() && !cells.get(i).isEmpty()) {
                values.set(i, new BigDecimal(cells.get(i)));
            }
        }
        return values;
    }

    private static void travel(Book.Tab tab, List<Draft.Row> rows) {
        boolean grid = rows.size() <= MOST_PLACES_IN_A_GRID;
        tab.headings(
                grid
                        ? Stream.concat(
                                        Stream.of(TravelTable.FROM),
                                        rows.stream().map(row -> row.cells().get(0)))
                                .toList()
                        : TravelTable.COLUMNS);
        tab.freeze();
        for (Draft.Row row : rows) {
            List<String> seconds = List.of(row.cells().get(1).split(" "));
            List<Object> cells = new ArrayList<>(List.of(row.cells().get(0)));
            for (int from = 0; from < seconds.size(); from += grid ? 1 : NUMBERS_IN_A_CELL) {
                cells.add(
                        grid
                                ? Integer.valueOf(seconds.get(from))
                                : String.join(
                                        " ",
                                        seconds.subList(from, Math.min(seconds.size(), from + NUMBERS_IN_A_CELL))));
            }
            tab.add(cells);
        }
    }
}

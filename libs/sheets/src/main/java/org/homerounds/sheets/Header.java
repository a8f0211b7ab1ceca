package org.homerounds.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.dhatim.fastexcel.reader.CellAddress;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.RawSheet.Line;

/**
 * The row of a sheet that names its columns, and the table that those names make it.
 *
 * @param index its place among the sheet's lines
 * @param words its cells, folded
 * @param fit how well it suits the kind, to choose among rows, kinds and separators
 */
record Header(TableKind kind, int index, List<String> words, int fit) {
    static final int ROWS_SEARCHED = 30;

    private static final int LEAST_FIT = 5;
    private static final int LONGEST_HEADING = 100;
    /** Only units that change nothing: a column of hours must not pass for one of minutes. */
    private static final Pattern NOTE = Pattern.compile(
            "(?i)[ _(\\[]+(in )?(min|mins|minutes|minuten|dk|dakika|hh?:mm|deg|degrees|°|wgs ?84|optional|required)\\.?[)\\]]?[ *:]*$");

    static Optional<Header> find(RawSheet sheet) {
        Header best = null;
        for (int index = 0; index < Math.min(ROWS_SEARCHED, sheet.lines().size()); index++) {
            List<String> words = wordsOf(sheet.lines().get(index));
            for (TableKind kind : TableKind.values()) {
                int fit = 2 * known(kind, words) + (kind.isSuggestedBy(sheet.name()) ? 1 : 0);
                if (fit >= LEAST_FIT && (best == null || fit > best.fit)) {
                    best = new Header(kind, index, words, fit);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * The place of each column that the sheet has.
     *
     * @throws InvalidInputException if a heading is misspelt, or two mean the same and their cells differ
     */
    Map<String, Integer> places(RawSheet sheet) {
        Map<String, Integer> places = new HashMap<>();
        List<Fault> faults = new ArrayList<>();
        for (boolean firm : new boolean[] {true, false}) {
            for (Column column : kind.columns()) {
                Set<String> headings = firm ? column.headings() : column.looseHeadings();
                int[] found = IntStream.range(0, words.size())
                        .filter(place -> headings.contains(words.get(place)) && !places.containsValue(place))
                        .toArray();
                if (found.length == 0 || places.putIfAbsent(column.key(), found[0]) != null) {
                    continue;
                }
                Arrays.stream(found)
                        .filter(other -> !CareColumns.ALL.contains(column))
                        .filter(other -> (firm || column.form() != CellForm.TEXT) && differ(sheet, found[0], other))
                        .findFirst()
                        .ifPresent(other -> faults.add(fault(
                                sheet,
                                other,
                                "means " + column.key() + ", as column " + letter(found[0])
                                        + " does; rename or delete one")));
            }
        }
        for (int place = 0; place < words.size(); place++) {
            for (Column column : kind.columns()) {
                if (!places.containsValue(place)
                        && !places.containsKey(column.key())
                        && isMisspelling(words.get(place), column)) {
                    faults.add(fault(sheet, place, "is not a known heading; did you mean " + column.key() + "?"));
                }
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return places;
    }

    static String letter(int place) {
        return CellAddress.convertNumToColString(place);
    }

    private boolean differ(RawSheet sheet, int one, int other) {
        return sheet.lines().stream()
                .skip(index + 1L)
                .anyMatch(line -> !line.at(one).equals(line.at(other)));
    }

    private Fault fault(RawSheet sheet, int place, String message) {
        Line line = sheet.lines().get(index);
        return new Fault(
                sheet.name() + ", row " + line.number() + ", column " + letter(place),
                UnreadableCell.quote(line.at(place).text()) + " " + message);
    }

    /** A typo must not drop a rule. Columns of plain text hold none, and their short names resemble too much. */
    private static boolean isMisspelling(String word, Column column) {
        String key = Texts.fold(column.key());
        return column.form() != CellForm.TEXT
                && key.length() > 5
                && !word.isEmpty()
                && word.charAt(0) == key.charAt(0)
                && new LevenshteinDistance(2).apply(word, key) >= 0;
    }

    private static int known(TableKind kind, List<String> words) {
        if (kind == TableKind.TRAVEL) {
            return TravelTable.isHeader(words) ? LEAST_FIT : 0;
        }
        return (int) words.stream()
                .distinct()
                .filter(word -> kind.columns().stream()
                        .anyMatch(column -> means(word, column) && !CareColumns.ALL.contains(column)))
                .count();
    }

    private static boolean means(String word, Column column) {
        return column.headings().contains(word) || column.looseHeadings().contains(word);
    }

    private static List<String> wordsOf(Line line) {
        return line.texts().stream()
                .map(text -> wordOf(Texts.cut(text, LONGEST_HEADING)))
                .toList();
    }

    static String wordOf(String heading) {
        String whole = Texts.fold(heading);
        boolean known = Arrays.stream(TableKind.values())
                .flatMap(kind -> kind.columns().stream())
                .anyMatch(column -> means(whole, column));
        return known ? whole : Texts.fold(NOTE.matcher(heading).replaceFirst(""));
    }
}

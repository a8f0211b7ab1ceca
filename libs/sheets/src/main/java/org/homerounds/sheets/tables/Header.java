package org.homerounds.sheets.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.sheets.ColumnChoices;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.columns.CareColumns;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.files.RawSheet;

/**
 * The row of a sheet that names its columns, and the table that those names make it.
 *
 * @param index its place among the sheet's lines
 * @param words its cells, folded; or {@link #CHOSEN} and what the planner has said
 * @param fit how well it suits the kind, to choose among rows, kinds and separators
 */
public record Header(TableKind kind, int index, List<String> words, int fit) {
    public static final int ROWS_SEARCHED = 30;
    /** No folded heading starts so. */
    public static final String CHOSEN = "=";

    private static final int LEAST_FIT = 5;
    /** Having the columns that a kind needs outweighs any number of others. */
    private static final int WHOLE = 1_000;

    private static final int LONGEST_HEADING = 100;
    /** Only units that change nothing: a column of hours must not pass for one of minutes. */
    private static final Pattern NOTE = Pattern.compile(
            "(?i)[ _(\\[]+(in |en )?(min|mins|minutes|minuten|dk|dakika|hh?:mm|deg|degrees|°|wgs ?84|optional|required)\\.?[)\\]]?[ *:]*$");

    /** By folded heading, the fields that it may mean. */
    private static final Map<TableKind, Map<String, List<Column>>> MEANINGS = meanings();

    /** @param ofCaregivers whether the file was given as the caregivers' */
    public static Optional<Header> find(RawSheet sheet, ColumnChoices choices, boolean ofCaregivers) {
        Header best = null;
        for (int index = 0; index < Math.min(ROWS_SEARCHED, sheet.lines().size()); index++) {
            List<String> headings = sheet.lines().get(index).texts().stream()
                    .map(text -> Texts.cut(text, LONGEST_HEADING))
                    .toList();
            List<String> folded = headings.stream().map(Header::wordOf).toList();
            for (TableKind kind : TableKind.values()) {
                List<String> words = IntStream.range(0, headings.size())
                        .mapToObj(place -> choices.of(headings.get(place))
                                .filter(field -> field.equals(ColumnChoices.IGNORE)
                                        || meaningsOf(kind).containsKey(CHOSEN + field))
                                .map(field -> CHOSEN + field)
                                .orElse(folded.get(place)))
                        .toList();
                boolean suggested = kind.isSuggestedBy(sheet.name()) || (ofCaregivers && kind == TableKind.CAREGIVERS);
                int fit = 2 * known(kind, words)
                        + (suggested ? 1 : 0)
                        + (isWhole(kind, words, folded, suggested) ? WHOLE : 0);
                if (fit >= LEAST_FIT && (best == null || fit > best.fit)) {
                    best = new Header(kind, index, words, fit);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Whether it has the columns that its kind needs. */
    public boolean isWhole() {
        return fit >= WHOLE || kind == TableKind.DAY || kind == TableKind.TRAVEL;
    }

    public static String letter(int place) {
        return (place < 26 ? "" : letter(place / 26 - 1)) + (char) ('A' + place % 26);
    }

    /** A start and an end may be a visit's too, so beside a place they make a shift only if more says so. */
    private static boolean isWhole(TableKind kind, List<String> words, List<String> folded, boolean suggested) {
        Set<String> keys = keys(kind, words);
        if (kind == TableKind.VISITS) {
            return hasPlace(keys) && (keys.contains("minutes") || keys.contains("hours"));
        }
        boolean firm = kind.fields().stream()
                .anyMatch(field -> field.key().startsWith("shift")
                        && words.stream().anyMatch(word -> field.isNamedBy(word, true)));
        return (keys.containsAll(List.of("shift_start", "shift_end")) || (keys.contains("shift") && keys.size() > 1))
                && (firm || suggested || !hasPlace(keys(TableKind.VISITS, folded)));
    }

    private static boolean hasPlace(Set<String> keys) {
        return Stream.of("address", "street", "latitude", "coordinates").anyMatch(keys::contains);
    }

    private static Set<String> keys(TableKind kind, List<String> words) {
        return words.stream()
                .flatMap(word -> meaningsOf(kind).getOrDefault(word, List.of()).stream())
                .map(Column::key)
                .collect(Collectors.toSet());
    }

    private static int known(TableKind kind, List<String> words) {
        if (kind == TableKind.TRAVEL) {
            return TravelTable.isHeader(words) ? LEAST_FIT : 0;
        }
        return (int) words.stream()
                .distinct()
                .filter(word -> !CareColumns.ALL.containsAll(meaningsOf(kind).getOrDefault(word, List.of())))
                .count();
    }

    private static String wordOf(String heading) {
        String whole = Texts.fold(heading);
        boolean known = MEANINGS.values().stream().anyMatch(meanings -> meanings.containsKey(whole));
        return known ? whole : Texts.fold(NOTE.matcher(heading).replaceFirst(""));
    }

    private static Map<String, List<Column>> meaningsOf(TableKind kind) {
        return requireNonNull(MEANINGS.get(kind));
    }

    private static Map<TableKind, Map<String, List<Column>>> meanings() {
        Map<TableKind, Map<String, List<Column>>> all = new EnumMap<>(TableKind.class);
        for (TableKind kind : TableKind.values()) {
            Map<String, List<Column>> meanings = new HashMap<>();
            for (Column field : kind.fields()) {
                Stream.of(field.headings(), field.looseHeadings(), Set.of(CHOSEN + field.key()))
                        .flatMap(Set::stream)
                        .forEach(word -> meanings.computeIfAbsent(word, unseen -> new ArrayList<>())
                                .add(field));
            }
            all.put(kind, meanings);
        }
        return all;
    }
}

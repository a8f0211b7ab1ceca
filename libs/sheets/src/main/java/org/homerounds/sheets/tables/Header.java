package org.homerounds.sheets.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.sheets.SheetChoices;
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

    /** Only units that change nothing: a column of hours must not pass for one of minutes. */
    private static final Pattern NOTE = Pattern.compile(
            "(?i)[ _(\\[]+(in |en )?(min|mins|minutes|minuten|dk|dakika|hh?:mm|deg|degrees|°|wgs ?84|optional|required)\\.?[)\\]]?[ *:]*$");

    /** By folded heading, the fields that it may mean. */
    private static final Map<TableKind, Map<String, List<Column>>> MEANINGS = meanings();

    /** @param suggested the kinds that the sheet's name, or the way that it was given, speaks for */
    public static Optional<Header> find(
            RawSheet sheet, SheetChoices choices, List<TableKind> kinds, Predicate<TableKind> suggested) {
        return IntStream.range(0, Math.min(ROWS_SEARCHED, sheet.lines().size()))
                .boxed()
                .flatMap(index -> at(sheet, index, choices, kinds, suggested))
                .filter(header -> header.fit >= LEAST_FIT)
                .max(Comparator.comparingInt(Header::fit));
    }

    /** For a sheet that is to be read as this kind, though none of its headings may be known. */
    public static Header assumed(RawSheet sheet, SheetChoices choices, TableKind kind) {
        long most = sheet.lines().get(Headings.likeliest(sheet)).words();
        return find(sheet, choices, List.of(kind), any -> true)
                .filter(header ->
                        header.isWhole() || sheet.lines().get(header.index).words() >= most)
                .or(() -> at(sheet, Headings.likeliest(sheet), choices, List.of(kind), any -> true)
                        .findFirst())
                .orElseThrow();
    }

    private static Stream<Header> at(
            RawSheet sheet, int index, SheetChoices choices, List<TableKind> kinds, Predicate<TableKind> suggested) {
        RawSheet.Line line = sheet.lines().get(index);
        // Columns with no heading may lie past the last that has one.
        int width =
                sheet.delimited() || choices.columns().isEmpty() ? line.values().size() : sheet.width();
        List<String> labels = Headings.labels(line, width);
        Map<Integer, String> weekdays = Headings.weekdays(line);
        List<String> folded = IntStream.range(0, width)
                .mapToObj(place -> wordOf(Texts.cut(line.at(place).text(), 100)))
                .toList();
        return kinds.stream().map(kind -> {
            List<String> words = IntStream.range(0, width)
                    .mapToObj(place -> choices.fieldOf(kind, labels.get(place))
                            .or(() -> Optional.ofNullable(weekdays.get(place)))
                            .filter(field -> field.equals(SheetChoices.IGNORE)
                                    || meaningsOf(kind).containsKey(CHOSEN + field))
                            .map(field -> CHOSEN + field)
                            .orElse(folded.get(place)))
                    .toList();
            boolean named = suggested.test(kind);
            return new Header(
                    kind,
                    index,
                    words,
                    2 * known(kind, words) + (named ? 1 : 0) + (isWhole(kind, words, folded, named) ? WHOLE : 0));
        });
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
        if (kind.isRegister()) {
            return isRegister(kind, keys, keys(TableKind.PATIENTS, folded));
        }
        if (kind == TableKind.VISITS) {
            return hasPlace(keys) && (keys.contains("minutes") || keys.contains("hours"));
        }
        boolean firm = kind.fields().stream()
                .anyMatch(field -> field.key().startsWith("shift")
                        && words.stream().anyMatch(word -> field.isNamedBy(word, true)));
        return (keys.containsAll(List.of("shift_start", "shift_end"))
                        || (keys.contains("shift") && keys.size() > 1)
                        || (hasAny(keys, "mon tue wed")
                                && !hasAny(keys(TableKind.VISITS, folded), "minutes hours service")))
                && (firm || suggested || !hasPlace(keys(TableKind.VISITS, folded)));
    }

    /** @param asPatients what the headings would mean in a list of patients */
    private static boolean isRegister(TableKind kind, Set<String> keys, Set<String> asPatients) {
        String week = "days mon tue wed thu fri sat sun";
        boolean care = hasAny(asPatients, "service minutes");
        return hasAny(keys, "id name first_name last_name")
                && switch (kind) {
                    case PATIENTS ->
                        hasPlace(keys)
                                ? hasAny(keys, "service minutes hours time " + week)
                                : keys.contains("service") && hasAny(keys, week);
                    case STAFF ->
                        !care
                                && (hasAny(keys, "skills weekly_hours vehicle shift_start shift")
                                        || (!hasPlace(asPatients) && hasAny(keys, week)));
                    case SERVICES ->
                        hasAny(keys, "minutes hours") && !hasPlace(asPatients) && !hasAny(asPatients, "time " + week);
                    case SKILLS -> keys.containsAll(List.of("family", "level"));
                    case VEHICLES -> keys.containsAll(List.of("mode", "capacity"));
                    default -> keys.containsAll(List.of("date", "yearly"));
                };
    }

    private static boolean hasPlace(Set<String> keys) {
        return hasAny(keys, "address street latitude coordinates");
    }

    private static boolean hasAny(Set<String> keys, String wanted) {
        return Stream.of(wanted.split(" ")).anyMatch(keys::contains);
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
                .map(word -> meaningsOf(kind).getOrDefault(word, List.of()))
                .filter(fields -> kind.isRegister() ? !fields.isEmpty() : !CareColumns.ALL.containsAll(fields))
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

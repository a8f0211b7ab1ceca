package org.homerounds.sheets.tables;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.sheets.Matching;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.SheetChoices;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Marks;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.TimeWords;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.files.RawSheet;
import org.jspecify.annotations.Nullable;

/** What reading some files has come upon so far, and what the planner has said of them. */
public final class Findings {
    private static final int MOST_WORDS = 100;

    private final SheetChoices choices;
    private final List<Remark> remarks = new ArrayList<>();
    private final Map<String, Matching.Sheet> sheets = new LinkedHashMap<>();
    private final Map<String, Matching.Word> words = new LinkedHashMap<>();

    public Findings(SheetChoices choices) {
        this.choices = choices.checked();
    }

    public List<Remark> remarks() {
        return remarks;
    }

    /** Notes a sheet that is not empty, as left out until it is read. Two workbooks may both have a Sheet1, so it may be renamed. */
    public RawSheet meet(RawSheet sheet) {
        String name = unusedName(sheet.name(), sheets.keySet().stream());
        sheets.put(name, new Matching.Sheet(name, Headings.keyOf(sheet), null, List.of()));
        return new RawSheet(name, sheet.delimited(), sheet.lines());
    }

    /** A remark finds its table by name. */
    public static String unusedName(String name, Stream<String> names) {
        Set<String> taken = names.collect(Collectors.toSet());
        String unused = name;
        for (int copy = 2; taken.contains(unused); copy++) {
            unused = name + " (" + copy + ")";
        }
        return unused;
    }

    /** What the planner has said that a sheet lists, if that is one of these kinds. */
    public Optional<TableKind> chosenKind(RawSheet sheet, List<TableKind> kinds) {
        return kinds.stream().filter(kind -> kind.key().equals(chosen(sheet))).findFirst();
    }

    public boolean isIgnored(RawSheet sheet) {
        return SheetChoices.IGNORE.equals(chosen(sheet));
    }

    private @Nullable String chosen(RawSheet sheet) {
        return choices.sheets()
                .getOrDefault(
                        sheet.name(),
                        choices.sheets()
                                .get(requireNonNull(sheets.get(sheet.name())).key()));
    }

    void matched(RawSheet sheet, TableKind kind, List<Matching.Match> columns) {
        sheets.computeIfPresent(sheet.name(), (name, met) -> new Matching.Sheet(name, met.key(), kind.key(), columns));
    }

    /** The hours that a word stands for; itself while that is not known, and whatever is no word. */
    String hours(String item, boolean shift, String sheet, int row) {
        if (!TimeWords.isWord(item) || Marks.isYes(item) || Marks.isOff(item)) {
            return item;
        }
        Optional<String> chosen = choices.hoursOf(item, shift);
        String hours = chosen.or(() -> shift ? Optional.empty() : TimeWords.usual(item))
                .orElse(null);
        boolean guessed = hours != null && chosen.isEmpty();
        boolean first = words.size() < MOST_WORDS
                && words.putIfAbsent(shift + Texts.fold(item), new Matching.Word(item, shift, hours, guessed)) == null;
        if (first && guessed) {
            remarks.add(Cause.TIME_WORD.at(sheet, row, null, UnreadableCell.quote(item) + " was taken as " + hours));
        }
        return requireNonNullElse(hours, item);
    }

    public Matching matching(List<TableKind> kinds) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        kinds.forEach(kind ->
                fields.put(kind.key(), kind.fields().stream().map(Column::key).toList()));
        return new Matching(List.copyOf(sheets.values()), List.copyOf(words.values()), fields);
    }
}

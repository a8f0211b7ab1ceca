package org.homerounds.sheets.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.homerounds.model.validation.Fault;
import org.homerounds.sheets.cells.CellForm;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.PartColumns;
import org.homerounds.sheets.files.RawSheet;
import org.homerounds.sheets.files.RawSheet.Line;

/** Which of a sheet's columns hold which fields: by the planner's choices, then by sure headings, then by loose ones. */
public final class Layout {
    private static final Set<String> BARE_NUMBER = Set.of("no", "nr", "n", "number", "nummer", "numero", "numara");
    private static final Pattern HOUSE_NUMBER = Pattern.compile("[1-9]\\d{0,3} ?\\p{L}{0,3}([-/]\\w{1,4}|[.,]0+)?");

    private final RawSheet sheet;
    private final Header header;
    private final Map<String, List<Integer>> places = new HashMap<>();
    private final Set<Integer> used = new TreeSet<>();
    private final Map<Integer, String> doubts = new TreeMap<>();

    /** A heading that is misspelt gets a doubt, as does one that means the same as another whose cells differ. */
    public Layout(RawSheet sheet, Header header, List<Column> fields) {
        this.sheet = sheet;
        this.header = header;
        List<Column> standIns = fields.stream()
                .filter(field -> !PartColumns.rivalsOf(field).isEmpty())
                .toList();
        List<Column> others =
                fields.stream().filter(field -> !standIns.contains(field)).toList();
        others.forEach(field -> match(field, true));
        if (fields.contains(PartColumns.HOUSE_NUMBER) && !has(PartColumns.HOUSE_NUMBER.key())) {
            matchHouseNumber();
        }
        standIns.stream().filter(this::isChosen).forEach(this::matchChosenStandIn);
        Set<String> replaced = standIns.stream()
                .filter(this::isChosen)
                .flatMap(field -> PartColumns.rivalsOf(field).stream())
                .collect(Collectors.toSet());
        others.stream().filter(field -> !replaced.contains(field.key())).forEach(field -> match(field, false));
        for (Column field : standIns) {
            if (PartColumns.rivalsOf(field).stream().noneMatch(this::has)) {
                match(field, true);
                match(field, false);
            }
        }
        fields.stream().filter(field -> !has(field.key())).forEach(this::findMisspelling);
    }

    /** Notes that a column needs a decision. The first reason stands. */
    void doubt(int place, String why) {
        doubts.putIfAbsent(place, why);
    }

    Map<Integer, String> doubts() {
        return doubts;
    }

    /** The key of the field that a column holds. */
    Optional<String> fieldAt(int place) {
        return places.keySet().stream().filter(key -> of(key).contains(place)).findFirst();
    }

    boolean has(String key) {
        return places.containsKey(key);
    }

    /** From left to right. */
    public List<Integer> of(String key) {
        return places.getOrDefault(key, List.of());
    }

    /** The places of all the columns that hold a field. */
    Set<Integer> used() {
        return used;
    }

    String heading(int place) {
        return headings().at(place).text();
    }

    String word(int place) {
        return place < header.words().size() ? header.words().get(place) : "";
    }

    Line headings() {
        return sheet.lines().get(header.index());
    }

    List<Line> body() {
        return sheet.lines().subList(header.index() + 1, sheet.lines().size());
    }

    /** A field's cells in a row, joined by spaces. */
    String text(Line line, String key) {
        return of(key).stream()
                .map(place -> line.at(place).text())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The texts under a heading, less the empty ones. */
    List<String> cells(int place) {
        return body().stream()
                .map(line -> line.at(place).text())
                .filter(text -> !text.isEmpty() && !Texts.isDash(text) && !text.equals(heading(place)))
                .toList();
    }

    Fault fault(int place, String message) {
        String heading = heading(place).isEmpty() ? "has no heading, and" : UnreadableCell.quote(heading(place));
        return new Fault(
                sheet.name() + ", row " + headings().number() + ", column " + Header.letter(place),
                heading + " " + message);
    }

    private void match(Column field, boolean firmly) {
        for (int place : free(word -> field.isNamedBy(word, firmly))) {
            if (!has(field.key()) || PartColumns.isJoined(field)) {
                put(field, place);
                continue;
            }
            int first = of(field.key()).get(0);
            boolean peers = field.isNamedBy(word(first), firmly) && (firmly || field.form() != CellForm.TEXT);
            if (peers && body().stream().anyMatch(line -> !line.at(first).equals(line.at(place)))) {
                twice(place, field.key(), first);
            }
        }
    }

    private boolean isChosen(Column field) {
        return header.words().stream().anyMatch(field::isChosenBy);
    }

    private void matchChosenStandIn(Column field) {
        match(field, true);
        PartColumns.rivalsOf(field).stream()
                .filter(this::has)
                .findFirst()
                .ifPresent(
                        rival -> twice(of(field.key()).get(0), rival, of(rival).get(0)));
    }

    private void twice(int place, String key, int first) {
        doubt(place, "means " + key + ", as column " + Header.letter(first) + " does; rename or delete one");
    }

    /** A bare "No." is the house's where it stands by a street that lacks one, and is not the count of the rows. */
    private void matchHouseNumber() {
        int street = Stream.of("street", "address")
                .flatMap(key -> of(key).stream())
                .findFirst()
                .orElse(-1);
        if (street < 0 || !mostly(cells(street), cell -> !cell.matches("(?s)\\d+\\w? .*|.*\\d ?\\w?"))) {
            return;
        }
        free(BARE_NUMBER::contains).stream()
                .filter(place -> place > street || (place == street - 1 && !countsRows(place)))
                .filter(place -> mostly(cells(place), HOUSE_NUMBER.asMatchPredicate()))
                .min(Comparator.comparingInt(place -> Math.abs(2 * (place - street) - 1)))
                .ifPresent(place -> put(PartColumns.HOUSE_NUMBER, place));
    }

    private boolean countsRows(int place) {
        List<String> cells = cells(place);
        return place == 0
                && IntStream.range(0, cells.size())
                        .allMatch(row -> cells.get(row).equals(String.valueOf(row + 1)));
    }

    static boolean mostly(List<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    /** A typo must not drop a rule. Columns of plain text hold none, and their short names resemble too much. */
    private void findMisspelling(Column field) {
        String key = Texts.fold(field.key());
        if (field.form() != CellForm.TEXT && key.length() > 5) {
            free(word -> word.startsWith(key.substring(0, 1)) && new LevenshteinDistance(2).apply(word, key) >= 0)
                    .forEach(place -> doubt(place, "is not a known heading; did you mean " + field.key() + "?"));
        }
    }

    private List<Integer> free(Predicate<String> named) {
        return IntStream.range(0, header.words().size())
                .filter(place -> !used.contains(place) && named.test(word(place)))
                .boxed()
                .toList();
    }

    private void put(Column field, int place) {
        places.computeIfAbsent(field.key(), unseen -> new ArrayList<>()).add(place);
        Collections.sort(requireNonNull(places.get(field.key())));
        used.add(place);
    }
}

package org.homerounds.sheets.registers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.CellForm;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.Columns;

/** The rows that speak of one entry. */
final class Listed {
    /** House 1/2 is not house 12. */
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("(?<=\\d)\\W+(?=\\d)");

    private final List<Row> rows = new ArrayList<>();
    private String home = "";

    /** Rows go together by their id, or else by their name and address. One with none of those continues the row above. */
    static List<Listed> gather(List<Row> rows, Shape shape, Remarks remarks) {
        Map<String, Listed> byId = new HashMap<>();
        Map<String, Set<Listed>> byName = new HashMap<>();
        IdentityHashMap<Row, Listed> owners = new IdentityHashMap<>();
        Comparator<Row> surestFirst = Comparator.comparing(
                        (Row row) -> row.get(Columns.ID).isEmpty())
                .thenComparing(row -> row.get("address").isEmpty());
        for (Row row :
                rows.stream().filter(Listed::namesSomeone).sorted(surestFirst).toList()) {
            Set<Listed> namesakes =
                    byName.computeIfAbsent(nameKey(row.get("name"), shape), first -> new LinkedHashSet<>());
            Listed owner = row.get(Columns.ID).isEmpty()
                    ? among(namesakes, row, remarks)
                    : byId.computeIfAbsent(row.get(Columns.ID), first -> new Listed());
            owner.home = owner.home.isEmpty() ? addressKey(row.get("address")) : owner.home;
            namesakes.add(owner);
            owners.put(row, owner);
        }

        Set<Listed> inOrder = new LinkedHashSet<>();
        Row above = null;
        for (Row row : rows) {
            if (owners.containsKey(row)) {
                above = row;
            } else if (shape.ofPeople()
                    && above != null
                    && above.sheet().equals(row.sheet())
                    && row.get("address").isEmpty()) {
                remarks.notice(row, Cause.CONTINUED, null, "names nobody, and was taken to continue the row above");
            } else {
                remarks.fault(row, Cause.MISSING, "name", "is missing");
                continue;
            }
            Listed owner = requireNonNull(owners.get(above));
            owner.rows.add(row);
            inOrder.add(owner);
        }
        return List.copyOf(inOrder);
    }

    private static boolean namesSomeone(Row row) {
        return (row.get(Columns.ID) + row.get("name")).codePoints().anyMatch(Character::isLetterOrDigit);
    }

    private static Listed among(Set<Listed> namesakes, Row row, Remarks remarks) {
        String home = addressKey(row.get("address"));
        List<Listed> fitting = namesakes.stream()
                .filter(other -> home.isEmpty() || other.home.isEmpty() || other.home.equals(home))
                .toList();
        if (fitting.size() > 1) {
            remarks.fault(row, Cause.NAMESAKES, Columns.ID, "is needed, since several have this name");
        } else if (fitting.isEmpty() && !namesakes.isEmpty()) {
            remarks.notice(
                    row, Cause.NAMESAKES, "name", "stands at another address too, and was taken for another person's");
        }
        return fitting.isEmpty() ? new Listed() : fitting.get(0);
    }

    /** "Oak, Ida" is "Ida Oak". */
    static String nameKey(String name, Shape shape) {
        return shape.ofPeople()
                ? Texts.words(name).stream().sorted().collect(Collectors.joining(" "))
                : Texts.spelling(name);
    }

    static String addressKey(String address) {
        return Texts.fold(BETWEEN_NUMBERS.matcher(address).replaceAll("x")).replace("strasse", "str");
    }

    List<Row> rows() {
        return rows;
    }

    Row first() {
        return rows.get(0);
    }

    String get(String key) {
        return rowOf(key).map(row -> row.get(key)).orElse("");
    }

    /** The first that fills a column, or else one whose sheet has it. */
    Optional<Row> rowOf(String key) {
        Row blank = null;
        for (Row row : rows) {
            if (!row.get(key).isEmpty()) {
                return Optional.of(row);
            }
            blank = blank == null && row.has(key) ? row : blank;
        }
        return Optional.ofNullable(blank);
    }

    /** Lists are joined, and notes that differ are each visit's own. Any other cells that differ are faults. */
    void reconcile(Shape shape, Remarks remarks) {
        for (Column column : shape.ofEntry()) {
            String key = column.key();
            String first = get(key);
            UnaryOperator<String> gist = key.equals("address")
                    ? Listed::addressKey
                    : key.equals("name") ? name -> nameKey(name, shape) : Texts::spelling;
            List<Row> others = rows.stream()
                    .filter(row -> !row.get(key).isEmpty()
                            && !row.get(key).equals(first)
                            && !gist.apply(row.get(key)).equals(gist.apply(first)))
                    .toList();
            if (others.isEmpty()) {
                continue;
            }
            if (key.equals("notes")
                    && rows.stream()
                            .allMatch(row -> row.get("notes_of_visit").isEmpty()
                                    && (row.get(key).isEmpty() || row.has("service")))) {
                rows.replaceAll(row -> row.has("service")
                        ? row.with("notes_of_visit", row.get(key)).with(key, "")
                        : row);
            } else if (column.form() == CellForm.LIST || column.form() == CellForm.PERIODS) {
                String all = rows.stream()
                        .map(row -> row.get(key))
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", "));
                rows.replaceAll(row -> row.with(key, all));
            } else {
                int number = rowOf(key).orElseThrow().number();
                others.forEach(row -> remarks.fault(
                        row, Cause.CONFLICT, key, "differs from row " + number + ", which is of the same entry"));
            }
        }
    }
}

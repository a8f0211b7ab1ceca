package org.homerounds.sheets.registers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.sheets.SheetLimits;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.Columns;
import org.homerounds.sheets.columns.RegisterColumns;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.files.Book;

/** The registers as a workbook. With no entries it is a template. */
public final class RegisterWorkbook {
    private static final List<TableKind> ALWAYS = List.of(TableKind.PATIENTS, TableKind.STAFF, TableKind.SERVICES);
    private static final Set<String> IN_EVERY_ROW = Set.of(Columns.ID, "name");

    private RegisterWorkbook() {}

    public static byte[] write(Map<String, List<ObjectNode>> stored, Locale language) {
        Book book = new Book();
        for (TableKind kind : Stream.concat(ALWAYS.stream(), TableKind.OF_REGISTERS.stream())
                .distinct()
                .toList()) {
            Shape shape = Shape.of(kind);
            List<ObjectNode> entries = stored.getOrDefault(shape.register(), List.of());
            if (ALWAYS.contains(kind) || !entries.isEmpty()) {
                inSheets(entries, shape).forEach(part -> write(book.tab(kind.title(language)), shape, part, language));
            }
        }
        return book.finish();
    }

    /** As many to each as an import takes. */
    private static List<List<ObjectNode>> inSheets(List<ObjectNode> entries, Shape shape) {
        List<List<ObjectNode>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        int rows = 0;
        for (ObjectNode entry : entries) {
            int own = Math.max(1, entry.path(shape.items()).size());
            if (rows + own >= SheetLimits.ROWS) {
                parts.add(new ArrayList<>());
                rows = 0;
            }
            parts.get(parts.size() - 1).add(entry);
            rows += own;
        }
        return parts;
    }

    private static void write(Book.Tab tab, Shape shape, List<ObjectNode> entries, Locale language) {
        List<Column> columns = new ArrayList<>(shape.ofEntry());
        // What a planner looks for first: who, where, and the care or the shift.
        columns.addAll(shape.ofPeople() ? 3 : 0, shape.ofItem());
        columns.addAll(
                shape.ofPeople()
                        ? List.of(RegisterColumns.MORE, RegisterColumns.MORE_OF_ROW)
                        : List.of(RegisterColumns.MORE));
        IntStream.range(0, columns.size()).forEach(tab::keepAsText);
        tab.headings(columns.stream().map(column -> column.heading(language)).toList());
        tab.freeze();
        for (ObjectNode entry : entries) {
            ObjectNode own = entry.deepCopy();
            List<JsonNode> items = entry.path(shape.items()).valueStream().toList();
            own.remove(shape.items());
            Map<String, String> cells = cells(own, shape.ofEntry(), RegisterColumns.MORE);
            for (JsonNode item : items.isEmpty() ? List.of(Json.object()) : items) {
                cells.putAll(cells((ObjectNode) item, shape.ofItem(), RegisterColumns.MORE_OF_ROW));
                tab.add(columns.stream()
                        .map(column -> cells.getOrDefault(column.key(), ""))
                        .toList());
                cells.keySet().retainAll(IN_EVERY_ROW);
            }
        }
    }

    private static Map<String, String> cells(ObjectNode document, List<Column> columns, Column more) {
        List<String> texts = Values.cellsOf(document, columns);
        Map<String, String> cells = new HashMap<>();
        for (int place = 0; place < texts.size(); place++) {
            cells.put((place < columns.size() ? columns.get(place) : more).key(), texts.get(place));
        }
        return cells;
    }
}

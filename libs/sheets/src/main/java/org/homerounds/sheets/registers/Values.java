package org.homerounds.sheets.registers;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.homerounds.formats.json.Json;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.Column;
import org.jspecify.annotations.Nullable;

/**
 * What cells say of a document's fields. It says nothing of a field that it has no column for.
 *
 * @param byKey a missing node for an empty cell
 * @param more all the fields that no column is for; null if the sheet does not speak of those
 */
record Values(
        List<Column> columns,
        Map<String, JsonNode> byKey,
        @Nullable ObjectNode more) {
    /** The registers' times have no date. */
    private static final LocalDate ANY_DAY = LocalDate.of(2000, 1, 3);

    /** @param rowOf the row that holds a column's cell, if any does */
    static Values read(List<Column> columns, Column more, Function<String, Optional<Row>> rowOf, Remarks remarks) {
        Map<String, JsonNode> values = new HashMap<>();
        for (Column column : columns) {
            rowOf.apply(column.key())
                    .flatMap(row -> remarks.read(row, column.key(), cell -> value(column, cell)))
                    .ifPresent(value -> values.put(column.key(), value));
        }
        return new Values(
                columns,
                values,
                rowOf.apply(more.key())
                        .flatMap(row -> remarks.read(row, more.key(), Values::fields))
                        .orElse(null));
    }

    /** A cell for each column, and a last one for whatever those would not give back exactly. */
    static List<String> cellsOf(ObjectNode document, List<Column> columns) {
        ObjectNode rest = document.deepCopy();
        List<String> cells = new ArrayList<>();
        for (Column column : columns) {
            JsonNode value = document.at(column.pointer());
            String cell = value.isArray() && value.isEmpty() ? "" : column.cellOf(document);
            boolean faithful =
                    cell.isEmpty() ? value.isMissingNode() || value.isArray() : givesBack(column, cell, value);
            if (faithful) {
                remove(rest, column.pointer());
            }
            cells.add(faithful ? cell : "");
        }
        cells.add(rest.isEmpty() ? "" : rest.toString());
        return cells;
    }

    JsonNode get(String key) {
        return byKey.getOrDefault(key, MissingNode.getInstance());
    }

    /** The stored document, or an empty one, with these values in the place of its own. */
    ObjectNode over(@Nullable JsonNode stored) {
        JsonNode before = requireNonNullElse(stored, Json.object());
        ObjectNode document = more == null ? before.deepCopy() : more.deepCopy();
        for (Column column : columns) {
            JsonNode value = byKey.getOrDefault(column.key(), before.at(column.pointer()));
            if (!value.isMissingNode()) {
                parentIn(document, column.pointer())
                        .set(column.pointer().last().getMatchingProperty(), value.deepCopy());
            } else if (more == null) {
                remove(document, column.pointer());
            }
        }
        return document;
    }

    private static JsonNode value(Column column, String cell) {
        return column.form().isEmpty(cell)
                ? MissingNode.getInstance()
                : column.form().read(cell, ANY_DAY);
    }

    private static ObjectNode fields(String cell) {
        try {
            return cell.isEmpty() ? Json.object() : Json.read(cell.getBytes(StandardCharsets.UTF_8), ObjectNode.class);
        } catch (IllegalArgumentException e) {
            throw new UnreadableCell(
                    Cause.UNREADABLE, cell, "is not as it was exported; undo the edit, or delete the column");
        }
    }

    private static boolean givesBack(Column column, String cell, JsonNode value) {
        try {
            JsonNode back = value(column, Texts.trim(cell));
            return (back.isNumber() && value.isNumber()) ? back.asDouble() == value.asDouble() : back.equals(value);
        } catch (UnreadableCell e) {
            return false;
        }
    }

    private static ObjectNode parentIn(ObjectNode document, JsonPointer pointer) {
        return document.withObject(pointer.head(), JsonNode.OverwriteMode.ALL, true);
    }

    /** With the object around it, if that is left empty. */
    private static void remove(ObjectNode document, JsonPointer pointer) {
        if (!pointer.matches() && document.at(pointer.head()) instanceof ObjectNode parent) {
            if (parent.remove(pointer.last().getMatchingProperty()) != null && parent.isEmpty()) {
                remove(document, pointer.head());
            }
        }
    }
}

package org.homerounds.intake.fhir;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;

/** Carries into an entry only what a resource has changed since it was last taken, so a planner's own edits stay. */
final class Merge {

    private Merge() {}

    /** An entry's lists are merged item by item. Anything deeper is replaced whole. */
    static void into(ObjectNode entry, JsonNode before, JsonNode after) {
        for (String name : changed(before, after)) {
            if (before.path(name).isArray() || after.path(name).isArray()) {
                items(entry.withArrayProperty(name), before.path(name), after.path(name));
            } else {
                field(entry, name, before, after);
            }
        }
    }

    private static void items(ArrayNode list, JsonNode before, JsonNode after) {
        list.removeIf(
                item -> find(before, item).isPresent() && find(after, item).isEmpty());
        for (JsonNode item : after) {
            JsonNode earlier = find(before, item).orElse(Json.object());
            JsonNode held = find(list, item).orElse(null);
            if (held == null && !earlier.equals(item)) {
                list.add(item.<JsonNode>deepCopy());
            } else if (held instanceof ObjectNode fields) {
                changed(earlier, item).forEach(name -> field(fields, name, earlier, item));
            }
        }
    }

    private static void field(ObjectNode target, String name, JsonNode before, JsonNode after) {
        if (after.has(name)) {
            target.set(name, after.get(name).deepCopy());
        } else if (before.get(name).equals(target.get(name))) {
            target.remove(name);
        }
    }

    private static List<String> changed(JsonNode before, JsonNode after) {
        return Stream.concat(before.propertyStream(), after.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !before.path(name).equals(after.path(name)))
                .toList();
    }

    private static Optional<JsonNode> find(JsonNode list, JsonNode like) {
        return list.valueStream()
                .filter(item -> identity(item).equals(identity(like)))
                .findFirst();
    }

    /** A standing visit is known by its id, and a shift by its days. */
    private static JsonNode identity(JsonNode item) {
        return item.has("id") ? item.get("id") : item.has("days") ? item.get("days") : item;
    }
}

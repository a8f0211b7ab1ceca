package org.homerounds.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedList;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedOperation;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;

/**
 * What would stop a client of a released OpenAPI document. It is openapi-diff's verdict, and two things that it lets pass:
 * an optional field that is gone, and a role that has lost a route.
 */
final class RouteBreaks {
    private RouteBreaks() {}

    static List<String> between(ObjectNode released, ObjectNode today) {
        ObjectNode widened = released.deepCopy();
        widenOpenLists(widened, today);
        ChangedOpenApi difference = OpenApiCompare.fromContents(asVersion30(widened), asVersion30(today));
        List<String> breaks = new ArrayList<>();
        difference
                .getMissingEndpoints()
                .forEach(gone -> breaks.add(gone.getMethod() + " " + gone.getPathUrl() + " is gone"));
        for (ChangedOperation operation : difference.getChangedOperations()) {
            String route = operation.getHttpMethod() + " " + operation.getPathUrl();
            collect(route + ":", operation, Collections.newSetFromMap(new IdentityHashMap<>()), breaks);
        }
        released.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    JsonNode allowed =
                            today.path("paths").path(path).path(method).path("x-roles");
                    operation
                            .path("x-roles")
                            .valueStream()
                            .filter(role -> allowed.valueStream().noneMatch(role::equals))
                            .forEach(role ->
                                    breaks.add(method.toUpperCase(Locale.ROOT) + " " + path + " shuts out " + role));
                }));
        return breaks;
    }

    /** openapi-diff does not see the types of a 3.1 document. */
    private static String asVersion30(ObjectNode document) {
        return document.deepCopy().put("openapi", "3.0.3").toString();
    }

    /** A list marked x-open may gain values, so they count as released. */
    private static void widenOpenLists(JsonNode released, JsonNode today) {
        if (today.path("x-open").asBoolean() && released.path("enum") instanceof ArrayNode values) {
            today.path("enum")
                    .valueStream()
                    .filter(value -> values.valueStream().noneMatch(value::equals))
                    .forEach(values::add);
        }
        released.forEachEntry((name, part) -> widenOpenLists(part, today.path(name)));
    }

    private static void collect(String where, Changed change, Set<Changed> seen, List<String> breaks) {
        if (!seen.add(change)) {
            return;
        }
        if (change instanceof ChangedSchema schema) {
            schema.getMissingProperties().keySet().forEach(field -> breaks.add(where + " " + field + " is gone"));
            schema.getChangedProperties().forEach((field, part) -> collect(where + " " + field, part, seen, breaks));
        }
        if (change instanceof ComposedChanged whole) {
            if (whole.isCoreChanged().isIncompatible()) {
                breaks.add(where + " " + change.getClass().getSimpleName());
            }
            whole.getChangedElements().stream()
                    .filter(Objects::nonNull)
                    .forEach(part -> collect(where, part, seen, breaks));
        } else if (change.isIncompatible()) {
            String values = change instanceof ChangedList<?> list
                    ? " gains " + list.getIncreased() + ", loses " + list.getMissing()
                    : "";
            breaks.add(where + " " + change.getClass().getSimpleName() + values);
        }
    }
}

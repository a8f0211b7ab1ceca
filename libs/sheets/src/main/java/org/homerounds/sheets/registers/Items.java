package org.homerounds.sheets.registers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.homerounds.formats.json.Json;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Weekdays;

/** An entry's standing visits or shifts. Each keeps what its sheet does not speak of from the stored one that it is. */
final class Items {
    private static final List<String> TIMES = List.of("earliest_start", "latest_start", "shift_start", "shift_end");

    /** The rows that make one of these agree in all but their days. */
    record Item(Row row, Values values) {}

    /** An item as it will be stored. */
    record Made(Row row, ObjectNode document) {}

    private final List<Item> items = new ArrayList<>();
    private final Remarks remarks;

    Items(Remarks remarks) {
        this.remarks = remarks;
    }

    /** Rows for Monday and for Tuesday make one item for both. */
    void add(Row row, Values values) {
        for (Item other : row.isExported() || values.byKey().containsKey("visit_id") ? List.<Item>of() : items) {
            boolean alike = values.columns().stream()
                    .allMatch(column -> column.key().equals("days")
                            || values.get(column.key()).equals(other.values.get(column.key())));
            if (!alike
                    || !values.get("times_a_week").isMissingNode()
                    || days(values).isEmpty()) {
                continue;
            }
            if (Collections.disjoint(days(values), days(other.values))) {
                ArrayNode both = Json.object().arrayNode();
                Weekdays.KEYS.stream()
                        .filter(day ->
                                days(values).contains(day) || days(other.values).contains(day))
                        .forEach(both::add);
                other.values.byKey().put("days", both);
                return;
            }
            remarks.notice(row, Cause.REPEATED_VISIT, null, "repeats row " + other.row.number() + ", and counts twice");
        }
        items.add(new Item(row, values));
    }

    /** Those that are stored keep their order, however the sheet is sorted. */
    List<Made> over(JsonNode stored) {
        List<JsonNode> before = stored.valueStream().toList();
        Map<Integer, Integer> places = new HashMap<>();
        pair(
                before,
                places,
                (values, old) -> !values.get("visit_id").isMissingNode()
                        && values.get("visit_id").equals(old.path("id")));
        pair(before, places, agreeingIn(List.of("service", "days", "first_date"), TIMES));
        pair(before, places, agreeingIn(List.of("service"), TIMES));
        Set<Integer> sure = Set.copyOf(places.keySet());
        pair(before, places, agreeingIn(List.of("service", "days"), List.of()));
        pair(
                before,
                places,
                (values, old) -> agreeingIn(List.of("service"), List.of()).test(values, old)
                        && before.stream()
                                        .filter(other -> other.path("service").equals(old.path("service")))
                                        .count()
                                == 1);
        boolean exported = items.stream().anyMatch(item -> item.row.isExported());
        return IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.comparing(item -> exported ? 0 : places.getOrDefault(item, before.size())))
                .map(item -> {
                    ObjectNode old = places.containsKey(item)
                            ? before.get(places.get(item)).deepCopy()
                            : null;
                    if (old != null && !sure.contains(item) && !isNamedByAnother(old, before)) {
                        // Whether a visit at another time is the same care is for the registers to say.
                        old.remove("id");
                    }
                    ObjectNode document = items.get(item).values.over(old);
                    if (!exported
                            && (old == null || !old.has("break"))
                            && document.get("break") instanceof ObjectNode rest) {
                        rest.put("onlyIfStillOut", true);
                    }
                    return new Made(items.get(item).row, document);
                })
                .toList();
    }

    private static boolean isNamedByAnother(JsonNode item, List<JsonNode> all) {
        return item.has("id")
                && all.stream()
                        .anyMatch(other -> !other.equals(item)
                                && other.toString().contains(item.get("id").toString()));
    }

    private void pair(List<JsonNode> before, Map<Integer, Integer> places, BiPredicate<Values, JsonNode> same) {
        for (int item = 0; item < items.size(); item++) {
            for (int old = 0; old < before.size() && !places.containsKey(item); old++) {
                if (!places.containsValue(old) && same.test(items.get(item).values, before.get(old))) {
                    places.put(item, old);
                }
            }
        }
    }

    private static BiPredicate<Values, JsonNode> agreeingIn(List<String> keys, List<String> times) {
        return (values, old) -> values.columns().stream()
                .filter(column -> values.byKey().containsKey(column.key())
                        && (keys.contains(column.key()) || times.contains(column.key())))
                .allMatch(column -> values.get(column.key()).equals(old.at(column.pointer())));
    }

    private static List<String> days(Values values) {
        return values.get("days").valueStream().map(JsonNode::asText).toList();
    }
}

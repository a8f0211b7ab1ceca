package org.homerounds.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.homerounds.model.validation.Faults;

/**
 * A place in a parsed document. Reading a missing or mistyped value records a fault and yields a stand-in, so that one
 * pass finds every fault. A JSON null counts as absent.
 */
public final class JsonValue {
    private static final int LONGEST_QUOTE = 40;

    private final JsonNode node;
    private final String field;
    private final Faults faults;

    /** Fields that another reader takes from the same object. */
    private final List<String> alsoKnown;

    JsonValue(JsonNode node, String field, Faults faults) {
        this(node, field, faults, List.of());
    }

    private JsonValue(JsonNode node, String field, Faults faults, List<String> alsoKnown) {
        this.alsoKnown = alsoKnown;
        this.node = node;
        this.field = field;
        this.faults = faults;
    }

    /** Expects an object with no fields but the known ones. */
    public JsonValue object(String... known) {
        if (!node.isObject()) {
            expected("an object with " + String.join(", ", known));
        }
        List<String> names = Stream.concat(Stream.of(known), alsoKnown.stream()).toList();
        node.fieldNames().forEachRemaining(name -> {
            if (!names.contains(name)) {
                faults.addAside(child(shortened(name)), "unknown field; " + suggestion(shortened(name), names));
            }
        });
        return this;
    }

    /** The same object, for a reader that does not know these fields of it. */
    JsonValue besides(String... others) {
        return new JsonValue(node, field, faults, List.of(others));
    }

    /** The same object as if it had these fields where it lacks them, and none but those that are kept. */
    JsonValue withDefaults(ObjectNode defaults, Predicate<String> kept) {
        if (!node.isObject()) {
            expected("an object, in { }");
        }
        ObjectNode merged = defaults.deepCopy();
        node.properties().stream()
                .filter(own -> kept.test(own.getKey()) && !own.getValue().isNull())
                .forEach(own -> merged.set(own.getKey(), own.getValue()));
        return new JsonValue(merged, field, faults);
    }

    public JsonValue get(String name) {
        return new JsonValue(node.isObject() ? node.path(name) : MissingNode.getInstance(), child(name), faults);
    }

    /** As a document of its own. */
    byte[] bytes() {
        return Json.write(node);
    }

    public boolean isText() {
        return node.isTextual();
    }

    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    public <T> Optional<T> optional(Function<JsonValue, T> reader) {
        return isPresent() ? Optional.of(reader.apply(this)) : Optional.empty();
    }

    public <T> List<T> list(Function<JsonValue, T> reader) {
        if (!node.isArray()) {
            expected("a list, in [ ]");
            return List.of();
        }
        List<T> items = new ArrayList<>(node.size());
        for (int i = 0; i < node.size(); i++) {
            items.add(reader.apply(item(i)));
        }
        return items;
    }

    /** A list of whole numbers, read with no object per number. It reports its first bad entry alone. */
    public int[] integers() {
        if (!node.isArray()) {
            expected("a list of whole numbers");
            return new int[0];
        }
        int[] values = new int[node.size()];
        for (int i = 0; i < values.length; i++) {
            if (!isInteger(node.get(i))) {
                item(i).expected("a whole number");
                break;
            }
            values[i] = node.get(i).intValue();
        }
        return values;
    }

    public String text() {
        if (!node.isTextual()) {
            expected("text, in quotes");
        }
        return node.asText("");
    }

    /** As {@link #text}, but a fault does not quote what stands there. */
    public String secretText() {
        if (!node.isTextual()) {
            refuse("must be text, in quotes");
        }
        return node.asText("");
    }

    public double number() {
        if (!node.isNumber()) {
            expected("a number");
        }
        return node.doubleValue();
    }

    public int integer() {
        if (!isInteger(node)) {
            expected("a whole number");
        }
        return node.intValue();
    }

    public boolean bool() {
        if (!node.isBoolean()) {
            expected("true or false");
        }
        return node.booleanValue();
    }

    /** Text in a set form. The parser refuses it with a {@link DateTimeException} or {@link IllegalArgumentException}. */
    public <T> T parsed(String form, Function<String, T> parser, T standIn) {
        try {
            if (node.isTextual()) {
                return parser.apply(node.textValue());
            }
            expected(form);
        } catch (DateTimeException | IllegalArgumentException e) {
            expected(form);
        }
        return standIn;
    }

    /** The choice whose {@code toString} this text is. */
    public <T> T oneOf(List<T> choices) {
        Optional<T> chosen = choices.stream()
                .filter(choice -> choice.toString().equals(node.textValue()))
                .findFirst();
        if (chosen.isEmpty()) {
            expected("one of " + choices.stream().map(Object::toString).collect(Collectors.joining(", ")));
        }
        return chosen.orElse(choices.get(0));
    }

    /** Its path in the document, as faults name it. */
    public String field() {
        return field;
    }

    public void refuse(String message) {
        faults.add(field, message);
    }

    private void expected(String what) {
        if (!isPresent()) {
            refuse("is missing; it must be " + what);
        } else if (node.isContainerNode()) {
            refuse("is " + (node.isArray() ? "a list" : "an object") + " but must be " + what);
        } else {
            refuse("is " + shortened(node.toString()) + " but must be " + what);
        }
    }

    private JsonValue item(int index) {
        return new JsonValue(node.get(index), field + "[" + index + "]", faults);
    }

    private String child(String name) {
        return field.isEmpty() ? name : field + "." + name;
    }

    private static boolean isInteger(JsonNode value) {
        return value.canConvertToExactIntegral() && value.canConvertToInt();
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }

    private static String suggestion(String unknown, List<String> known) {
        String typed = unknown.toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance = name -> {
            String lower = name.toLowerCase(Locale.ROOT);
            boolean abbreviates = typed.length() > 2 && (typed.startsWith(lower) || lower.startsWith(typed));
            return abbreviates ? 0 : LevenshteinDistance.getDefaultInstance().apply(typed, lower);
        };
        String nearest = Collections.min(known, Comparator.comparingInt(distance));
        return distance.applyAsInt(nearest) <= Math.max(2, nearest.length() / 2)
                ? "did you mean \"" + nearest + "\"?"
                : "the nearest is \"" + nearest + "\", of " + String.join(", ", known);
    }
}

package org.homerounds.sheets.cells;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Window;

/** How a column's cells turn into values of the day document, and back. */
public enum CellForm {
    TEXT,
    LIST,
    NUMBER,
    WHOLE,
    FACTOR,
    MINUTES,
    LATITUDE,
    LONGITUDE,
    DATE,
    TIME,
    /** The windows after a visit's first, which has two columns of its own. */
    WINDOWS,
    BREAKS,
    MODE,
    PRIORITY,
    GENDER,
    PRESET;

    private static final Pattern BREAK = Pattern.compile("([^()]+)\\(([^()]+)\\)");

    public boolean isNumeric() {
        return switch (this) {
            case NUMBER, WHOLE, FACTOR, MINUTES, LATITUDE, LONGITUDE -> true;
            case TEXT, LIST, DATE, TIME, WINDOWS, BREAKS, MODE, PRIORITY, GENDER, PRESET -> false;
        };
    }

    public boolean isEmpty(String cell) {
        return cell.isEmpty() || (this != TEXT && Texts.isDash(cell));
    }

    /** @throws UnreadableCell with the cause */
    public JsonNode read(String cell, LocalDate day) {
        if (Texts.isError(cell)) {
            throw new UnreadableCell(Cause.UNREADABLE, cell, "is a spreadsheet's error, not a value");
        }
        return switch (this) {
            case TEXT -> TextNode.valueOf(Texts.read(cell));
            case LIST -> array(Texts.readList(cell).stream().map(TextNode::valueOf));
            case NUMBER -> DoubleNode.valueOf(Numbers.number(cell));
            case WHOLE -> IntNode.valueOf(Numbers.whole(cell));
            case FACTOR -> DoubleNode.valueOf(Numbers.small(cell));
            case MINUTES -> DoubleNode.valueOf(Numbers.minutes(cell));
            case LATITUDE -> DoubleNode.valueOf(Numbers.degrees(cell, "ns"));
            case LONGITUDE -> DoubleNode.valueOf(Numbers.degrees(cell, "ew"));
            case DATE -> TextNode.valueOf(Times.date(cell).toString());
            case TIME -> TextNode.valueOf(Times.time(cell, day).toString());
            case WINDOWS -> array(Times.windows(cell, day).stream().map(CellForm::window));
            case BREAKS -> array(Texts.readList(cell).stream().map(item -> breakRule(item, day)));
            case MODE -> TextNode.valueOf(Choices.MODES.read(cell));
            case PRIORITY -> TextNode.valueOf(Choices.PRIORITIES.read(cell));
            case GENDER -> TextNode.valueOf(Choices.GENDERS.read(cell));
            case PRESET -> TextNode.valueOf(Choices.PRESETS.read(cell));
        };
    }

    public String write(JsonNode value) {
        if (value.isMissingNode()) {
            return "";
        }
        return switch (this) {
            case TEXT -> Texts.write(value.asText());
            case LIST ->
                Texts.writeList(value.valueStream().map(JsonNode::asText).toList());
            case NUMBER, WHOLE, FACTOR, MINUTES, LATITUDE, LONGITUDE -> ofNumber(Numbers.plain(value.asDouble()));
            case DATE, MODE, PRIORITY, GENDER, PRESET -> value.asText();
            case TIME -> value.asText().replace('T', ' ');
            case WINDOWS -> value.valueStream().skip(1).map(CellForm::range).collect(Collectors.joining(", "));
            case BREAKS ->
                value.valueStream()
                        .map(rule -> range(rule) + " (" + MINUTES.write(rule.path("minutes")) + ")")
                        .collect(Collectors.joining(", "));
        };
    }

    /** The cell for a value that is known to be a number. */
    public String ofNumber(String plain) {
        return this == NUMBER || this == WHOLE || this == MINUTES ? Numbers.unmistakable(plain) : plain;
    }

    private static ArrayNode array(Stream<? extends JsonNode> items) {
        ArrayNode array = Json.object().arrayNode();
        items.forEach(array::add);
        return array;
    }

    private static ObjectNode window(Window window) {
        return Json.object()
                .put("earliestStart", window.earliestStart().toString())
                .put("latestStart", window.latestStart().toString());
    }

    private static ObjectNode breakRule(String item, LocalDate day) {
        Matcher parts = BREAK.matcher(item);
        if (!parts.matches()) {
            throw UnreadableCell.isNot(item, "a window with the break's minutes, such as 15:00-16:00 (15)");
        }
        return window(Times.window(parts.group(1).strip(), day))
                .put("minutes", Numbers.minutes(parts.group(2).strip()));
    }

    private static String range(JsonNode window) {
        return TIME.write(window.path("earliestStart")) + " - " + TIME.write(window.path("latestStart"));
    }
}

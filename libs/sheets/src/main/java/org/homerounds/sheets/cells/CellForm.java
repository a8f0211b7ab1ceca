package org.homerounds.sheets.cells;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;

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
    /** A time of any day. */
    CLOCK,
    WEEKDAYS,
    PERIODS,
    /** Spans of such times. */
    HOURS,
    /** The windows after a visit's first, which has two columns of its own. */
    WINDOWS,
    BREAKS,
    MODE,
    PRIORITY,
    GENDER,
    PRESET,
    FLAG,
    GAP_FROM,
    TIME_OFF;

    public boolean isNumeric() {
        return switch (this) {
            case NUMBER, WHOLE, FACTOR, MINUTES, LATITUDE, LONGITUDE -> true;
            default -> false;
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
            case CLOCK ->
                TextNode.valueOf(
                        Times.time(cell, day).toLocalTime().withSecond(0).toString());
            case HOURS -> array(Texts.readList(cell).stream().map(item -> hours(item, day)));
            case WEEKDAYS ->
                array(
                        Weekdays.read(cell)
                                .orElseThrow(() -> UnreadableCell.isNot(cell, "days such as Mon, Wed or Mon-Fri"))
                                .stream()
                                .map(Weekdays::keyOf)
                                .map(TextNode::valueOf));
            case PERIODS -> array(Texts.readList(cell).stream().map(DateSpans::read));
            case WINDOWS -> array(Texts.readList(cell).stream().map(item -> Periods.window(item, day)));
            case BREAKS -> array(Texts.readList(cell).stream().map(item -> Periods.breakRule(item, day)));
            case TIME_OFF -> array(Texts.readList(cell).stream().map(item -> Periods.timeOff(item, day)));
            case MODE -> TextNode.valueOf(Choices.MODES.read(cell));
            case PRIORITY -> TextNode.valueOf(Choices.PRIORITIES.read(cell));
            case GENDER -> TextNode.valueOf(Choices.GENDERS.read(cell));
            case PRESET -> TextNode.valueOf(Choices.PRESETS.read(cell));
            case FLAG -> BooleanNode.valueOf(Marks.read(cell));
            case GAP_FROM -> TextNode.valueOf(Choices.GAP_ORIGINS.read(cell));
        };
    }

    public String write(JsonNode value) {
        if (value.isMissingNode()) {
            return "";
        }
        return switch (this) {
            case TEXT -> Texts.write(value.asText());
            case PERIODS -> value.valueStream().map(DateSpans::write).collect(Collectors.joining(", "));
            case HOURS ->
                value.valueStream()
                        .map(span -> span.path("start").asText() + "-"
                                + span.path("end").asText())
                        .collect(Collectors.joining(", "));
            case LIST, WEEKDAYS ->
                Texts.writeList(value.valueStream().map(JsonNode::asText).toList());
            case NUMBER, WHOLE, FACTOR, MINUTES, LATITUDE, LONGITUDE -> ofNumber(Numbers.plain(value.asDouble()));
            case DATE, CLOCK, MODE, PRIORITY, GENDER, PRESET, GAP_FROM -> value.asText();
            case FLAG -> value.asBoolean() ? "yes" : "no";
            case TIME_OFF -> value.valueStream().map(Periods::ofTimeOff).collect(Collectors.joining(", "));
            case TIME -> value.asText().replace('T', ' ');
            case WINDOWS -> value.valueStream().skip(1).map(Periods::ofWindow).collect(Collectors.joining(", "));
            case BREAKS -> value.valueStream().map(Periods::ofBreak).collect(Collectors.joining(", "));
        };
    }

    /** The cell for a value that is known to be a number. */
    public String ofNumber(String plain) {
        return this == NUMBER || this == WHOLE || this == MINUTES ? Numbers.unmistakable(plain) : plain;
    }

    private static JsonNode hours(String item, LocalDate day) {
        List<String> ends =
                Times.ends(item).orElseThrow(() -> UnreadableCell.isNot(item, "a window such as 09:00-11:00"));
        return Json.object().setAll(Map.of("start", CLOCK.read(ends.get(0), day), "end", CLOCK.read(ends.get(1), day)));
    }

    private static ArrayNode array(Stream<? extends JsonNode> items) {
        ArrayNode array = Json.object().arrayNode();
        items.forEach(array::add);
        return array;
    }
}

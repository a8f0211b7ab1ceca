package org.homerounds.sheets.cells;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Window;

/** Cells that list windows, breaks or time off. Each is a range of times, and then any further parts in brackets. */
final class Periods {
    private static final Pattern BRACKETED = Pattern.compile("\\(([^()]*)\\)");
    private static final Pattern NOTED = Pattern.compile("([^()]+)((?:\\([^()]*\\) ?){0,3})");
    private static final String STILL_OUT = "if still out";

    /** The field of a window that each word in brackets stands for. */
    private static final List<Map.Entry<String, String>> LIMITS =
            List.of(Map.entry("over by ", "latestEnd"), Map.entry("best by ", "preferredLatestStart"));

    private Periods() {}

    static ObjectNode window(String item, LocalDate day) {
        String form = "a window such as 09:00-11:00, or 09:00-11:00 (over by 11:15) (best by 10:00)";
        List<String> parts = parts(item, form);
        ObjectNode window = range(parts.get(0), day);
        for (String note : parts.subList(1, parts.size())) {
            Map.Entry<String, String> limit = LIMITS.stream()
                    .filter(word -> note.startsWith(word.getKey()) && !window.has(word.getValue()))
                    .findFirst()
                    .orElseThrow(() -> UnreadableCell.isNot(item, form));
            window.put(
                    limit.getValue(),
                    Times.time(note.substring(limit.getKey().length()), day).toString());
        }
        return window;
    }

    static String ofWindow(JsonNode window) {
        return ofRange(window)
                + LIMITS.stream()
                        .filter(limit -> window.has(limit.getValue()))
                        .map(limit -> " (" + limit.getKey() + CellForm.TIME.write(window.path(limit.getValue())) + ")")
                        .collect(Collectors.joining());
    }

    static ObjectNode breakRule(String item, LocalDate day) {
        String form = "a window with the break's minutes, such as 15:00-16:00 (15)";
        List<String> parts = parts(item, form);
        boolean ifStillOut = parts.size() == 3 && parts.get(2).equals(STILL_OUT);
        if (parts.size() != 2 && !ifStillOut) {
            throw UnreadableCell.isNot(item, form);
        }
        return range(parts.get(0), day)
                .put("minutes", Numbers.minutes(parts.get(1)))
                .put("onlyIfStillOut", ifStillOut);
    }

    static String ofBreak(JsonNode rule) {
        return ofRange(rule) + " (" + CellForm.MINUTES.write(rule.path("minutes")) + ")"
                + (rule.path("onlyIfStillOut").asBoolean() ? " (" + STILL_OUT + ")" : "");
    }

    static ObjectNode timeOff(String item, LocalDate day) {
        Window range = Times.window(item, day);
        return Json.object()
                .put("start", range.earliestStart().toString())
                .put("end", range.latestStart().toString());
    }

    static String ofTimeOff(JsonNode off) {
        return CellForm.TIME.write(off.path("start")) + " - " + CellForm.TIME.write(off.path("end"));
    }

    /** The range, and then what each bracket holds. */
    private static List<String> parts(String item, String form) {
        Matcher noted = NOTED.matcher(item);
        if (!noted.matches()) {
            throw UnreadableCell.isNot(item, form);
        }
        return Stream.concat(
                        Stream.of(noted.group(1)),
                        BRACKETED
                                .matcher(noted.group(2))
                                .results()
                                .map(note -> note.group(1).toLowerCase(Locale.ROOT)))
                .map(String::strip)
                .toList();
    }

    private static ObjectNode range(String range, LocalDate day) {
        Window window = Times.window(range, day);
        return Json.object()
                .put("earliestStart", window.earliestStart().toString())
                .put("latestStart", window.latestStart().toString());
    }

    private static String ofRange(JsonNode window) {
        return CellForm.TIME.write(window.path("earliestStart")) + " - "
                + CellForm.TIME.write(window.path("latestStart"));
    }
}

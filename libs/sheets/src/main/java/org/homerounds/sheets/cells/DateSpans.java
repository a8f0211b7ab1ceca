package org.homerounds.sheets.cells;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.homerounds.formats.json.Json;

/** Spans of dates, as in "2027-01-04 to 2027-01-08; 15.02.2027". One that ends in "to" has no end yet. */
final class DateSpans {
    private static final String DATE = "(\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4})";
    private static final Pattern PERIOD = Pattern.compile(DATE + "(?: ?([-–]|to|bis) ?" + DATE + "?)?");

    private DateSpans() {}

    static ObjectNode read(String item) {
        Matcher parts = PERIOD.matcher(Numbers.tidy(item));
        if (!parts.matches()) {
            throw UnreadableCell.isNot(item, "a period such as 2027-01-04 to 2027-01-08");
        }
        ObjectNode period = Json.object().put("from", Times.date(parts.group(1)).toString());
        String last = parts.group(2) == null ? parts.group(1) : parts.group(3);
        return last == null ? period : period.put("until", Times.date(last).toString());
    }

    static String write(JsonNode period) {
        return (period.path("from").asText() + " to " + period.path("until").asText()).strip();
    }
}

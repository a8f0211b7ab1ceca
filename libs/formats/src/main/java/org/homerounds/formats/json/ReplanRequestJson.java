package org.homerounds.formats.json;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.homerounds.model.change.Order;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Pin;

/** The parts of a request that tell how a day stands, and what a planner has decided. */
public final class ReplanRequestJson {
    public static final String TIME_FORM =
            "a local time such as \"11:20\", or a date and time such as \"2027-01-12T02:00\"";

    private ReplanRequestJson() {}

    /** Reads {@code now}, {@code absent}, {@code pins} and {@code missed}. */
    public static ReplanRequest read(JsonValue request, Day day) {
        Function<JsonValue, OffsetDateTime> time =
                value -> value.parsed(TIME_FORM, text -> time(text, day), time("00:00", day));
        Function<JsonValue, Pin> pin = value -> new Pin(
                value.object("visit", "caregiver", "start").get("visit").text(),
                value.get("caregiver").text(),
                value.get("start").optional(time).orElse(null));
        return new ReplanRequest(
                request.get("now").optional(time).orElse(null),
                request.get("absent").optional(CommonValues::texts).orElse(null),
                request.get("pins").optional(pins -> pins.list(pin)).orElse(null),
                request.get("missed").optional(CommonValues::texts).orElse(List.of()),
                Set.of());
    }

    public static List<Order> orders(JsonValue routes) {
        return routes.list(route -> new Order(
                route.object("caregiver", "visits").get("caregiver").text(), CommonValues.texts(route.get("visits"))));
    }

    /**
     * As a day writes a time, or with an offset as a plan does.
     *
     * @throws DateTimeException for any other text
     */
    public static OffsetDateTime time(String text, Day day) {
        ZonedDateTime time;
        if (!text.contains("T")) {
            time = day.date().atTime(LocalTime.parse(text)).atZone(day.timeZone());
        } else if (text.matches(".*T.*[-+Z].*")) {
            time = OffsetDateTime.parse(text).atZoneSameInstant(day.timeZone());
        } else {
            time = LocalDateTime.parse(text).atZone(day.timeZone());
        }
        return time.toOffsetDateTime().withNano(0);
    }
}

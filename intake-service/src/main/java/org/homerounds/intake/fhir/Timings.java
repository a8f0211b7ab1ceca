package org.homerounds.intake.fhir;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.DateTimeType;
import org.hl7.fhir.r4.model.Enumeration;
import org.hl7.fhir.r4.model.Period;
import org.hl7.fhir.r4.model.Timing;
import org.hl7.fhir.r4.model.Type;
import org.homerounds.formats.json.Json;
import org.jspecify.annotations.Nullable;

/** Says a request's occurrence as standing visits, or refuses it. Nothing is rounded to what is nearly the same. */
final class Timings {

    private static final String REPEAT = "occurrence.repeat";
    private static final List<String> WEEK = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
    private static final int LEEWAY_MINUTES = 30;
    private static final Map<String, List<String>> PARTS_OF_THE_DAY = Map.ofEntries(
            Map.entry("MORN", List.of("07:00", "11:00")),
            Map.entry("MORN.early", List.of("06:00", "09:00")),
            Map.entry("MORN.late", List.of("09:00", "11:30")),
            Map.entry("NOON", List.of("11:30", "13:30")),
            Map.entry("AFT", List.of("13:00", "17:00")),
            Map.entry("AFT.early", List.of("13:00", "15:00")),
            Map.entry("AFT.late", List.of("15:00", "17:00")),
            Map.entry("EVE", List.of("17:00", "21:00")),
            Map.entry("EVE.early", List.of("17:00", "19:00")),
            Map.entry("EVE.late", List.of("19:00", "21:00")),
            Map.entry("HS", List.of("20:00", "22:30")));

    private Timings() {}

    /** One for each time of the day, with no id or service yet. */
    static List<ObjectNode> visits(@Nullable Type occurrence, ZoneId zone) {
        if (occurrence instanceof Timing timing) {
            return repeating(timing, zone);
        }
        if (occurrence instanceof DateTimeType time) {
            Moments at = Moments.of(time.getValueAsString(), zone, "occurrence");
            ObjectNode visit = once(at, at);
            return List.of(at.timed() ? visit.setAll(around(LocalTime.parse(at.clock()))) : visit);
        }
        if (occurrence instanceof Period period) {
            Moments start = Moments.of(period.getStartElement().getValueAsString(), zone, "occurrence.start");
            Moments end = Moments.of(period.getEndElement().getValueAsString(), zone, "occurrence.end");
            ObjectNode visit = once(start, end);
            return List.of(
                    start.timed() || end.timed()
                            ? visit.setAll(window(start.clock(), end.timed() ? end.clock() : "23:59"))
                            : visit);
        }
        throw new Refusal("occurrence", "is missing; say when the care is due");
    }

    private static ObjectNode once(Moments start, Moments end) {
        LocalDate date = start.firstDate();
        if (!date.equals(end.lastDate())) {
            throw new Refusal("occurrence", "must lie within one date; for care that recurs, send a Timing");
        }
        ObjectNode visit = Json.object().put("from", date.toString()).put("until", date.toString());
        visit.putArray("days").add(WEEK.get(date.getDayOfWeek().getValue() - 1));
        return visit;
    }

    private static List<ObjectNode> repeating(Timing timing, ZoneId zone) {
        if (timing.hasEvent() || !timing.hasRepeat()) {
            throw new Refusal("occurrence", "must have a repeat, and no list of events");
        }
        Timing.TimingRepeatComponent repeat = timing.getRepeat();
        requireExact(repeat);
        ObjectNode common =
                repeat.hasBoundsPeriod() ? term(repeat.getBoundsPeriod(), zone, REPEAT + ".bounds") : Json.object();
        common.set("days", weekdays(repeat.getDayOfWeek()));
        if (repeat.getDuration() != null) {
            common.put("minutes", minutes(repeat));
        }
        List<ObjectNode> windows = windows(repeat);
        rhythm(repeat, windows.size(), common);
        return windows.stream()
                .map(window -> common.deepCopy().<ObjectNode>setAll(window))
                .toList();
    }

    private static void requireExact(Timing.TimingRepeatComponent repeat) {
        Map<String, Boolean> unsayable = new TreeMap<>(Map.of(
                "bounds", repeat.hasBounds() && !repeat.hasBoundsPeriod(),
                "count", repeat.hasCount(),
                "countMax", repeat.hasCountMax(),
                "durationMax", repeat.hasDurationMax(),
                "frequencyMax", repeat.hasFrequencyMax(),
                "periodMax", repeat.hasPeriodMax(),
                "offset", repeat.hasOffset()));
        unsayable.values().removeIf(given -> !given);
        if (!unsayable.isEmpty()) {
            throw new Refusal(
                    REPEAT,
                    String.join(", ", unsayable.keySet())
                            + " cannot be expressed; give one frequency and one duration, and the dates as boundsPeriod");
        }
    }

    private static void rhythm(Timing.TimingRepeatComponent repeat, int aDay, ObjectNode visit) {
        int days = periodInDays(repeat);
        int weekdays = days == 1 ? 1 : visit.get("days").size();
        int frequency = repeat.hasFrequency()
                ? repeat.getFrequency()
                : days == 1 || repeat.hasDayOfWeek() ? aDay * weekdays : aDay;
        if (frequency < 1 || frequency % aDay != 0 || frequency / aDay > weekdays) {
            throw new Refusal(
                    REPEAT + ".frequency",
                    "does not fit its days and times; more than one visit a day needs a timeOfDay or when for each");
        }
        if (days > WEEK.size()) {
            if (!visit.has("from")) {
                throw new Refusal(REPEAT + ".bounds", "needs a start, from which the weeks are counted");
            }
            if (frequency > aDay && !repeat.hasDayOfWeek()) {
                throw new Refusal(REPEAT + ".frequency", "cannot be spread over several weeks");
            }
            visit.put("everyWeeks", days / WEEK.size());
        }
        int times = frequency / aDay;
        if (times < weekdays) {
            if (aDay > 1) {
                throw new Refusal(REPEAT + ".dayOfWeek", "must name each day that has more than one visit");
            }
            visit.put("timesAWeek", times);
        }
    }

    private static int periodInDays(Timing.TimingRepeatComponent repeat) {
        if (repeat.getPeriod() == null && !repeat.hasPeriodUnit()) {
            if (repeat.hasDayOfWeek() || repeat.hasTimeOfDay() || repeat.hasWhen()) {
                return 1;
            }
            throw new Refusal(REPEAT + ".period", "is missing; say how often the care is due");
        }
        double period = repeat.getPeriod() == null ? 0 : repeat.getPeriod().doubleValue();
        double days = switch (repeat.getPeriodUnit() == null
                ? ""
                : repeat.getPeriodUnit().toCode()) {
            case "h" -> period / 24;
            case "d" -> period;
            case "wk" -> period * WEEK.size();
            default -> 0;
        };
        if (days != 1 && (days <= 0 || days % WEEK.size() != 0)) {
            throw new Refusal(REPEAT + ".period", "cannot be expressed; it must be one day, or whole weeks");
        }
        return (int) days;
    }

    private static double minutes(Timing.TimingRepeatComponent repeat) {
        if (repeat.getDurationUnit() != Timing.UnitsOfTime.MIN && repeat.getDurationUnit() != Timing.UnitsOfTime.H) {
            throw new Refusal(REPEAT + ".durationUnit", "must be min or h");
        }
        return repeat.getDuration().doubleValue() * (repeat.getDurationUnit() == Timing.UnitsOfTime.H ? 60 : 1);
    }

    private static List<ObjectNode> windows(Timing.TimingRepeatComponent repeat) {
        List<ObjectNode> windows = Stream.concat(
                        repeat.getTimeOfDay().stream()
                                .map(time -> around(clock(time.getValue(), REPEAT + ".timeOfDay"))),
                        repeat.getWhen().stream().map(when -> during(String.valueOf(when.getValueAsString()))))
                .distinct()
                .toList();
        return windows.isEmpty() ? List.of(Json.object()) : windows;
    }

    private static ObjectNode during(String part) {
        List<String> hours = PARTS_OF_THE_DAY.get(part);
        if (hours == null) {
            throw new Refusal(REPEAT + ".when", part + " has no hours that can be planned for; give a timeOfDay");
        }
        return window(hours.get(0), hours.get(1));
    }

    private static ObjectNode around(LocalTime time) {
        LocalTime earliest = time.minusMinutes(LEEWAY_MINUTES);
        LocalTime latest = time.plusMinutes(LEEWAY_MINUTES);
        return window(
                earliest.isAfter(time) ? "00:00" : earliest.toString(),
                latest.isBefore(time) ? "23:59" : latest.toString());
    }

    private static ObjectNode window(String earliest, String latest) {
        return Json.object().put("earliestStart", earliest).put("latestStart", latest);
    }

    static LocalTime clock(@Nullable String time, String element) {
        try {
            return LocalTime.parse(requireNonNullElse(time, "")).truncatedTo(ChronoUnit.MINUTES);
        } catch (DateTimeException e) {
            throw new Refusal(element, "must hold times such as 09:30:00");
        }
    }

    /** All seven if none is named. */
    static ArrayNode weekdays(List<? extends Enumeration<?>> named) {
        List<String> codes = named.stream().map(Enumeration::getValueAsString).toList();
        return Json.tree(
                WEEK.stream()
                        .filter(day -> codes.isEmpty() || codes.contains(day))
                        .toList(),
                ArrayNode.class);
    }

    /** Its {@code from} and {@code until}, as far as it has them. */
    static ObjectNode term(Period period, ZoneId zone, String element) {
        ObjectNode term = Json.object();
        String start = period.getStartElement().getValueAsString();
        String end = period.getEndElement().getValueAsString();
        if (start != null) {
            term.put("from", Moments.of(start, zone, element).firstDate().toString());
        }
        if (end != null) {
            term.put("until", Moments.of(end, zone, element).lastDate().toString());
        }
        return term;
    }
}

package org.homerounds.formats.json;

import static org.homerounds.formats.json.CommonValues.date;
import static org.homerounds.formats.json.CommonValues.location;
import static org.homerounds.formats.json.CommonValues.optionalText;
import static org.homerounds.formats.json.CommonValues.zone;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Ends;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Traits;
import org.homerounds.model.day.Usual;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Weights;
import org.homerounds.model.day.Window;
import org.homerounds.model.day.Wishes;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/** Maps a parsed day document onto the model. */
final class DayReader {
    private static final String TIME_FORM =
            "a local time such as \"09:30\", or a local date and time such as \"2027-01-12T02:00\"";

    private static final String[] VISIT_FIELDS = Stream.concat(
                    Stream.of(
                            "id",
                            "patient",
                            "name",
                            "address",
                            "area",
                            "location",
                            "minutes",
                            "skills",
                            "windows",
                            "allowedCaregivers",
                            "penalty",
                            "load",
                            "priority",
                            "preferredLatestStart",
                            "togetherWith",
                            "after",
                            "preferredCaregivers",
                            "refusedCaregivers",
                            "familiarCaregivers",
                            "preferredLanguages",
                            "preferredGender",
                            "usual",
                            "service",
                            "notes",
                            "access",
                            "phone"),
                    Stream.of(Bond.values()).map(Bond::field))
            .toArray(String[]::new);

    private final LocalDate date;

    private DayReader(LocalDate date) {
        this.date = date;
    }

    static Day read(JsonValue day) {
        day.object("date", "timeZone", "centre", "caregivers", "visits", "travel", "preset", "weights");
        LocalDate date = date(day.get("date"));
        DayReader reader = new DayReader(date);
        return new Day(
                date,
                zone(day.get("timeZone")),
                centre(day.get("centre")),
                day.get("caregivers").list(reader::caregiver),
                day.get("visits").list(reader::visit),
                day.get("travel").optional(DayReader::travel).orElse(null),
                day.get("preset").optional(CommonValues::preset).orElse(Preset.LEAST_TRAVEL),
                day.get("weights").optional(CommonValues::weights).orElse(Weights.NONE));
    }

    static Visit visit(JsonValue visit, LocalDate date) {
        return new DayReader(date).visit(visit);
    }

    private static Centre centre(JsonValue centre) {
        centre.object("id", "name", "location", "trafficFactor", "parkingMinutes");
        return new Centre(
                centre.get("id").text(),
                optionalText(centre.get("name")),
                location(centre.get("location")),
                centre.get("trafficFactor").optional(JsonValue::number).orElse(1.0),
                centre.get("parkingMinutes").optional(JsonValue::number).orElse(0.0));
    }

    private Caregiver caregiver(JsonValue caregiver) {
        caregiver.object(
                "id",
                "name",
                "skills",
                "shift",
                "break",
                "vehicle",
                "maxVisits",
                "maxOvertimeMinutes",
                "maxWorkMinutes",
                "maxWaitingMinutes",
                "otherBreaks",
                "owedBreak",
                "startLocation",
                "endLocation",
                "gender",
                "languages");
        JsonValue shift = caregiver.get("shift").object("start", "end", "timeOff");
        return new Caregiver(
                caregiver.get("id").text(),
                optionalText(caregiver.get("name")),
                optionalTexts(caregiver.get("skills")),
                new Shift(
                        time(shift.get("start")),
                        time(shift.get("end")),
                        shift.get("timeOff")
                                .optional(all -> all.list(this::timeOff))
                                .orElse(List.of())),
                caregiver.get("break").optional(this::breakRule).orElse(null),
                caregiver.get("vehicle").optional(DayReader::vehicle).orElse(Vehicle.CAR),
                caregiver.get("maxVisits").optional(JsonValue::integer).orElse(null),
                workingTime(caregiver),
                new Ends(
                        caregiver
                                .get("startLocation")
                                .optional(CommonValues::location)
                                .orElse(null),
                        caregiver
                                .get("endLocation")
                                .optional(CommonValues::location)
                                .orElse(null)),
                new Traits(
                        CommonValues.optionalGender(caregiver.get("gender")),
                        optionalTexts(caregiver.get("languages"))));
    }

    private Shift timeOff(JsonValue off) {
        off.object("start", "end");
        return new Shift(time(off.get("start")), time(off.get("end")));
    }

    private WorkingTime workingTime(JsonValue caregiver) {
        return new WorkingTime(
                caregiver.get("maxOvertimeMinutes").optional(JsonValue::number).orElse(0.0),
                caregiver
                        .get("otherBreaks")
                        .optional(breaks -> breaks.list(this::breakRule))
                        .orElse(List.of()),
                caregiver.get("owedBreak").optional(CommonValues::owedBreak).orElse(null),
                CommonValues.optionalNumber(caregiver.get("maxWorkMinutes")),
                CommonValues.optionalNumber(caregiver.get("maxWaitingMinutes")));
    }

    private Break breakRule(JsonValue rule) {
        rule.object("earliestStart", "latestStart", "minutes", "onlyIfStillOut");
        return new Break(
                new Window(time(rule.get("earliestStart")), time(rule.get("latestStart"))),
                rule.get("minutes").number(),
                rule.get("onlyIfStillOut").optional(JsonValue::bool).orElse(false));
    }

    private static Vehicle vehicle(JsonValue vehicle) {
        vehicle.object("mode", "capacity");
        return new Vehicle(
                vehicle.get("mode")
                        .optional(mode -> mode.oneOf(List.of(TravelMode.values())))
                        .orElse(TravelMode.CAR),
                vehicle.get("capacity").optional(JsonValue::integer).orElse(null));
    }

    private Visit visit(JsonValue visit) {
        visit.object(VISIT_FIELDS);
        return new Visit(
                visit.get("id").text(),
                optionalText(visit.get("patient")),
                optionalText(visit.get("name")),
                optionalText(visit.get("address")),
                optionalText(visit.get("area")),
                visit.get("location").optional(CommonValues::location).orElse(null),
                visit.get("minutes").number(),
                optionalTexts(visit.get("skills")),
                visit.get("windows")
                        .optional(windows -> windows.list(this::window))
                        .orElse(List.of()),
                visit.get("allowedCaregivers").optional(CommonValues::texts).orElse(null),
                visit.get("penalty").optional(JsonValue::number).orElse(Visit.DEFAULT_PENALTY),
                visit.get("load").optional(JsonValue::integer).orElse(0),
                visit.get("priority").optional(CommonValues::priority).orElse(Priority.NORMAL),
                optionalTime(visit.get("preferredLatestStart")),
                ties(visit),
                wishes(visit),
                CommonValues.care(visit));
    }

    private static Ties ties(JsonValue visit) {
        Map<Bond, String> bonds = new EnumMap<>(Bond.class);
        for (Bond bond : Bond.values()) {
            visit.get(bond.field()).optional(JsonValue::text).ifPresent(other -> bonds.put(bond, other));
        }
        return new Ties(
                optionalText(visit.get("togetherWith")),
                visit.get("after").optional(DayReader::after).orElse(null),
                bonds);
    }

    private static Ties.After after(JsonValue after) {
        after.object("visit", "minGapMinutes", "maxGapMinutes", "gapFrom");
        return new Ties.After(
                after.get("visit").text(),
                after.get("minGapMinutes").optional(JsonValue::number).orElse(0.0),
                CommonValues.optionalNumber(after.get("maxGapMinutes")),
                after.get("gapFrom")
                        .optional(from -> from.oneOf(List.of("end", "start")).equals("start"))
                        .orElse(false));
    }

    private Wishes wishes(JsonValue visit) {
        return new Wishes(
                optionalTexts(visit.get("preferredCaregivers")),
                optionalTexts(visit.get("refusedCaregivers")),
                optionalTexts(visit.get("familiarCaregivers")),
                optionalTexts(visit.get("preferredLanguages")),
                CommonValues.optionalGender(visit.get("preferredGender")),
                visit.get("usual").optional(this::usual).orElse(Usual.NONE));
    }

    private Usual usual(JsonValue usual) {
        usual.object("caregivers", "start");
        return new Usual(optionalTexts(usual.get("caregivers")), optionalTime(usual.get("start")));
    }

    private static List<String> optionalTexts(JsonValue list) {
        return list.optional(CommonValues::texts).orElse(List.of());
    }

    /** A latest end bounds the start too, and so may stand alone. */
    private Window window(JsonValue window) {
        window.object("earliestStart", "latestStart", "latestEnd", "preferredLatestStart");
        LocalDateTime earliest = time(window.get("earliestStart"));
        LocalDateTime end = optionalTime(window.get("latestEnd"));
        JsonValue latest = window.get("latestStart");
        return new Window(
                earliest,
                end == null || latest.isPresent() ? time(latest) : end,
                end,
                optionalTime(window.get("preferredLatestStart")));
    }

    private @Nullable LocalDateTime optionalTime(JsonValue time) {
        return time.optional(this::time).orElse(null);
    }

    private LocalDateTime time(JsonValue time) {
        return time.parsed(TIME_FORM, this::localTime, date.atStartOfDay());
    }

    private LocalDateTime localTime(String text) {
        LocalDateTime time = text.contains("T") ? LocalDateTime.parse(text) : date.atTime(LocalTime.parse(text));
        if (!time.equals(time.withNano(0))) {
            throw new IllegalArgumentException("Finer than a second");
        }
        return time;
    }

    private static TravelMatrix travel(JsonValue travel) {
        JsonValue seconds = travel.object("seconds").get("seconds");
        List<int[]> rows = seconds.list(JsonValue::integers);
        int size = rows.size();
        int[] ragged = IntStream.range(0, size)
                .filter(row -> rows.get(row).length != size)
                .toArray();
        if (ragged.length > 0) {
            seconds.refuse("has " + size + " rows, so each needs " + size + " numbers, but row " + ragged[0] + " has "
                    + rows.get(ragged[0]).length);
            return new TravelMatrix(0, new int[0]);
        }
        return new TravelMatrix(size, rows.stream().flatMapToInt(Arrays::stream).toArray());
    }
}

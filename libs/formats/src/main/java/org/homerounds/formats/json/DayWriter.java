package org.homerounds.formats.json;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Usual;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Weights;
import org.homerounds.model.day.Window;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.travel.TravelMatrix;
import org.jspecify.annotations.Nullable;

/** Lays a day out as its document, for {@link Json} to write. A null value leaves its field out. */
final class DayWriter {
    private final LocalDate date;

    private DayWriter(LocalDate date) {
        this.date = date;
    }

    static Map<String, Object> write(Day day) {
        DayWriter writer = new DayWriter(day.date());
        return new Fields()
                .put("date", day.date().toString())
                .put("timeZone", day.timeZone().getId())
                .put("centre", centre(day.centre()))
                .put("preset", day.preset() == Preset.LEAST_TRAVEL ? null : day.preset())
                .put("weights", day.ownWeights().equals(Weights.NONE) ? null : weights(day.ownWeights()))
                .put(
                        "caregivers",
                        day.caregivers().stream().map(writer::caregiver).toList())
                .put("visits", day.visits().stream().map(writer::visit).toList())
                .put("travel", day.travel() == null ? null : travel(day.travel()))
                .map;
    }

    private static Map<String, Object> weights(Weights weights) {
        Fields fields = new Fields();
        weights.byName().forEach(fields::putNumber);
        return fields.map;
    }

    private static Map<String, Object> centre(Centre centre) {
        return new Fields()
                .put("id", centre.id())
                .put("name", centre.name())
                .put("location", centre.location())
                .put("trafficFactor", centre.trafficFactor() == 1 ? null : number(centre.trafficFactor()))
                .put("parkingMinutes", centre.parkingMinutes() == 0 ? null : number(centre.parkingMinutes()))
                .map;
    }

    private Map<String, Object> caregiver(Caregiver caregiver) {
        Break rule = caregiver.breakRule();

        WorkingTime terms = caregiver.workingTime();
        return new Fields()
                .put("id", caregiver.id())
                .put("name", caregiver.name())
                .putAny("skills", caregiver.skills())
                .put("shift", shift(caregiver.shift()))
                .put("break", rule == null ? null : breakRule(rule))
                .put("vehicle", caregiver.vehicle().equals(Vehicle.CAR) ? null : caregiver.vehicle())
                .put("maxVisits", caregiver.maxVisits())
                .put("maxOvertimeMinutes", terms.maxOvertimeMinutes() == 0 ? null : number(terms.maxOvertimeMinutes()))
                .putNumber("maxWorkMinutes", terms.maxWorkMinutes())
                .putNumber("maxWaitingMinutes", terms.maxWaitingMinutes())
                .putAny(
                        "otherBreaks",
                        terms.otherBreaks().stream().map(this::breakRule).toList())
                .put("owedBreak", terms.owedBreak() == null ? null : owedBreak(terms.owedBreak()))
                .put("startLocation", caregiver.ends().startLocation())
                .put("endLocation", caregiver.ends().endLocation())
                .put("gender", caregiver.traits().gender())
                .putAny("languages", caregiver.traits().languages())
                .map;
    }

    private Map<String, Object> shift(Shift shift) {
        return new Fields()
                .put("start", time(shift.start()))
                .put("end", time(shift.end()))
                .putAny("timeOff", shift.timeOff().stream().map(this::shift).toList())
                .map;
    }

    private Map<String, Object> breakRule(Break rule) {
        return window(rule.window())
                .put("minutes", number(rule.minutes()))
                .put("onlyIfStillOut", rule.onlyIfStillOut() ? true : null)
                .map;
    }

    private static Map<String, Object> owedBreak(WorkingTime.OwedBreak owed) {
        return new Fields().put("afterHours", number(owed.afterHours())).put("minutes", number(owed.minutes())).map;
    }

    private Map<String, Object> visit(Visit visit) {
        List<Map<String, Object>> windows =
                visit.windows().stream().map(window -> window(window).map).toList();
        return new Fields()
                .put("id", visit.id())
                .put("patient", visit.patient())
                .put("name", visit.name())
                .put("address", visit.address())
                .put("area", visit.area())
                .put("location", visit.location())
                .put("minutes", number(visit.minutes()))
                .putAny("skills", visit.skills())
                .putAny("windows", windows)
                .put("allowedCaregivers", visit.allowedCaregivers())
                .put("penalty", visit.penalty() == Visit.DEFAULT_PENALTY ? null : number(visit.penalty()))
                .put("load", visit.load() == 0 ? null : visit.load())
                .put("priority", visit.priority() == Priority.NORMAL ? null : visit.priority())
                .put("preferredLatestStart", time(visit.preferredLatestStart()))
                .put("togetherWith", visit.ties().togetherWith())
                .put(
                        "after",
                        visit.ties().after() == null ? null : after(visit.ties().after()))
                .putAll(visit.ties().bonds())
                .putAny("preferredCaregivers", visit.wishes().preferredCaregivers())
                .putAny("refusedCaregivers", visit.wishes().refusedCaregivers())
                .putAny("familiarCaregivers", visit.wishes().familiarCaregivers())
                .putAny("preferredLanguages", visit.wishes().preferredLanguages())
                .put("preferredGender", visit.wishes().preferredGender())
                .put("usual", usual(visit.wishes().usual()))
                .put("service", visit.care().service())
                .put("notes", visit.care().notes())
                .put("access", visit.care().access())
                .put("phone", visit.care().phone())
                .map;
    }

    private @Nullable Map<String, Object> usual(Usual usual) {
        return usual.equals(Usual.NONE)
                ? null
                : new Fields().putAny("caregivers", usual.caregivers()).put("start", time(usual.start())).map;
    }

    private static Map<String, Object> after(Ties.After after) {
        return new Fields()
                .put("visit", after.visit())
                .put("minGapMinutes", after.minGapMinutes() == 0 ? null : number(after.minGapMinutes()))
                .putNumber("maxGapMinutes", after.maxGapMinutes())
                .put("gapFrom", after.fromStart() ? "start" : null)
                .map;
    }

    private static Map<String, Object> travel(TravelMatrix travel) {
        int size = travel.size();
        return Map.of(
                "seconds",
                IntStream.range(0, size)
                        .mapToObj(row -> Arrays.copyOfRange(travel.seconds(), row * size, (row + 1) * size))
                        .toList());
    }

    private Fields window(Window window) {
        return new Fields()
                .put("earliestStart", time(window.earliestStart()))
                .put("latestStart", time(window.latestStart()))
                .put("latestEnd", time(window.latestEnd()))
                .put("preferredLatestStart", time(window.preferredLatestStart()));
    }

    private @Nullable String time(@Nullable LocalDateTime time) {
        if (time == null) {
            return null;
        }
        return time.toLocalDate().equals(date) ? time.toLocalTime().toString() : time.toString();
    }

    private static Number number(double value) {
        if (value == Math.rint(value)) {
            return (long) value;
        }
        return value;
    }

    private static final class Fields {
        final Map<String, Object> map = new LinkedHashMap<>();

        Fields put(String name, @Nullable Object value) {
            if (value != null) {
                map.put(name, value);
            }
            return this;
        }

        Fields putNumber(String name, @Nullable Double value) {
            return put(name, value == null ? null : number(value));
        }

        Fields putAll(Map<Bond, String> bonds) {
            bonds.forEach((bond, other) -> put(bond.field(), other));
            return this;
        }

        Fields putAny(String name, List<?> values) {
            return put(name, values.isEmpty() ? null : values);
        }
    }
}

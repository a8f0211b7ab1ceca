package org.homerounds.formats.json;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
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
                .put(
                        "caregivers",
                        day.caregivers().stream().map(writer::caregiver).toList())
                .put("visits", day.visits().stream().map(writer::visit).toList())
                .put("travel", day.travel() == null ? null : travel(day.travel()))
                .map;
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
        Shift shift = caregiver.shift();
        return new Fields()
                .put("id", caregiver.id())
                .put("name", caregiver.name())
                .put("skills", caregiver.skills().isEmpty() ? null : caregiver.skills())
                .put("shift", new Fields().put("start", time(shift.start())).put("end", time(shift.end())).map)
                .put("break", rule == null ? null : window(rule.window()).put("minutes", number(rule.minutes())).map)
                .put("vehicle", caregiver.vehicle().equals(Vehicle.CAR) ? null : caregiver.vehicle())
                .put("maxVisits", caregiver.maxVisits())
                .map;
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
                .put("skills", visit.skills().isEmpty() ? null : visit.skills())
                .put("windows", windows.isEmpty() ? null : windows)
                .put("allowedCaregivers", visit.allowedCaregivers())
                .put("penalty", visit.penalty() == Visit.DEFAULT_PENALTY ? null : number(visit.penalty()))
                .put("load", visit.load() == 0 ? null : visit.load())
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
                .put("latestStart", time(window.latestStart()));
    }

    private String time(LocalDateTime time) {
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
    }
}

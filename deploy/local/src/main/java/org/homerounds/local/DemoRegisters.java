package org.homerounds.local;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.jspecify.annotations.Nullable;

/** The register entries from which a made-up day fills itself, and the days after it with fewer visits. */
final class DemoRegisters {
    /** The recipe's three types of care, lowest first. Each is a service and the skill that it needs. */
    private static final List<Care> CARE = List.of(
            new Care("type-1", "Personal care", 10),
            new Care("type-2", "Wound care", 15),
            new Care("type-3", "Infusion", 20));

    private record Care(String type, String name, int minutes) {
        String id() {
            return name.toLowerCase(Locale.ROOT).replace(' ', '-');
        }
    }

    private final Day day;
    private final String centre;
    private final Map<String, Map<String, Object>> entries = new LinkedHashMap<>();

    private DemoRegisters(Day day) {
        this.day = day;
        this.centre = "/centres/" + day.centre().id();
    }

    /** Each entry by its path in the API, after the entries that it refers to. */
    static Map<String, Map<String, Object>> of(Day day) {
        DemoRegisters registers = new DemoRegisters(day);
        registers.add(
                "/centres",
                day.centre().id(),
                day.centre().name(),
                Map.of(
                        "location",
                        day.centre().location(),
                        "timeZone",
                        day.timeZone().getId()));
        CARE.forEach(registers::addCare);
        day.caregivers().forEach(registers::addCaregiver);
        IntStream.range(0, day.visits().size()).forEach(registers::addPatient);
        return registers.entries;
    }

    private void addCare(Care care) {
        add("/skills", care.id(), care.name(), Map.of("family", "Home care", "level", CARE.indexOf(care) + 1));
        add("/services", care.id(), care.name(), Map.of("minutes", care.minutes(), "skills", List.of(care.id())));
    }

    private void addCaregiver(Caregiver caregiver) {
        int number = day.caregivers().indexOf(caregiver) + 1;
        add(centre + "/vehicles", "car-" + number, "Car " + number, Map.of("mode", "car"));
        Break rule = Objects.requireNonNull(caregiver.breakRule());
        Map<String, Object> lunch = times(rule.window());
        lunch.put("minutes", rule.minutes());
        Map<String, Object> shift = Map.of(
                "days", weekdays(1),
                "start", caregiver.shift().start().toLocalTime().toString(),
                "end", caregiver.shift().end().toLocalTime().toString(),
                "break", lunch);
        add(
                centre + "/caregivers",
                caregiver.id(),
                caregiver.name(),
                Map.of(
                        "skills", List.of(highest(caregiver.skills()).id()),
                        "vehicle", "car-" + number,
                        "shifts", List.of(shift)));
    }

    /** Two patients in three are seen daily, and the third every other day. */
    private void addPatient(int index) {
        Visit visit = day.visits().get(index);
        Map<String, Object> standing = visit.windows().isEmpty()
                ? new HashMap<>()
                : times(visit.windows().get(0));
        standing.put("days", weekdays(index % 3 == 2 ? 2 : 1));
        standing.put("service", highest(visit.skills()).id());
        standing.put("minutes", visit.minutes());
        Map<String, Object> patient = new HashMap<>(Map.of("standingVisits", List.of(standing)));
        patient.put("address", visit.address());
        patient.put("area", visit.area());
        patient.put("location", visit.location());
        add(centre + "/patients", "p" + (index + 1), visit.name(), patient);
    }

    private void add(String register, String id, @Nullable String name, Map<String, Object> fields) {
        Map<String, Object> entry = new HashMap<>(fields);
        entry.put("id", id);
        entry.put("name", name);
        entry.values().removeIf(Objects::isNull);
        entries.put(register + "/" + id, entry);
    }

    /** Every so many days of the week, the demo day's own among them. */
    private List<String> weekdays(int every) {
        DayOfWeek own = day.date().getDayOfWeek();
        return IntStream.iterate(0, later -> later + every <= 7, later -> later + every)
                .mapToObj(own::plus)
                .sorted()
                .map(weekday -> weekday.name().substring(0, 3).toLowerCase(Locale.ROOT))
                .toList();
    }

    private static Map<String, Object> times(Window window) {
        return new HashMap<>(Map.of(
                "earliestStart", window.earliestStart().toLocalTime().toString(),
                "latestStart", window.latestStart().toLocalTime().toString()));
    }

    private static Care highest(List<String> types) {
        return CARE.stream()
                .filter(care -> types.contains(care.type()))
                .reduce((lower, higher) -> higher)
                .orElseThrow();
    }
}

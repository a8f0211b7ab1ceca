package org.homerounds.local;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.week.Contract;
import org.homerounds.model.week.MovableVisit;
import org.homerounds.model.week.Week;
import org.jspecify.annotations.Nullable;

/** The register entries from which a made-up week fills itself, and every week after it. */
final class DemoRegisters {
    /** The recipe's skills, lowest first. */
    private static final List<String> SKILLS = List.of("care", "nursing");

    /** The recipe's contracts are tight, and the demo is planned in seconds. */
    private static final int SPARE_HOURS = 3;

    private final Week week;
    private final String centre;
    private final Map<String, Map<String, Object>> entries = new LinkedHashMap<>();

    private DemoRegisters(Week week) {
        this.week = week;
        this.centre = "/centres/" + week.centre().id();
    }

    /**
     * Each entry by its path in the API, after the entries that it refers to.
     *
     * @param today on which c1, who has the demo's caregiver account, is to work
     */
    static Map<String, Map<String, Object>> of(Week week, Centre centre, DayOfWeek today) {
        DemoRegisters registers = new DemoRegisters(week);
        registers.add(
                "/centres",
                centre.id(),
                centre.name(),
                Map.of(
                        "location",
                        centre.location(),
                        "timeZone",
                        week.timeZone().getId(),
                        "preset",
                        "everyday"));
        for (String skill : SKILLS) {
            String name = skill.substring(0, 1).toUpperCase(Locale.ROOT) + skill.substring(1);
            registers.add("/skills", skill, name, Map.of("family", "Home care", "level", SKILLS.indexOf(skill) + 1));
        }
        List<Caregiver> working = week.days().get(today.getValue() - 1).caregivers();
        List<Contract> contracts = new ArrayList<>(week.contracts());
        contracts.sort(Comparator.comparing(
                contract -> !contract.caregiver().equals(working.get(0).id())));
        contracts.forEach(contract -> registers.addCaregiver(contracts.indexOf(contract) + 1, contract));
        registers.addPatients();
        return registers.entries;
    }

    private void addCaregiver(int number, Contract contract) {
        Map<Map<String, Object>, List<String>> shifts = new LinkedHashMap<>();
        Map<String, Object> fields = new HashMap<>();
        for (Day day : week.days()) {
            for (Caregiver caregiver : day.caregivers()) {
                if (caregiver.id().equals(contract.caregiver())) {
                    shifts.computeIfAbsent(shift(caregiver), unseen -> new ArrayList<>())
                            .add(weekday(day.date()));
                    fields.put("skills", caregiver.skills());
                    fields.put("maxOvertimeMinutes", caregiver.workingTime().maxOvertimeMinutes());
                    fields.put("startLocation", caregiver.ends().startLocation());
                    fields.put("endLocation", caregiver.ends().endLocation());
                }
            }
        }
        fields.put("shifts", withDays(shifts));
        double hours = Math.ceil(requireNonNull(contract.maxWorkMinutes()) / 60) + SPARE_HOURS;
        fields.put("contract", Map.of("weeklyHours", hours, "minRestHours", contract.minRestHours()));
        add(centre + "/caregivers", "c" + number, "Caregiver " + number, fields);
    }

    private static Map<String, Object> shift(Caregiver caregiver) {
        Map<String, Object> shift = new HashMap<>(Map.of(
                "start",
                time(caregiver.shift().start()),
                "end",
                time(caregiver.shift().end())));
        Break rule = caregiver.breakRule();
        if (rule != null) {
            Map<String, Object> lunch = times(rule.window());
            lunch.putAll(Map.of("minutes", rule.minutes(), "onlyIfStillOut", true));
            shift.put("break", lunch);
        }
        return shift;
    }

    private void addPatients() {
        Map<String, Visit> homes = new LinkedHashMap<>();
        Map<String, Map<Map<String, Object>, List<String>>> care = new HashMap<>();
        for (Day day : week.days()) {
            for (Visit visit : day.visits()) {
                if (visit.ties().togetherWith() == null) {
                    Map<String, Object> standing = standing(visit);
                    if (day.visits().stream()
                            .anyMatch(other -> visit.id().equals(other.ties().togetherWith()))) {
                        standing.put("secondService", serviceOf(visit));
                    }
                    homes.putIfAbsent(visit.patient(), visit);
                    care.computeIfAbsent(visit.patient(), unseen -> new LinkedHashMap<>())
                            .computeIfAbsent(standing, unseen -> new ArrayList<>())
                            .add(weekday(day.date()));
                }
            }
        }
        for (MovableVisit movable : week.movableVisits()) {
            Map<String, Object> standing = standing(movable.visit());
            standing.putAll(Map.of("timesAWeek", movable.times(), "minDaysApart", movable.minDaysApart()));
            homes.putIfAbsent(movable.visit().patient(), movable.visit());
            care.computeIfAbsent(movable.visit().patient(), unseen -> new LinkedHashMap<>())
                    .put(
                            standing,
                            movable.dates().stream().map(DemoRegisters::weekday).toList());
        }
        homes.forEach((id, home) -> {
            Map<String, Object> patient = new HashMap<>();
            patient.put("standingVisits", withDays(requireNonNull(care.get(id))));
            patient.put("address", home.address());
            patient.put("location", home.location());
            add(centre + "/patients", id, home.name(), patient);
        });
    }

    private Map<String, Object> standing(Visit visit) {
        Map<String, Object> standing = times(visit.windows().get(0));
        standing.put("service", serviceOf(visit));
        standing.put("minutes", visit.minutes());
        if (visit.priority() != Priority.NORMAL) {
            standing.put("priority", visit.priority());
        }
        if (visit.preferredLatestStart() != null) {
            standing.put("preferredLatestStart", time(visit.preferredLatestStart()));
        }
        return standing;
    }

    /** The first visit of a kind enters its service. */
    private String serviceOf(Visit visit) {
        String name = requireNonNull(visit.care().service());
        String id = name.toLowerCase(Locale.ROOT).replace(' ', '-');
        add("/services", id, name, Map.of("minutes", visit.minutes(), "skills", visit.skills()));
        return id;
    }

    private void add(String register, String id, @Nullable String name, Map<String, Object> fields) {
        Map<String, Object> entry = new HashMap<>(fields);
        entry.put("id", id);
        entry.put("name", name);
        entry.values().removeIf(Objects::isNull);
        entries.putIfAbsent(register + "/" + id, entry);
    }

    private static List<Map<String, Object>> withDays(Map<Map<String, Object>, List<String>> weekdays) {
        List<Map<String, Object>> items = new ArrayList<>();
        weekdays.forEach((fields, days) -> {
            Map<String, Object> item = new HashMap<>(fields);
            item.put("days", days);
            items.add(item);
        });
        return items;
    }

    private static Map<String, Object> times(Window window) {
        return new HashMap<>(
                Map.of("earliestStart", time(window.earliestStart()), "latestStart", time(window.latestStart())));
    }

    private static String time(LocalDateTime moment) {
        return moment.toLocalTime().toString();
    }

    private static String weekday(LocalDate date) {
        return date.getDayOfWeek().name().substring(0, 3).toLowerCase(Locale.ROOT);
    }
}

package org.homerounds.system.figures;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;

/** A month's figures, counted one visit and one stop at a time from what the API tells of each day. It shares no code with the reports. */
final class PlainCount {

    private static final Map<String, String> REASONS = Map.of(
            "no-answer",
            "noAnswer",
            "refused",
            "refused",
            "away",
            "away",
            "crowded-out",
            "noRoom",
            "out-of-hours",
            "noRoom",
            "caregivers-absent",
            "uncovered",
            "not-worth-the-trip",
            "noRoom",
            "contract-limit",
            "noRoom");
    private static final Map<String, String> VEHICLES = Map.of("c1", "van", "c2", "bike", "c3", "(car)");

    /** By what lines stand for, their id, and the figure. */
    final Map<String, Map<String, Map<String, Long>>> lines = new TreeMap<>();
    /** By skill, list and hour, with spaces between. */
    final Map<String, Long> gaps = new TreeMap<>();

    private final BusyMonth month;
    private final Map<String, Set<String>> faces = new HashMap<>();
    private final Map<List<String>, LongSummaryStatistics> starts = new HashMap<>();

    PlainCount(BusyMonth month) {
        this.month = month;
        month.firstLists.forEach(this::day);
        faces.forEach((patient, seen) -> add("patient", patient, "faces", seen.size()));
        starts.entrySet().stream()
                .filter(visit -> visit.getValue().getCount() > 1)
                .collect(Collectors.groupingBy(
                        visit -> visit.getKey().get(0),
                        Collectors.averagingLong(visit ->
                                visit.getValue().getMax() - visit.getValue().getMin())))
                .forEach((patient, drift) -> add("patient", patient, "driftSeconds", Math.round(drift)));
        add("caregiver", "c1", "contractSeconds", 5L * 3600 * month.month.lengthOfMonth());
    }

    private void day(LocalDate date, JsonNode first) {
        JsonNode list = month.admin.get(month.path(date)).json();
        JsonNode progress = month.admin.get(month.path(date) + "/progress").json();
        JsonNode plan = progress.has("published")
                ? month.admin
                        .get("/plans/" + progress.at("/published/id").asText())
                        .json()
                : Json.object();
        list.get("visits")
                .forEach(visit -> visit(date, visit, find(progress.get("visits"), "visit", visit.get("id")), plan));
        for (JsonNode visit : first.get("visits")) {
            if (find(list.get("visits"), "id", visit.get("id")).isMissingNode()) {
                ObjectNode line =
                        find(progress.get("visits"), "visit", visit.get("id")).deepCopy();
                if (line.has("reason") || line.path("state").asText().matches("done|started")) {
                    visit(date, visit, line.has("reason") ? line.put("state", "not-made") : line, plan);
                }
            }
        }
        if (!plan.isEmpty()) {
            list.get("caregivers").forEach(caregiver -> round(date, caregiver, plan, progress.at("/facts/absent")));
        }
    }

    private void visit(LocalDate date, JsonNode visit, JsonNode line, JsonNode plan) {
        String state = line.path("state").asText("unpublished");
        boolean made = state.matches("done|started");
        boolean leftOut =
                !state.equals("not-made") && line.path("alert").asText().equals("uncovered");
        boolean missed = leftOut || state.equals("not-made");
        boolean unreported = !made && !missed && !state.equals("unpublished");
        long latest = second(date, visit.at("/windows/0/latestStart")) + 900;
        boolean late = made && line.has("startedAt") && second(date, line.get("startedAt")) > latest;
        boolean timed = state.equals("done")
                && line.has("startedAt")
                && line.has("endedAt")
                && second(date, line.get("endedAt")) - second(date, line.get("startedAt")) >= 60;
        long planned = visit.get("minutes").asLong() * 60;
        Map<String, Long> figures = new HashMap<>(Map.of("due", 1L));
        BiConsumer<String, Boolean> count = (name, holds) -> figures.put(name, holds ? 1L : 0);
        Map.of("made", made, "missed", missed, "leftOut", leftOut, "late", late, "timed", timed)
                .forEach(count);
        count.accept("notMade", missed && !leftOut);
        count.accept("unreported", unreported);
        count.accept("unpublished", state.equals("unpublished"));
        count.accept("plannedLate", unreported && second(date, line.get("plannedStart")) > latest);
        if (visit.path("priority").asText().equals("critical")) {
            Stream.of("Due", "Made", "Late", "Missed")
                    .forEach(name -> figures.put("critical" + name, figures.get(name.toLowerCase(Locale.ROOT))));
        }
        if (timed) {
            figures.put("timedSeconds", second(date, line.get("endedAt")) - second(date, line.get("startedAt")));
            figures.put("timedPlannedSeconds", planned);
        }
        if (missed) {
            JsonNode why = state.equals("left-out") ? find(plan.get("unvisited"), "visit", visit.get("id")) : line;
            figures.put(
                    why.has("reason")
                            ? REASONS.get(why.get("reason").asText())
                            : state.equals("unplanned") ? state : "uncovered",
                    1L);
        }
        String caregiver = leftOut ? "" : line.path("caregiver").asText();
        String patient = visit.get("patient").asText();
        addTo(
                Map.of(
                        "date",
                        "" + date,
                        "caregiver",
                        caregiver,
                        "patient",
                        patient,
                        "service",
                        visit.get("service").asText()),
                figures);
        if (made || unreported) {
            faces.computeIfAbsent(patient, none -> new HashSet<>()).add(caregiver);
            Stream.of("startedAt", "plannedStart")
                    .filter(line::has)
                    .findFirst()
                    .ifPresent(start -> starts.computeIfAbsent(
                                    List.of(patient, visit.get("id").asText()), none -> new LongSummaryStatistics())
                            .accept(second(date, line.get(start))));
        }
        if (leftOut) {
            long hour = second(date, visit.at("/windows/0/earliestStart")) / 3600;
            gap(visit, "leftOut", hour, 1);
            gap(visit, "leftOutSeconds", hour, planned);
        }
    }

    private void round(LocalDate date, JsonNode caregiver, JsonNode plan, JsonNode absences) {
        String id = caregiver.get("id").asText();
        JsonNode stops =
                find(plan.get("routes"), "caregiver", caregiver.get("id")).path("stops");
        JsonNode absence = find(absences, "caregiver", caregiver.get("id"));
        long start = second(date, caregiver.at("/shift/start"));
        long end = second(date, caregiver.at("/shift/end"));
        long leaves = absence.isMissingNode() ? end : second(date, absence.get("from"));
        Map<String, Long> figures = new HashMap<>(Map.of("shiftSeconds", leaves - start));
        boolean[] busy = new boolean[86_400];
        for (JsonNode stop : stops) {
            int from = (int) second(date, stop.get("start"));
            int until = (int) second(date, stop.get("end"));
            int arrival = (int) second(date, stop.get("arrival"));
            Arrays.fill(busy, from, until, true);
            Arrays.fill(busy, arrival - stop.get("travelSeconds").asInt(), arrival, true);
            figures.merge(
                    stop.get("kind").asText().equals("visit") ? "careSeconds" : "breakSeconds",
                    (long) until - from,
                    Long::sum);
            figures.merge("travelSeconds", stop.get("travelSeconds").asLong(), Long::sum);
            Stream.of("metres", id.equals("c2") ? "bicycleMetres" : "carMetres")
                    .forEach(
                            name -> figures.merge(name, stop.get("travelMetres").asLong(), Long::sum));
            figures.put("overtimeSeconds", Math.max(0, until - end));
        }
        LongStream.range(start, leaves)
                .filter(second -> !busy[(int) second])
                .boxed()
                .collect(Collectors.groupingBy(second -> second / 3600, Collectors.counting()))
                .forEach((hour, seconds) -> gap(caregiver, "unusedSeconds", hour, seconds));
        if (!stops.isEmpty()) {
            long out = second(date, stops.get(stops.size() - 1).get("end"))
                    - second(date, stops.get(0).get("start"));
            long occupied = figures.getOrDefault("careSeconds", 0L) + figures.get("travelSeconds");
            figures.put("workedSeconds", Math.max(occupied, out - figures.get("breakSeconds")));
            figures.put("waitingSeconds", figures.get("workedSeconds") - occupied);
        }
        if (figures.containsKey("careSeconds")) {
            figures.put("rounds", 1L);
            figures.forEach((name, amount) -> add("vehicle", VEHICLES.get(id), name, amount));
        }
        addTo(Map.of("date", "" + date, "caregiver", id), figures);
    }

    private void gap(JsonNode skilled, String list, long hour, long amount) {
        Stream.concat(Stream.of(""), skilled.path("skills").valueStream().map(JsonNode::asText))
                .forEach(skill -> gaps.merge(skill + " " + list + " " + hour, amount, Long::sum));
    }

    private void addTo(Map<String, String> ids, Map<String, Long> figures) {
        figures.forEach((name, amount) -> {
            add("centre", month.centre, name, amount);
            ids.forEach((by, id) -> add(by, id, name, amount));
        });
    }

    private void add(String by, String id, String figure, long amount) {
        if (amount != 0) {
            lines.computeIfAbsent(by, none -> new TreeMap<>())
                    .computeIfAbsent(id, none -> new TreeMap<>())
                    .merge(figure, amount, Long::sum);
        }
    }

    private static JsonNode find(JsonNode list, String field, JsonNode value) {
        return list.valueStream()
                .filter(item -> item.get(field).equals(value))
                .findFirst()
                .orElse(list.path(-1));
    }

    /** Since midnight, by the centre's clock. The month's times all lie after any change of the clocks. */
    private static long second(LocalDate date, JsonNode time) {
        String text = time.asText().replaceAll("(Z|[+-]\\d\\d:\\d\\d)$", "");
        return LocalTime.parse(text.replace(date + "T", "")).toSecondOfDay();
    }
}

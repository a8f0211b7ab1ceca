package org.homerounds.cli.homecare;

import static org.homerounds.cli.homecare.Fields.list;
import static org.homerounds.cli.homecare.Fields.text;
import static org.homerounds.cli.homecare.Fields.whole;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance of Ceschia and others' unified formulation (2026), as its file has it. Times are whole minutes.
 *
 * @param byEnd whether a service, and not only its start, must lie within its window
 * @param weights by the name of each part of the cost
 * @param lunch null if the day has none
 */
record UnifiedDay(
        boolean byEnd,
        Map<String, Integer> weights,
        int[][] distances,
        List<Carer> carers,
        List<Patient> patients,
        @Nullable Lunch lunch) {
    static final int MOST_MINUTES = 10_000;

    private static final int GREATEST_WEIGHT = 10_000;
    private static final List<String> PARTS = List.of(
            "travel_time",
            "total_tardiness",
            "highest_tardiness",
            "total_waiting_time",
            "total_extra_time",
            "max_idle_time",
            "caregiver_preferences",
            "optional_patients",
            "missed_lunch_break");

    record Span(int start, int end) {}

    /** @param starts when it may start */
    record Lunch(Span starts, int minutes) {}

    record Carer(String id, Set<String> abilities, int origin, int destination, Span shift, boolean lunches) {}

    record Need(String service, int minutes) {}

    /**
     * @param gap from the first service's start to the second's; null if any will do
     * @param preferred null if anyone is as good
     */
    record Patient(
            String id,
            int place,
            List<Need> needs,
            List<Span> windows,
            @Nullable Span gap,
            boolean optional,
            Set<String> refused,
            @Nullable Set<String> preferred) {
        boolean prefersOthersTo(Carer carer) {
            return preferred != null && !preferred.contains(carer.id());
        }
    }

    static UnifiedDay of(JsonNode file) {
        boolean byEnd = file.at("/metadata/time_window_met").asText().equals("at_service_end");
        int[][] distances = distances(file);
        Map<String, Integer> terminals = new HashMap<>();
        list(file, "terminal_points", "")
                .forEach(point -> terminals.put(
                        text(point, "id", "terminal_points[]"), place(point, "terminal_points[]", distances)));
        Map<String, JsonNode> services = new HashMap<>();
        list(file, "services", "").forEach(service -> services.put(text(service, "id", "services[]"), service));
        List<Carer> carers = new ArrayList<>();
        list(file, "caregivers", "")
                .forEach(carer -> carers.add(carer(carer, "caregivers[" + carers.size() + "]", terminals)));
        List<Patient> patients = new ArrayList<>();
        list(file, "patients", "")
                .forEach(patient ->
                        patients.add(patient(patient, "patients[" + patients.size() + "]", services, distances)));
        return new UnifiedDay(
                byEnd,
                weights(file.at("/metadata/cost_components")),
                distances,
                carers,
                patients,
                lunch(file.path("lunch_breaks"), byEnd));
    }

    int weight(String part) {
        return weights.getOrDefault(part, 0);
    }

    private static Map<String, Integer> weights(JsonNode parts) {
        Map<String, Integer> weights = new HashMap<>();
        for (Map.Entry<String, JsonNode> part : parts.properties()) {
            String at = "metadata.cost_components." + part.getKey();
            if (!PARTS.contains(part.getKey())) {
                throw new IllegalArgumentException(at + " is none of " + String.join(", ", PARTS));
            }
            weights.put(part.getKey(), whole(part.getValue(), at, GREATEST_WEIGHT));
        }
        if (weights.getOrDefault("travel_time", 0) == 0) {
            throw new IllegalArgumentException("metadata.cost_components.travel_time must be at least 1");
        }
        return weights;
    }

    private static int[][] distances(JsonNode file) {
        List<JsonNode> rows = list(file, "distances", "");
        int[][] distances = new int[rows.size()][];
        Arrays.setAll(
                distances,
                from -> IntStream.range(0, rows.size())
                        .map(to -> minutes(rows.get(from).path(to), "distances[" + from + "][" + to + "]"))
                        .toArray());
        return distances;
    }

    private static @Nullable Lunch lunch(JsonNode rule, boolean byEnd) {
        if (rule.isMissingNode() || rule.isNull()) {
            return null;
        }
        Span span = span(rule, "lunch_breaks", "start", "end");
        int minutes = minutes(rule.path("min_duration"), "lunch_breaks.min_duration");
        int latest = span.end() - (byEnd ? minutes : 0);
        return latest < span.start() ? null : new Lunch(new Span(span.start(), latest), minutes);
    }

    private static Carer carer(JsonNode carer, String at, Map<String, Integer> terminals) {
        return new Carer(
                text(carer, "id", at),
                ids(carer, "abilities", at),
                terminal(carer, "departing_point", at, terminals),
                terminal(carer, "arrival_point", at, terminals),
                span(carer.path("working_shift"), at + ".working_shift", "start", "end"),
                carer.path("lunch_break").asBoolean());
    }

    private static int terminal(JsonNode carer, String field, String at, Map<String, Integer> terminals) {
        Integer place = terminals.get(text(carer, field, at));
        if (place == null) {
            throw new IllegalArgumentException(at + "." + field + " is none of the terminal_points");
        }
        return place;
    }

    private static Patient patient(JsonNode patient, String at, Map<String, JsonNode> services, int[][] distances) {
        List<Need> needs = list(patient, "required_services", at + ".").stream()
                .map(need -> {
                    String service = text(need, "service", at + ".required_services[]");
                    JsonNode length = need.has("duration")
                            ? need.path("duration")
                            : services.getOrDefault(service, need).path("default_duration");
                    return new Need(service, minutes(length, "the duration of " + service + " for " + at));
                })
                .toList();
        if (needs.isEmpty() || needs.size() > 2) {
            throw new IllegalArgumentException(at + ".required_services must list one service or two");
        }
        List<Span> windows = list(patient, "time_windows", at + ".").stream()
                .map(window -> span(window, at + ".time_windows[]", "start", "end"))
                .toList();
        if (windows.isEmpty()
                || IntStream.range(1, windows.size())
                        .anyMatch(w ->
                                windows.get(w).start() <= windows.get(w - 1).start())) {
            throw new IllegalArgumentException(
                    at + ".time_windows must list one window or more, in the order in which they open");
        }
        return new Patient(
                text(patient, "id", at),
                place(patient, at, distances),
                needs,
                windows,
                needs.size() == 2 ? gap(patient.path("synchronization"), at + ".synchronization") : null,
                patient.path("optional").asBoolean(),
                patient.has("incompatible_caregivers") ? ids(patient, "incompatible_caregivers", at) : Set.of(),
                patient.has("preferred_caregivers") ? ids(patient, "preferred_caregivers", at) : null);
    }

    private static @Nullable Span gap(JsonNode rule, String at) {
        return switch (rule.path("type").asText("independent")) {
            case "independent" -> null;
            case "simultaneous" -> new Span(0, 0);
            case "sequential" -> span(rule.path("distance"), at + ".distance", "min", "max");
            default -> throw new IllegalArgumentException(at + ".type must be simultaneous, sequential or independent");
        };
    }

    private static Set<String> ids(JsonNode parent, String field, String at) {
        return list(parent, field, at + ".").stream().map(JsonNode::asText).collect(Collectors.toSet());
    }

    private static int place(JsonNode parent, String at, int[][] distances) {
        return whole(parent.path("distance_matrix_index"), at + ".distance_matrix_index", distances.length - 1);
    }

    private static Span span(JsonNode parent, String at, String from, String to) {
        Span span = new Span(minutes(parent.path(from), at + "." + from), minutes(parent.path(to), at + "." + to));
        if (span.end() < span.start()) {
            throw new IllegalArgumentException(at + "." + to + " must not be less than its " + from);
        }
        return span;
    }

    private static int minutes(JsonNode value, String at) {
        return whole(value, at, MOST_MINUTES);
    }
}

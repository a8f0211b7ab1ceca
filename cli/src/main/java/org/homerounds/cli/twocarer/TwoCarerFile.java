package org.homerounds.cli.twocarer;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.cli.BenchmarkFile;
import org.homerounds.cli.CommandFailure;
import org.homerounds.cli.UserFiles;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Due;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.engine.Stop;
import org.homerounds.engine.Tie;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;
import org.homerounds.formats.json.Json;

/**
 * An instance of Mankowska, Meisel and Bierwirth (2014), in the JSON of Ceschia, Di Gaspero, Rosati and Schaerf. Each
 * service that a patient needs is a visit. The cost is a third of distance, total lateness and greatest lateness.
 */
public final class TwoCarerFile implements BenchmarkFile {
    /** Times have three decimals. */
    private static final int SCALE = 1000;

    private static final int HORIZON = 60_000 * SCALE;

    private record Job(String patient, String service) {}

    private final String name;
    private final List<String> caregivers = new ArrayList<>();
    private final List<Set<String>> abilities = new ArrayList<>();
    private final Map<String, JsonNode> services = new HashMap<>();
    private final List<Job> jobs = new ArrayList<>();
    private final List<Visit> visits = new ArrayList<>();
    private final List<Tie> ties = new ArrayList<>();
    private final Problem problem;

    private TwoCarerFile(String name, JsonNode file) {
        this.name = name;
        list(file, "services", "").forEach(service -> services.put(text(service, "id", "services[]"), service));
        for (JsonNode caregiver : list(file, "caregivers", "")) {
            String at = "caregivers[" + caregivers.size() + "]";
            caregivers.add(text(caregiver, "id", at));
            abilities.add(list(caregiver, "abilities", at + ".").stream()
                    .map(JsonNode::asText)
                    .collect(Collectors.toSet()));
        }
        List<JsonNode> patients = list(file, "patients", "");
        for (int p = 0; p < patients.size(); p++) {
            addPatient(patients.get(p), p + 1, "patients[" + p + "]");
        }
        if (Set.copyOf(caregivers).size() < caregivers.size()
                || Set.copyOf(jobs).size() < jobs.size()) {
            throw new IllegalArgumentException("two caregivers, or two patients, have the same id");
        }
        int[][] distances = new int[patients.size() + 1][patients.size() + 1];
        for (int from = 0; from < distances.length; from++) {
            for (int to = 0; to < distances.length; to++) {
                distances[from][to] =
                        time(file.path("distances").path(from).path(to), "distances[" + from + "][" + to + "]");
            }
        }
        problem = new Problem(
                        List.of((from, to) -> distances[from][to]),
                        Collections.nCopies(caregivers.size(), Caregiver.working(0, HORIZON)),
                        visits)
                .withTies(ties)
                .withWorstLatenessRate(1);
    }

    /**
     * @throws CommandFailure naming the field at fault
     */
    public static TwoCarerFile read(Path file) {
        try {
            return new TwoCarerFile(UserFiles.stem(file), parse(file));
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(file + " is not a two-carer instance: " + e.getMessage());
        }
    }

    private static JsonNode parse(Path file) {
        try {
            return new ObjectMapper().readTree(UserFiles.text(file));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new IllegalArgumentException(
                    "broken JSON" + (at == null ? "" : " at line " + at.getLineNr()) + ": " + e.getOriginalMessage(),
                    e);
        }
    }

    private void addPatient(JsonNode patient, int place, String at) {
        int opens = time(patient.at("/time_window/0"), at + ".time_window[0]");
        Due due = new Due(time(patient.at("/time_window/1"), at + ".time_window[1]"), 1);
        List<JsonNode> needs = list(patient, "required_caregivers", at + ".");
        if (needs.isEmpty() || needs.size() > 2) {
            throw new IllegalArgumentException(at + ".required_caregivers must list one service or two");
        }
        for (JsonNode need : needs) {
            String service = text(need, "service", at + ".required_caregivers[]");
            JsonNode length = need.has("duration")
                    ? need.path("duration")
                    : services.getOrDefault(service, need).path("default_duration");
            jobs.add(new Job(text(patient, "id", at), service));
            visits.add(Visit.at(place, time(length, "the duration of " + service + " for " + at))
                    .withWindows(List.of(new Window(opens, HORIZON)))
                    .withDue(due)
                    .withCaregivers(IntStream.range(0, caregivers.size())
                            .filter(c -> abilities.get(c).contains(service))
                            .boxed()
                            .toList()));
        }
        if (needs.size() == 2) {
            ties.add(tie(patient.path("synchronization"), visits.size() - 2, at + ".synchronization"));
        }
    }

    private static Tie tie(JsonNode rule, int first, String at) {
        return switch (text(rule, "type", at)) {
            case "simultaneous" -> Tie.together(first, first + 1);
            case "sequential" ->
                new Tie(
                        first,
                        first + 1,
                        time(rule.at("/distance/0"), at + ".distance[0]"),
                        time(rule.at("/distance/1"), at + ".distance[1]"),
                        Tie.Need.BOTH);
            default -> throw new IllegalArgumentException(at + ".type must be simultaneous or sequential");
        };
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public boolean allRequired() {
        return true;
    }

    @Override
    public BigDecimal cost(long cost) {
        return BigDecimal.valueOf(cost).divide(BigDecimal.valueOf(3 * SCALE), 3, RoundingMode.HALF_UP);
    }

    @Override
    public void write(Path folder, Solver solver, Solution solution) {
        ObjectNode document = Json.object();
        ArrayNode routes = document.putArray("routes");
        List<List<Stop>> timetables = solver.timetables(solution);
        for (int c = 0; c < caregivers.size(); c++) {
            ArrayNode locations =
                    routes.addObject().put("caregiver_id", caregivers.get(c)).putArray("locations");
            timetables.get(c).stream()
                    .filter(stop -> stop.kind() == Stop.Kind.VISIT)
                    .forEach(stop -> locations
                            .addObject()
                            .put("patient", jobs.get(stop.visit()).patient())
                            .put("service", jobs.get(stop.visit()).service())
                            .put("arrival_time", stop.start() / (double) SCALE)
                            .put("departure_time", stop.end() / (double) SCALE));
        }
        UserFiles.write(folder.resolve(name + ".json"), Json.writeIndented(document));
    }

    @Override
    public Solution read(Path folder, Solver solver) {
        Path file = folder.resolve(name + ".json");
        List<List<Integer>> routes = new ArrayList<>(Collections.nCopies(caregivers.size(), List.of()));
        try {
            for (JsonNode route : list(parse(file), "routes", "")) {
                routes.set(
                        indexIn(caregivers, text(route, "caregiver_id", "routes[]")),
                        route.path("locations")
                                .valueStream()
                                .map(stop -> indexIn(
                                        jobs,
                                        new Job(
                                                text(stop, "patient", "locations[]"),
                                                text(stop, "service", "locations[]"))))
                                .toList());
            }
            return solver.evaluate(routes);
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(file + " cannot be started from: " + e.getMessage());
        }
    }

    private static <T> int indexIn(List<T> known, T item) {
        if (!known.contains(item)) {
            throw new IllegalArgumentException("the instance has no " + item);
        }
        return known.indexOf(item);
    }

    private static List<JsonNode> list(JsonNode parent, String field, String at) {
        if (!parent.path(field).isArray()) {
            throw new IllegalArgumentException(at + field + " must be a list");
        }
        return parent.path(field).valueStream().toList();
    }

    private static String text(JsonNode parent, String field, String at) {
        if (!parent.path(field).isTextual()) {
            throw new IllegalArgumentException(at + "." + field + " must be text");
        }
        return parent.path(field).asText();
    }

    private static int time(JsonNode value, String at) {
        if (!value.isNumber() || value.asDouble() < 0 || value.asDouble() * SCALE > HORIZON) {
            throw new IllegalArgumentException(at + " must be a number from 0 to " + HORIZON / SCALE);
        }
        return (int) Math.round(value.asDouble() * SCALE);
    }
}

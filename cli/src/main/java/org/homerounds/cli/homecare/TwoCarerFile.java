package org.homerounds.cli.homecare;

import static org.homerounds.cli.homecare.Fields.list;
import static org.homerounds.cli.homecare.Fields.text;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.homerounds.cli.homecare.Routes.Call;
import org.homerounds.cli.homecare.Routes.Job;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Due;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.engine.Stop;
import org.homerounds.engine.Tie;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;

/**
 * An instance of Mankowska, Meisel and Bierwirth (2014), in the JSON of Ceschia, Di Gaspero, Rosati and Schaerf. Each
 * service that a patient needs is a visit, and two are given by two caregivers. The cost is a third of distance, total
 * lateness and greatest lateness.
 */
final class TwoCarerFile implements BenchmarkFile {
    /** Times have three decimals. */
    private static final int SCALE = 1000;

    private static final int HORIZON = 60_000 * SCALE;

    private final String name;
    private final List<String> caregivers = new ArrayList<>();
    private final List<Set<String>> abilities = new ArrayList<>();
    private final Map<String, JsonNode> services = new HashMap<>();
    private final List<Job> jobs = new ArrayList<>();
    private final List<Visit> visits = new ArrayList<>();
    private final List<Tie> ties = new ArrayList<>();
    private final Routes routes;
    private final Problem problem;

    TwoCarerFile(String name, JsonNode file) {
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
        routes = new Routes(caregivers, jobs);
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
            ties.add(tie(patient.path("synchronization"), visits.size() - 2, at + ".synchronization")
                    .withMadeBy(Tie.MadeBy.DIFFERENT_CAREGIVERS));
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
        routes.write(
                folder.resolve(name + ".json"),
                solver.timetables(solution).stream()
                        .map(stops -> stops.stream()
                                .filter(stop -> stop.kind() == Stop.Kind.VISIT)
                                .map(stop -> new Call(
                                        jobs.get(stop.visit()),
                                        stop.start() / (double) SCALE,
                                        stop.end() / (double) SCALE))
                                .toList())
                        .toList());
    }

    @Override
    public Solution read(Path folder, Solver solver) {
        return routes.read(folder.resolve(name + ".json"), solver);
    }

    private static int time(JsonNode value, String at) {
        if (!value.isNumber() || value.asDouble() < 0 || value.asDouble() * SCALE > HORIZON) {
            throw new IllegalArgumentException(at + " must be a number from 0 to " + HORIZON / SCALE);
        }
        return (int) Math.round(value.asDouble() * SCALE);
    }
}

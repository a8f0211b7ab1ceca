package org.homerounds.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import org.homerounds.cli.CommandFailure;
import org.homerounds.engine.Break;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;
import org.homerounds.formats.json.Json;

/**
 * VROOM's own program, at its most thorough, through files. Eligibility is a skill for each visit. It first makes as
 * many visits as it can, and may take a break in the middle of a leg, which is looser than our rule.
 */
record VroomContender(Path program) implements Contender {
    @Override
    public List<List<Integer>> solve(Problem problem, Attempt attempt, LongConsumer improved) {
        try {
            Path input = Files.createTempFile("vroom", ".json");
            try {
                Files.write(input, Json.write(request(problem)));
                return routes(problem, run(input, attempt));
            } finally {
                Files.delete(input);
            }
        } catch (IOException e) {
            throw new CommandFailure("Cannot run " + program + ": " + e.getMessage());
        }
    }

    private JsonNode run(Path input, Attempt attempt) throws IOException {
        String seconds = BigDecimal.valueOf(attempt.time().toMillis(), 3).toPlainString();
        Process vroom = new ProcessBuilder(
                        program.toAbsolutePath().toString(),
                        "-i",
                        input.toString(),
                        "-x",
                        "5",
                        "-t",
                        String.valueOf(attempt.threads()),
                        "-l",
                        seconds)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        byte[] output = vroom.getInputStream().readAllBytes();
        if (vroom.onExit().join().exitValue() != 0) {
            throw new CommandFailure(
                    program + " failed with status " + vroom.exitValue() + ": " + new String(output, UTF_8));
        }
        return Json.read(output, JsonNode.class);
    }

    private static ObjectNode request(Problem problem) {
        ObjectNode request = Json.object();
        ArrayNode jobs = request.putArray("jobs");
        for (Visit visit : problem.visits()) {
            ObjectNode job = jobs.addObject()
                    .put("id", visit.place())
                    .put("location_index", visit.place())
                    .put("service", visit.duration());
            job.putArray("delivery").add(visit.load());
            job.putArray("skills").add(visit.place());
            putWindow(job, visit.windows().get(0));
        }
        ArrayNode vehicles = request.putArray("vehicles");
        for (int c = 0; c < problem.caregivers().size(); c++) {
            putVehicle(vehicles.addObject(), problem, c);
        }
        ArrayNode durations = request.putObject("matrices").putObject("car").putArray("durations");
        for (int from = 0; from <= problem.visits().size(); from++) {
            ArrayNode row = durations.addArray();
            for (int to = 0; to <= problem.visits().size(); to++) {
                row.add(problem.travel().get(0).between(from, to));
            }
        }
        return request;
    }

    private static void putVehicle(ObjectNode vehicle, Problem problem, int index) {
        Caregiver caregiver = problem.caregivers().get(index);
        vehicle.put("id", index).put("start_index", 0).put("end_index", 0);
        vehicle.putArray("capacity").add(caregiver.capacity());
        vehicle.putArray("time_window").add(caregiver.start()).add(caregiver.end());
        ArrayNode skills = vehicle.putArray("skills");
        problem.visits().stream().filter(visit -> visit.allows(index)).forEach(visit -> skills.add(visit.place()));
        if (!caregiver.breaks().isEmpty()) {
            Break rest = caregiver.breaks().get(0);
            putWindow(
                    vehicle.putArray("breaks").addObject().put("id", 1).put("service", rest.duration()), rest.start());
        }
    }

    private static void putWindow(ObjectNode task, Window window) {
        task.putArray("time_windows").addArray().add(window.earliest()).add(window.latest());
    }

    private static List<List<Integer>> routes(Problem problem, JsonNode reply) {
        List<List<Integer>> routes =
                new ArrayList<>(Collections.nCopies(problem.caregivers().size(), List.of()));
        for (JsonNode route : reply.path("routes")) {
            routes.set(
                    route.path("vehicle").asInt(),
                    route.path("steps")
                            .valueStream()
                            .filter(step -> step.path("type").asText().equals("job"))
                            .map(step -> step.path("id").asInt() - 1)
                            .toList());
        }
        return routes;
    }
}

package org.homerounds.cli.homecare;

import static org.homerounds.cli.homecare.Fields.list;
import static org.homerounds.cli.homecare.Fields.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.homerounds.cli.CommandFailure;
import org.homerounds.cli.UserFiles;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.formats.json.Json;

/**
 * The file of a solution, which both kinds of instance share.
 *
 * @param caregivers their ids, by index
 * @param jobs by the index of their visit
 */
record Routes(List<String> caregivers, List<Job> jobs) {
    /** The service that stands for a lunch. */
    static final String LUNCH = "lunch_break";

    record Job(String patient, String service) {}

    /** A line of a route, in the file's own unit of time. */
    record Call(Job job, Number start, Number end) {}

    Routes {
        if (Set.copyOf(caregivers).size() < caregivers.size()
                || Set.copyOf(jobs).size() < jobs.size()) {
            throw new IllegalArgumentException("two caregivers, or two patients, have the same id");
        }
    }

    /** @param calls for each caregiver */
    void write(Path file, List<List<Call>> calls) {
        ObjectNode document = Json.object();
        ArrayNode routes = document.putArray("routes");
        for (int c = 0; c < caregivers.size(); c++) {
            ArrayNode locations =
                    routes.addObject().put("caregiver_id", caregivers.get(c)).putArray("locations");
            calls.get(c)
                    .forEach(call -> locations
                            .addObject()
                            .put("patient", call.job().patient())
                            .put("service", call.job().service())
                            .putPOJO("arrival_time", call.start())
                            .putPOJO("departure_time", call.end()));
        }
        UserFiles.write(file, Json.writeIndented(document));
    }

    /** Its orders are kept, and its times and lunches found anew. */
    Solution read(Path file, Solver solver) {
        List<List<Integer>> routes = new ArrayList<>(Collections.nCopies(caregivers.size(), List.of()));
        try {
            for (JsonNode route : list(Fields.parse(file), "routes", "")) {
                routes.set(
                        indexIn(caregivers, text(route, "caregiver_id", "routes[]")),
                        route.path("locations")
                                .valueStream()
                                .map(stop -> new Job(
                                        text(stop, "patient", "locations[]"), text(stop, "service", "locations[]")))
                                .filter(job -> !job.service().equals(LUNCH))
                                .map(job -> indexIn(jobs, job))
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
}

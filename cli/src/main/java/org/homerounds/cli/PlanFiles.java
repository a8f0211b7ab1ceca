package org.homerounds.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.UUID;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.PlanJson;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.validation.InvalidInputException;

/** Plans as the files of the command line. */
final class PlanFiles {
    private PlanFiles() {}

    static Plan read(Path file) {
        try {
            return PlanJson.read(UserFiles.read(file));
        } catch (InvalidInputException e) {
            throw CommandFailure.listing(file + " cannot be read as a plan:", e.faults());
        }
    }

    /** As the API gives a plan. The id follows from the content, so that the same plan is the same file. */
    static byte[] document(Plan plan) {
        return Json.writeIndented(tree(plan));
    }

    static ObjectNode tree(Plan plan) {
        ObjectNode document = Json.object()
                .put("id", UUID.nameUUIDFromBytes(Json.write(plan)).toString())
                .put("status", PlanStatus.DONE.toString());
        return document.setAll(Json.tree(plan, ObjectNode.class));
    }
}

package org.homerounds.system.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.PlanJson;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Changes;
import org.homerounds.model.plan.Plan;

/**
 * A plan, with what its planner meant by it.
 *
 * @param parent the plan that the planner knowingly went on from
 * @param takesBack the absences and pins, as the {@link Ledger} knew them, that the planner chose to end
 */
record Draft(String id, Plan plan, Draft parent, Set<Object> takesBack) {
    static Draft of(JsonNode json, Draft parent, Set<Object> takesBack) {
        Set<Object> all = new HashSet<>(takesBack);
        if (parent != null) {
            all.addAll(parent.takesBack);
        }
        return new Draft(json.get("id").asText(), PlanJson.read(Json.write(json)), parent, all);
    }

    boolean comesFrom(Draft other) {
        return this == other || (parent != null && parent.comesFrom(other));
    }

    Map<String, Change.Booking> bookings() {
        return Changes.bookings(plan);
    }
}

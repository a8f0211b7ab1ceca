package org.homerounds.intake.differences;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;

/** A day's caregivers and visits as its document has them, by id, to be compared and changed field by field. */
final class Items {
    final Map<String, ObjectNode> caregivers = new LinkedHashMap<>();
    final Map<String, ObjectNode> visits = new LinkedHashMap<>();
    private final ObjectNode document;

    Items(Day day) {
        document = Json.read(DayJson.write(day.withTravel(null)), ObjectNode.class);
        document.path("caregivers")
                .forEach(item -> caregivers.put(item.path("id").asText(), (ObjectNode) item));
        document.path("visits").forEach(item -> visits.put(item.path("id").asText(), (ObjectNode) item));
    }

    Map<String, ObjectNode> of(Difference.Kind kind) {
        return kind.isOfAVisit() ? visits : caregivers;
    }

    /** With no travel times of its own, and no tie to a visit that is gone. */
    Day day() {
        for (ObjectNode visit : visits.values()) {
            if (!visits.containsKey(visit.path("togetherWith").asText())) {
                visit.remove("togetherWith");
            }
            if (!visits.containsKey(visit.path("after").path("visit").asText())) {
                visit.remove("after");
            }
        }
        document.putArray("caregivers").addAll(caregivers.values());
        document.putArray("visits").addAll(visits.values());
        return DayJson.readStored(Json.write(document));
    }
}

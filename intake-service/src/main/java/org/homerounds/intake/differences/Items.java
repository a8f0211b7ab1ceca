package org.homerounds.intake.differences;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.IdGuard;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;

/** A day's caregivers and visits as its document has them, by id, to be compared and changed field by field. */
final class Items {
    /** The fields that hold the id of another visit, but for after. */
    private static final List<String> TIES = Stream.concat(
                    Stream.of("togetherWith"), Stream.of(Bond.values()).map(Bond::field))
            .toList();

    final Map<String, ObjectNode> caregivers = new LinkedHashMap<>();
    final Map<String, ObjectNode> visits = new LinkedHashMap<>();
    private final ObjectNode document;

    Items(Day day) {
        document = Json.read(DayJson.write(day.withTravel(null)), ObjectNode.class);
        document.path("caregivers")
                .forEach(item -> caregivers.put(item.path("id").asText(), (ObjectNode) item));
        document.path("visits").forEach(item -> visits.put(item.path("id").asText(), (ObjectNode) item));
    }

    /**
     * What the registers say, where a visit has another id if the day has made other care under its own. A standing visit
     * may be rewritten at noon, and neither the morning's record nor the new care must be lost.
     */
    static Day beside(DayState state, Day usual) {
        Map<String, String> renamed = new HashMap<>();
        for (Visit visit : usual.visits()) {
            String id = visit.id();
            while (IdGuard.isTaken(
                    state,
                    id,
                    visit,
                    gone -> Optional.ofNullable(state.published()).flatMap(plan -> plan.visit(gone)))) {
                id += "-new";
            }
            renamed.put(visit.id(), id);
        }
        Items items = new Items(usual);
        List<ObjectNode> visits = List.copyOf(items.visits.values());
        items.visits.clear();
        for (ObjectNode visit : visits) {
            Stream.concat(Stream.of("id"), TIES.stream())
                    .filter(visit::has)
                    .forEach(field ->
                            visit.put(field, renamed.get(visit.path(field).asText())));
            if (visit.path("after") instanceof ObjectNode after) {
                after.put("visit", renamed.get(after.path("visit").asText()));
            }
            items.visits.put(visit.path("id").asText(), visit);
        }
        return items.day();
    }

    Map<String, ObjectNode> of(Difference.Kind kind) {
        return kind.isOfAVisit() ? visits : caregivers;
    }

    /** With no travel times of its own, and no tie to a visit that is gone. */
    Day day() {
        for (ObjectNode visit : visits.values()) {
            TIES.stream()
                    .filter(tie -> !visits.containsKey(visit.path(tie).asText()))
                    .forEach(visit::remove);
            if (!visits.containsKey(visit.path("after").path("visit").asText())) {
                visit.remove("after");
            }
        }
        document.putArray("caregivers").addAll(caregivers.values());
        document.putArray("visits").addAll(visits.values());
        return DayJson.readStored(Json.write(document));
    }
}

package org.homerounds.sheets.days;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.CaregiverIds;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.VisitIds;
import org.homerounds.sheets.Known;
import org.homerounds.sheets.columns.Columns;
import org.homerounds.sheets.columns.TableKind;

/**
 * Gives ids to a day document's entries that have none. Other cells may name such a row by its name or, in a table with
 * no ids at all, by its place: v1 or c1 for the first.
 */
final class RowIds {
    /** No id that is valid starts so. */
    private static final String STAND_IN = "\u0001";

    private static final List<String> CAREGIVER_LISTS =
            List.of("allowedCaregivers", "preferredCaregivers", "refusedCaregivers", "familiarCaregivers");

    private RowIds() {}

    /** @return the places of a travel table, by what else it may call them */
    static Map<String, String> give(ObjectNode document, Known known) {
        List<ObjectNode> visits = entries(document, TableKind.VISITS);
        List<ObjectNode> caregivers = entries(document, TableKind.CAREGIVERS);
        Set<String> newVisits = standIns(visits);
        Set<String> newCaregivers = standIns(caregivers);
        if (newVisits.isEmpty() && newCaregivers.isEmpty()) {
            return Map.of();
        }
        Day day = DayJson.sketch(Json.write(document));
        Day stored = known.day() == null
                ? day.withVisits(List.of()).withCaregivers(List.of())
                : known.day().movedTo(day.date());
        Map<String, String> visitLabels = name(visits, VisitIds.of(day, newVisits, stored.visits()), "v");
        Map<String, String> caregiverLabels =
                name(caregivers, CaregiverIds.of(day, newCaregivers, stored.caregivers(), known.caregivers()), "c");
        // The visits may be the stored day's own, whose c2 is a person and not a row.
        stored.caregivers().stream().map(Caregiver::id).forEach(caregiverLabels::remove);
        known.caregivers().keySet().forEach(caregiverLabels::remove);
        for (ObjectNode visit : visits) {
            resolve(visit, "togetherWith", visitLabels);
            resolve(visit.path("after"), "visit", visitLabels);
            Stream.of(Bond.values()).forEach(bond -> resolve(visit, bond.field(), visitLabels));
            resolve(visit.path("usual").path("caregivers"), caregiverLabels);
            CAREGIVER_LISTS.forEach(field -> resolve(visit.path(field), caregiverLabels));
        }
        Map<String, String> places = new HashMap<>(visitLabels);
        caregiverLabels.forEach(
                (label, id) -> List.of("start:", "end:").forEach(end -> places.put(end + label, end + id)));
        return places;
    }

    private static List<ObjectNode> entries(ObjectNode document, TableKind kind) {
        return document.path(kind.key())
                .valueStream()
                .map(ObjectNode.class::cast)
                .toList();
    }

    private static Set<String> standIns(List<ObjectNode> entries) {
        Set<String> standIns = new HashSet<>();
        for (ObjectNode entry : entries) {
            if (!entry.has(Columns.ID)) {
                entry.put(Columns.ID, STAND_IN + standIns.size());
                standIns.add(idOf(entry));
            }
        }
        return standIns;
    }

    /** Puts the ids in the place of their stand-ins, and returns them by the labels of their rows. */
    private static Map<String, String> name(List<ObjectNode> entries, Map<String, String> ids, String letter) {
        Map<String, List<ObjectNode>> bearers = entries.stream()
                .collect(Collectors.groupingBy(entry -> entry.path("name").asText()));
        Map<String, String> labels = new HashMap<>();
        List<String> own = new ArrayList<>();
        for (int place = 0; place < entries.size(); place++) {
            ObjectNode entry = entries.get(place);
            String id = ids.get(idOf(entry));
            if (id == null) {
                own.add(idOf(entry));
                continue;
            }
            entry.put(Columns.ID, id);
            String name = entry.path("name").asText();
            if (!name.isEmpty() && bearers.getOrDefault(name, List.of()).size() == 1) {
                labels.putIfAbsent(name, id);
            }
            if (ids.size() == entries.size()) {
                labels.put(letter + (place + 1), id);
            }
        }
        own.forEach(labels::remove);
        return labels;
    }

    private static void resolve(JsonNode holder, String field, Map<String, String> labels) {
        String id = labels.get(holder.path(field).asText());
        if (id != null && holder instanceof ObjectNode object) {
            object.put(field, id);
        }
    }

    private static void resolve(JsonNode list, Map<String, String> labels) {
        if (list instanceof ArrayNode items) {
            for (int i = 0; i < items.size(); i++) {
                items.set(
                        i,
                        labels.getOrDefault(items.get(i).asText(), items.get(i).asText()));
            }
        }
    }

    private static String idOf(ObjectNode entry) {
        return entry.path(Columns.ID).asText();
    }
}

package org.homerounds.intake.fhir;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hl7.fhir.r4.model.Annotation;
import org.hl7.fhir.r4.model.BooleanType;
import org.hl7.fhir.r4.model.ServiceRequest;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.registers.StandingIds;
import org.homerounds.model.day.Priority;

/** What a ServiceRequest gives to its patient: a standing visit for each time of the day. */
final class Requests {

    private static final String VISITS = "standingVisits";

    private Requests() {}

    static boolean isInForce(ServiceRequest request) {
        if (request.getStatus() == null || request.getStatus() == ServiceRequest.ServiceRequestStatus.UNKNOWN) {
            throw new Refusal("status", "must say whether the request is in force");
        }
        return request.getStatus() == ServiceRequest.ServiceRequestStatus.ACTIVE;
    }

    /**
     * @param before what it gave when it was last taken
     * @param warnings takes what is passed over
     */
    static ObjectNode fields(
            ServiceRequest request, JsonNode before, Catalogue services, ZoneId zone, Consumer<String> warnings) {
        requireAnOrder(request);
        List<ObjectNode> visits = Timings.visits(request.getOccurrence(), zone);
        String service = services.find(request.getCode())
                .orElseThrow(() -> new Refusal(
                        "code",
                        "no one service of the catalogue has the id or name " + Catalogue.quote(request.getCode())));
        String notes = request.getNote().stream()
                .map(Annotation::getText)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"));
        for (ObjectNode visit : visits) {
            visit.put("service", service);
            if (request.getPriority() != null
                    && request.getPriority() != ServiceRequest.ServiceRequestPriority.ROUTINE) {
                visit.put("priority", Priority.CRITICAL.toString());
            }
            if (!notes.isEmpty()) {
                visit.put("notes", notes);
            }
        }
        if (request.hasPerformer() || request.hasPerformerType()) {
            warnings.accept("The performer is not taken. The service's skills decide who may go.");
        }
        if (request.hasLocationCode() || request.hasLocationReference()) {
            warnings.accept("The location is not taken. The visit is made at the patient's address.");
        }
        name(visits, before.path(VISITS));
        ObjectNode fields = Json.object();
        fields.putArray(VISITS).addAll(visits);
        return fields;
    }

    private static void requireAnOrder(ServiceRequest request) {
        if (request.getIntent() == null || request.getIntent().toCode().matches("proposal|option|directive")) {
            throw new Refusal("intent", "must be a plan or an order");
        }
        if (request.getDoNotPerform()) {
            throw new Refusal("doNotPerform", "cannot be expressed; revoke the request that it forbids");
        }
        if (request.hasAsNeeded() && !(request.getAsNeeded() instanceof BooleanType flag && People.isFalse(flag))) {
            throw new Refusal("asNeeded", "cannot be planned ahead; send a request when the care is needed");
        }
        if (request.hasQuantity()) {
            throw new Refusal("quantity", "cannot be expressed; say how often and how long in the Timing");
        }
    }

    /** A visit keeps the id of the one at its time, or of the only one that has gone. */
    private static void name(List<ObjectNode> visits, JsonNode before) {
        List<JsonNode> free = new ArrayList<>(before.valueStream().toList());
        List<ObjectNode> unnamed = new ArrayList<>();
        for (ObjectNode visit : visits) {
            free.stream()
                    .filter(old -> old.path("earliestStart").equals(visit.path("earliestStart"))
                            && old.path("latestStart").equals(visit.path("latestStart")))
                    .findFirst()
                    .ifPresentOrElse(
                            old -> {
                                visit.set("id", old.get("id"));
                                free.remove(old);
                            },
                            () -> unnamed.add(visit));
        }
        boolean moved = free.size() == 1 && unnamed.size() == 1;
        unnamed.forEach(visit -> visit.put("id", moved ? free.get(0).get("id").asText() : StandingIds.unused()));
    }

    /**
     * Ends a request's standing visits with yesterday. They stay in the entry, so that what a planner added to them is
     * there if the request is taken up again.
     *
     * @return what the request has now given
     */
    static ObjectNode end(ObjectNode entry, ObjectNode before, LocalDate today) {
        ObjectNode after = before.deepCopy();
        String yesterday = today.minusDays(1).toString();
        ArrayNode standing = entry.withArrayProperty(VISITS);
        for (JsonNode given : after.path(VISITS)) {
            Predicate<JsonNode> own = visit -> visit.path("id").equals(given.get("id"));
            standing.removeIf(own.and(visit -> visit.path("from").asText().compareTo(yesterday) > 0));
            ((ObjectNode) given).put("until", yesterday);
            standing.valueStream()
                    .filter(own.and(visit -> visit.path("until").asText("9999").compareTo(yesterday) > 0))
                    .forEach(visit -> ((ObjectNode) visit).put("until", yesterday));
        }
        return after;
    }
}

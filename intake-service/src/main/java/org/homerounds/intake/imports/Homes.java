package org.homerounds.intake.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.http.ProviderFailures;
import org.homerounds.model.day.Location;
import org.homerounds.model.validation.Limits;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.platform.internal.MatrixClient;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;
import org.jspecify.annotations.Nullable;

/** Finds where the patients of an import live. One whose address stays in doubt is stored with no location. Every call blocks. */
record Homes(MatrixClient matrix, String tenant, Location centre) {
    private static final int AT_ONCE = 100;
    /** A remote geocoder may take a second for each. What is left is looked up when it is planned. */
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    /** @param places where the planner has said that addresses are */
    record Chosen(@Nullable Map<String, Location> places) {}

    /**
     * Gives locations to the documents that lack one.
     *
     * @param settled those that are stored with this address and no location, which only the planner's word changes
     */
    List<RegistersPreview.Doubt> locate(
            List<ObjectNode> patients, Predicate<ObjectNode> settled, Chosen chosen, List<Remark> notices) {
        Map<String, List<ObjectNode>> byAddress = patients.stream()
                .filter(patient -> !patient.has("location")
                        && patient.path("address").isTextual()
                        && !patient.path("retired").asBoolean())
                .filter(patient -> patient.path("address").asText().length() <= Limits.TEXT_LENGTH)
                .collect(Collectors.groupingBy(
                        patient -> patient.path("address").asText(), LinkedHashMap::new, Collectors.toList()));
        List<String> addresses = List.copyOf(byAddress.keySet());
        List<JsonNode> placements = lookUp(addresses, notices);
        List<RegistersPreview.Doubt> doubts = new ArrayList<>();
        for (int i = 0; i < placements.size(); i++) {
            JsonNode placement = placements.get(i);
            List<ObjectNode> residents = requireNonNull(byAddress.get(addresses.get(i)));
            if (placement.path("certain").asBoolean()) {
                residents.stream()
                        .filter(settled.negate())
                        .forEach(patient -> patient.set("location", placement.at("/candidates/0/location")));
            } else {
                List<String> names = residents.stream()
                        .map(patient ->
                                patient.path("name").asText(patient.path("id").asText()))
                        .toList();
                doubts.add(new RegistersPreview.Doubt(addresses.get(i), names, placement.path("candidates")));
            }
        }
        requireNonNullElse(chosen.places(), Map.<String, Location>of())
                .forEach((address, place) -> byAddress
                        .getOrDefault(address, List.of())
                        .forEach(patient -> patient.set("location", Json.tree(place, JsonNode.class))));
        return doubts;
    }

    /** The placements of as many of the first as could be had. */
    private List<JsonNode> lookUp(List<String> addresses, List<Remark> notices) {
        List<JsonNode> placements = new ArrayList<>();
        Instant end = Instant.now().plus(PATIENCE);
        String why = "the geocoder is slow";
        try {
            for (int from = 0; from < addresses.size() && Instant.now().isBefore(end); from += AT_ONCE) {
                MatrixApi.GeocodingRequest request = new MatrixApi.GeocodingRequest(
                        addresses.subList(from, Math.min(addresses.size(), from + AT_ONCE)), centre);
                Json.read(ProviderFailures.passedOn(() -> matrix.geocode(tenant, request)), JsonNode.class)
                        .path("results")
                        .forEach(placements::add);
            }
        } catch (ProblemException e) {
            why = e.problem().detail();
        }
        if (placements.size() < addresses.size()) {
            notices.add(Cause.NOT_LOCATED.at(
                    "",
                    (addresses.size() - placements.size()) + " addresses will be looked up when they are planned: "
                            + why));
        }
        return placements;
    }
}

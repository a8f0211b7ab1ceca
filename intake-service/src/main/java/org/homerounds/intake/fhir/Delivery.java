package org.homerounds.intake.fhir;

import static java.util.Objects.requireNonNullElse;

import ca.uhn.fhir.parser.DataFormatException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.hl7.fhir.r4.model.Resource;
import org.homerounds.intake.fhir.Issues.Place;
import org.jspecify.annotations.Nullable;

/** The resources that a request brings, as a Bundle or one to a line. */
final class Delivery {

    /** In the order in which they are taken, since each may name those before it. */
    static final List<String> TYPES = List.of("Practitioner", "PractitionerRole", "Patient", "ServiceRequest");

    private static final int MOST_RESOURCES = 10_000;
    private static final int DEEPEST = 40;
    private static final ObjectMapper STRICT = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .build();

    /** @param fullUrl by which others of its Bundle may name it; empty for none */
    record Item(Place place, String fullUrl, Resource resource) {}

    private final List<Item> items = new ArrayList<>();
    private final Issues issues;

    private Delivery(Issues issues) {
        this.issues = issues;
    }

    static List<Item> read(byte[] body, boolean ndjson, Issues issues) {
        Delivery delivery = new Delivery(issues);
        Place whole = new Place("The body", "");
        issues.attempt(whole, () -> {
            if (ndjson) {
                delivery.lines(text(body).lines().toList());
            } else {
                delivery.bundle(tree(text(body)));
            }
        });
        return delivery.items;
    }

    private void lines(List<String> lines) {
        requireFew(lines.stream().filter(line -> !line.isBlank()).count());
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            String label = "Line " + (i + 1);
            if (!line.isBlank()) {
                issues.attempt(new Place(label, ""), () -> add(label, null, "", tree(line)));
            }
        }
    }

    private void bundle(JsonNode bundle) {
        if (!bundle.path("resourceType").asText().equals("Bundle")) {
            throw new Refusal("", "is no Bundle; send a Bundle, or resources as application/fhir+ndjson");
        }
        if (!bundle.path("type").asText().matches("transaction|collection")) {
            throw new Refusal("type", "must be transaction or collection, since all is stored or nothing");
        }
        JsonNode entries = bundle.path("entry");
        if (!entries.isArray()) {
            throw new Refusal("entry", "must be a list");
        }
        requireFew(entries.size());
        for (int i = 0; i < entries.size(); i++) {
            JsonNode entry = entries.get(i);
            Place place = new Place("Entry " + (i + 1), "Bundle.entry[" + i + "]");
            if (entry.at("/request/method").asText("PUT").matches("PUT|POST")) {
                add(
                        place.label(),
                        place.expression() + ".resource",
                        entry.path("fullUrl").asText(),
                        entry.path("resource"));
            } else {
                issues.add(place, "request.method", "must be POST or PUT; to end care, send its new status");
            }
        }
    }

    private void add(String label, @Nullable String expression, String fullUrl, JsonNode json) {
        String type = json.path("resourceType").asText();
        if (!TYPES.contains(type)) {
            String what = type.isEmpty() ? "holds no resource" : "a resource of type " + type + " is not taken";
            issues.add(new Place(label, requireNonNullElse(expression, "")), "", what + "; send only " + TYPES);
            return;
        }
        String name = json.hasNonNull("id") ? type + "/" + json.get("id").asText() : type;
        Place place = new Place(label + " (" + name + ")", requireNonNullElse(expression, type));
        issues.attempt(place, () -> items.add(new Item(place, fullUrl, resource((ObjectNode) json))));
    }

    private static Resource resource(ObjectNode json) {
        for (String modifier : List.of("modifierExtension", "implicitRules")) {
            if (json.findValue(modifier) != null) {
                throw new Refusal(modifier, "may change the meaning of the rest, and is not understood");
            }
        }
        // A narrative is of no use here, and would need an XML parser.
        json.findParents("div").forEach(narrative -> ((ObjectNode) narrative).remove("div"));
        try {
            return FhirJson.read(json);
        } catch (DataFormatException e) {
            throw new Refusal("", "is not valid FHIR R4: " + e.getMessage());
        } catch (RuntimeException e) {
            // HAPI meets a value of the wrong shape with exceptions of many kinds.
            throw new Refusal("", "is not valid FHIR R4");
        }
    }

    private static void requireFew(long resources) {
        if (resources == 0 || resources > MOST_RESOURCES) {
            throw new Refusal("", "must hold from 1 to " + MOST_RESOURCES + " resources");
        }
    }

    private static String text(byte[] body) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(body))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new Refusal("", "is not UTF-8");
        }
    }

    private static JsonNode tree(String text) {
        try {
            return STRICT.readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new Refusal(
                    "", "is not JSON that can be read" + (at == null ? "" : ", at character " + at.getCharOffset()));
        }
    }
}

package org.homerounds.sheets.registers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Choices;
import org.homerounds.sheets.cells.Marks;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.TimeWords;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.TableKind;

/** Turns the names in cells into the ids of other registers, adding the skills, services and vehicles that those lack. */
final class References {
    private static final String PLAIN_CARE = "Care";

    private final Map<TableKind, Catalogue> catalogues;
    private final Map<String, List<String>> needs;
    private final Remarks remarks;

    References(Map<TableKind, Catalogue> catalogues, Map<String, List<String>> needs, Remarks remarks) {
        this.catalogues = catalogues;
        this.needs = needs;
        this.remarks = remarks;
    }

    void ofEntry(Values values, Listed entry, TableKind kind) {
        replace(values, "skills", name -> skill(name, entry.rowOf("skills").orElseThrow()));
        for (String key : List.of("preferred_caregivers", "refused_caregivers")) {
            replace(
                    values,
                    key,
                    name -> of(TableKind.STAFF).find(name).map(References::id).orElse(name));
        }
        if (kind == TableKind.STAFF && values.get("vehicle").isTextual()) {
            Row row = entry.rowOf("vehicle").orElseThrow();
            remarks.read(row, "vehicle", cell -> vehicle(values.get("vehicle").asText(), row))
                    .ifPresent(id -> values.byKey().put("vehicle", id));
        }
    }

    /** A visit has no skills of its own, so one that needs more than its service gets a service of its own. */
    void ofVisit(Values values, Row row) {
        List<String> skills = row.get("skills").isEmpty()
                ? List.of()
                : remarks.read(row, "skills", Texts::readList).orElse(List.of()).stream()
                        .map(name -> skill(name, row))
                        .distinct()
                        .toList();
        if (values.get("service").isTextual() || !skills.isEmpty()) {
            String name = values.get("service").asText(row.get("skills"));
            ObjectNode service = service(name, skills, values, row, "service");
            List<String> lacking = skills.stream()
                    .filter(skill -> !skillsOf(service).contains(skill))
                    .toList();
            if (!lacking.isEmpty() && !needs.containsKey(id(service))) {
                List<String> all = Stream.concat(skillsOf(service).stream(), lacking.stream())
                        .toList();
                String variant = name + " (" + String.join(", ", lacking) + ")";
                ObjectNode own = of(TableKind.SERVICES)
                        .find(variant)
                        .orElseGet(() -> addService(variant, all, service.path("minutes"), row, "service"));
                values.byKey().put("service", own.path("id"));
            } else {
                values.byKey().put("service", service.path("id"));
            }
        }
        if (values.get("second_service").isTextual()) {
            values.byKey()
                    .put(
                            "second_service",
                            service(values.get("second_service").asText(), List.of(), values, row, "second_service")
                                    .path("id"));
        } else if (row.has("two_caregivers")) {
            remarks.read(row, "two_caregivers", References::isTwo)
                    .ifPresent(two -> values.byKey()
                            .put(
                                    "second_service",
                                    !two
                                            ? MissingNode.getInstance()
                                            : values.get("service").isTextual()
                                                    ? values.get("service")
                                                    : plainCare(values, row)));
        }
    }

    /** For a list that names no services. */
    JsonNode plainCare(Values values, Row row) {
        return service(PLAIN_CARE, List.of(), values, row, "service").path("id");
    }

    /** A new service needs what the planner has said, or else the skill of its own name. */
    void ofNewService(ObjectNode service, Row row, String column) {
        String name = service.path("name").asText(id(service));
        if (needs.containsKey(id(service))) {
            ArrayNode chosen = service.putArray("skills");
            requireNonNull(needs.get(id(service))).forEach(skill -> chosen.add(skill(skill, row)));
        } else if (service.path("skills").isEmpty() && !row.isExported()) {
            Optional<ObjectNode> namesake = of(TableKind.SKILLS).find(name);
            namesake.ifPresent(skill -> service.putArray("skills").add(id(skill)));
            if (namesake.isEmpty()) {
                remarks.notice(
                        row,
                        Cause.UNSKILLED_SERVICE,
                        column,
                        UnreadableCell.quote(name)
                                + " is no known service or skill, so anyone may be sent; if it needs one, fill in the skills");
            }
        }
    }

    /** A cell such as "Insulin + Wound care" is one visit, with the skills of both. */
    private ObjectNode service(String name, List<String> skills, Values values, Row row, String column) {
        Optional<ObjectNode> known = of(TableKind.SERVICES).find(name);
        if (known.isPresent()) {
            return known.get();
        }
        if (of(TableKind.SERVICES).isShared(name)) {
            remarks.fault(
                    row,
                    Cause.AMBIGUOUS,
                    column,
                    UnreadableCell.quote(name) + " is the name of several services; write the id of one");
        }
        Set<String> all = new LinkedHashSet<>(skills);
        double minutes = 0;
        for (String part : TimeWords.items(name)) {
            Optional<ObjectNode> service = of(TableKind.SERVICES).find(part);
            all.addAll(service.map(References::skillsOf)
                    .orElseGet(() -> of(TableKind.SKILLS).find(part).map(References::id).stream()
                            .toList()));
            minutes += service.map(found -> found.path("minutes").asDouble()).orElse(Double.NaN);
        }
        JsonNode length = values.get("minutes").isNumber() || Double.isNaN(minutes)
                ? values.get("minutes")
                : DoubleNode.valueOf(minutes);
        return addService(name, List.copyOf(all), length, row, column);
    }

    private ObjectNode addService(String name, List<String> skills, JsonNode minutes, Row row, String column) {
        if (!minutes.isNumber()) {
            remarks.fault(row, Cause.MISSING, "minutes", "is missing");
        }
        ObjectNode service = of(TableKind.SERVICES).add(name, row, column).put("minutes", minutes.asDouble());
        skills.forEach(service.putArray("skills")::add);
        ofNewService(service, row, column);
        return service;
    }

    private String skill(String name, Row row) {
        if (of(TableKind.SKILLS).find(name).isEmpty() && of(TableKind.SKILLS).isShared(name)) {
            remarks.fault(
                    row,
                    Cause.AMBIGUOUS,
                    "skills",
                    UnreadableCell.quote(name) + " is the name of several skills; write the id of one");
        }
        return id(of(TableKind.SKILLS)
                .find(name)
                .orElseGet(() -> of(TableKind.SKILLS).add(name, row, "skills")));
    }

    /** A car is what a caregiver with no vehicle has. */
    private JsonNode vehicle(String name, Row row) {
        Catalogue vehicles = of(TableKind.VEHICLES);
        return vehicles.find(name).map(vehicle -> vehicle.path("id")).orElseGet(() -> {
            String mode = Choices.MODES.read(name);
            return mode.equals("car")
                    ? MissingNode.getInstance()
                    : vehicles.add(name, row, "vehicle").put("mode", mode).path("id");
        });
    }

    private static boolean isTwo(String cell) {
        return cell.equals("2") || (!cell.equals("1") && Marks.read(cell));
    }

    private static void replace(Values values, String key, UnaryOperator<String> id) {
        if (values.get(key).isArray()) {
            ArrayNode ids = Json.object().arrayNode();
            values.get(key)
                    .valueStream()
                    .map(name -> id.apply(name.asText()))
                    .distinct()
                    .forEach(ids::add);
            values.byKey().put(key, ids);
        }
    }

    private Catalogue of(TableKind kind) {
        return requireNonNull(catalogues.get(kind));
    }

    private static List<String> skillsOf(ObjectNode service) {
        return service.path("skills").valueStream().map(JsonNode::asText).toList();
    }

    private static String id(ObjectNode entry) {
        return entry.path("id").asText();
    }
}

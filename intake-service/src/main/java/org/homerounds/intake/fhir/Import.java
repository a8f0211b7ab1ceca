package org.homerounds.intake.fhir;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Practitioner;
import org.hl7.fhir.r4.model.PractitionerRole;
import org.hl7.fhir.r4.model.Resource;
import org.hl7.fhir.r4.model.ServiceRequest;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.registers.Entry;
import org.homerounds.intake.registers.Register;
import org.jspecify.annotations.Nullable;

/** Works out what a delivery makes of a centre's entries and links. It stores nothing. */
final class Import {

    /** Names a patient or a caregiver. */
    record Target(Register<?> register, String id) {}

    /**
     * What came of one resource.
     *
     * @param created whether it was never taken before
     */
    record Receipt(Delivery.Item item, Link link, boolean created, List<String> warnings) {}

    /**
     * What a delivery is read against.
     *
     * @param now in the centre's time zone
     */
    record Setting(
            Function<Target, Optional<? extends Entry>> stored,
            Catalogue services,
            Catalogue skills,
            ZonedDateTime now) {}

    private final Setting setting;
    private final Links links;
    private final Map<Target, ObjectNode> entries = new LinkedHashMap<>();
    private final Map<UUID, Receipt> receipts = new LinkedHashMap<>();

    Import(Setting setting, List<Link> stored) {
        this.setting = setting;
        this.links = new Links(stored);
    }

    /** Drawn, and not made of an identifier, since ids stay in the audit trail after an erasure. */
    static String entryId(UUID link) {
        return "f" + link.toString().substring(24);
    }

    void take(List<Delivery.Item> items, Issues issues) {
        items.stream()
                .sorted(Comparator.comparing(
                        item -> Delivery.TYPES.indexOf(item.resource().fhirType())))
                .forEach(item -> issues.attempt(item.place(), () -> take(item)));
    }

    /** As they are to be stored, caregivers first. */
    Map<Target, ObjectNode> entries() {
        return entries;
    }

    Collection<Receipt> receipts() {
        return receipts.values();
    }

    private void take(Delivery.Item item) {
        List<String> warnings = new ArrayList<>();
        Resource resource = item.resource();
        Link link;
        if (resource instanceof Patient patient) {
            link = person(link(resource, patient.getIdentifier(), null), People.fields(patient), warnings);
        } else if (resource instanceof Practitioner practitioner) {
            link = person(link(resource, practitioner.getIdentifier(), null), People.fields(practitioner), warnings);
        } else if (resource instanceof PractitionerRole role) {
            link = role(role, warnings);
        } else {
            link = request((ServiceRequest) resource, warnings);
        }
        boolean created = links.ofEntry(link.type(), link.entry()).stream()
                .noneMatch(known -> known.id().equals(link.id()));
        receipts.put(
                link.id(),
                new Receipt(item, link, created, warnings.stream().distinct().toList()));
        links.put(link);
        if (!item.fullUrl().isEmpty()) {
            links.alias(item.fullUrl(), link);
        }
    }

    private Link person(Link link, ObjectNode fields, List<String> warnings) {
        ObjectNode entry = entry(link);
        JsonNode address = entry.path("address");
        Link next = give(link, fields);
        if (!address.isMissingNode() && !address.equals(entry.path("address"))) {
            // A place that a planner marked is that of the old address.
            entry.remove("location");
            entry.setAll(fields.deepCopy().retain("location"));
            if (entry.has("access")) {
                warnings.add("The address has changed. A planner should check how to get in.");
            }
        }
        return next;
    }

    private Link role(PractitionerRole role, List<String> warnings) {
        Link link =
                link(role, role.getIdentifier(), links.resolve("Practitioner", role.getPractitioner(), "practitioner"));
        List<JsonNode> held = entry(link).path("skills").valueStream().toList();
        Link next = give(link, Employment.fields(role, setting.skills, setting.now, warnings::add));
        ArrayNode skills = entry(link).withArrayProperty("skills");
        links.ofEntry(link.type(), link.entry()).stream()
                .filter(other -> !other.id().equals(link.id()))
                .flatMap(other -> other.given().path("skills").valueStream())
                .filter(skill -> held.contains(skill) && skills.valueStream().noneMatch(skill::equals))
                .forEachOrdered(skills::add);
        return next;
    }

    private Link request(ServiceRequest request, List<String> warnings) {
        String patient = links.resolve("Patient", request.getSubject(), "subject");
        if (Requests.isInForce(request)) {
            // Read before it is matched, so that a timing which cannot be expressed is told of whatever else is amiss.
            Timings.visits(request.getOccurrence(), setting.now.getZone());
            Link link = link(request, request.getIdentifier(), patient);
            return give(
                    link,
                    Requests.fields(request, link.given(), setting.services, setting.now.getZone(), warnings::add));
        }
        warnings.add("The request is " + request.getStatus().toCode() + ", so it calls for no more visits.");
        Link link = link(request, request.getIdentifier(), patient);
        return link.ended()
                ? link
                : link.giving(Requests.end(entry(link), link.given(), setting.now.toLocalDate()), true);
    }

    private Link give(Link link, ObjectNode fields) {
        Link next = link.giving(fields, false);
        Merge.into(entry(link), link.given(), next.given());
        return next;
    }

    private ObjectNode entry(Link link) {
        return entries.computeIfAbsent(
                new Target(link.register(), link.entry()),
                target -> setting.stored
                        .apply(target)
                        .map(entry -> Json.read(Json.write(entry), ObjectNode.class))
                        .orElseGet(() -> Json.object().put("id", target.id)));
    }

    /**
     * The resource's stored link under its present identifiers, or a new one.
     *
     * @param owner the entry that it belongs to; null if it is a person
     */
    private Link link(Resource resource, List<Identifier> identifiers, @Nullable String owner) {
        String type = resource.fhirType();
        String sourceId = resource.getIdElement().getIdPart();
        List<Link.Key> keys = Links.keys(identifiers);
        Link known = resource instanceof PractitionerRole && keys.isEmpty()
                ? links.ofEntry(type, requireNonNull(owner)).stream()
                        .filter(role -> Objects.equals(role.sourceId(), sourceId))
                        .findFirst()
                        .orElse(null)
                : identified(type, keys, sourceId);
        UUID id = known == null ? UUID.randomUUID() : known.id();
        String entry = Optional.ofNullable(owner)
                .or(() -> keys.stream()
                        .filter(key -> key.system().equals(Link.OWN_SYSTEM))
                        .map(Link.Key::value)
                        .findFirst())
                .orElse(known == null ? entryId(id) : known.entry());
        if (known == null) {
            return new Link(id, type, entry, sourceId, keys, Json.object(), false);
        }
        if (!entry.equals(known.entry())) {
            throw new Refusal("identifier", "was taken before for another person, and cannot move");
        }
        return new Link(
                id, type, entry, sourceId == null ? known.sourceId() : sourceId, keys, known.given(), known.ended());
    }

    private @Nullable Link identified(String type, List<Link.Key> keys, @Nullable String sourceId) {
        if (keys.isEmpty()) {
            throw new Refusal(
                    "identifier", "needs one with a system and a value, to be known by when it is sent again");
        }
        Link known = links.match(type, keys, sourceId).orElse(null);
        Receipt twin = known == null ? null : receipts.get(known.id());
        if (twin != null) {
            throw new Refusal(
                    "identifier", "is also that of " + twin.item.place().label());
        }
        return known;
    }
}

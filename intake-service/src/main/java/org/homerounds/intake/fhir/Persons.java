package org.homerounds.intake.fhir;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.HumanName;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Practitioner;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;
import org.homerounds.intake.http.Codes;
import org.homerounds.intake.registers.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A centre's patients or caregivers, as the records system knows them.
 *
 * @param type Patient or Practitioner
 * @param entries by their id in FHIR
 */
record Persons(String type, Map<String, Entry> entries, Links links) {

    static Persons of(String type, List<? extends Entry> register, Links links) {
        return new Persons(
                type, register.stream().collect(Collectors.toMap(entry -> idOf(entry.id()), entry -> entry)), links);
    }

    /** FHIR allows fewer ids than a register does. None of a register's begins with a hyphen. */
    static String idOf(String entry) {
        return entry.matches("[A-Za-z0-9.-]{1,64}")
                ? entry
                : "-" + Codes.digest(entry.getBytes(StandardCharsets.UTF_8));
    }

    /** @param id null for someone whom a day knows by name alone */
    Reference reference(@Nullable String id, @Nullable String name) {
        Reference reference = new Reference().setType(type).setDisplay(name);
        if (id == null || id.isBlank()) {
            return reference.hasDisplay() ? reference : reference.setDisplay("Unnamed");
        }
        reference.setIdentifier(identifiers(id).get(0));
        return entries.containsKey(idOf(id)) ? reference.setReference(type + "/" + idOf(id)) : reference;
    }

    /** The records system's own come first. */
    private List<Identifier> identifiers(String id) {
        return Stream.concat(
                        links.ofEntry(type, id).stream().flatMap(link -> link.identifiers().stream()),
                        Stream.of(new Link.Key(Link.OWN_SYSTEM, id)))
                .distinct()
                .map(key -> new Identifier().setSystem(key.system()).setValue(key.value()))
                .toList();
    }

    /** Enough for a reference to be followed. */
    Optional<Resource> read(String id) {
        return Optional.ofNullable(entries.get(id)).map(entry -> {
            List<Identifier> identifiers = identifiers(entry.id());
            List<HumanName> name = List.of(new HumanName().setText(entry.name()));
            Resource person = type.equals("Patient")
                    ? new Patient().setIdentifier(identifiers).setName(name).setActive(!entry.retired())
                    : new Practitioner()
                            .setIdentifier(identifiers)
                            .setName(name)
                            .setActive(!entry.retired());
            return person.setId(id);
        });
    }

    /** The id that days know someone by, from {@code Patient/id} or a bare id. */
    String referredTo(String reference) {
        String id = reference.replaceFirst("^(.*/)?" + type + "/", "");
        Entry entry = entries.get(id);
        return entry == null ? id : entry.id();
    }

    /** The same, from {@code system|value} or a bare value. */
    Stream<String> identifiedBy(String token) {
        Link.Key key = Link.Key.parse(token);
        if (key.system().equals(Link.OWN_SYSTEM)) {
            return Stream.of(key.value());
        }
        return entries.values().stream()
                .map(Entry::id)
                .filter(id -> identifiers(id).stream()
                        .anyMatch(known -> key.value().equals(known.getValue())
                                && (key.system().isEmpty() || key.system().equals(known.getSystem()))));
    }
}

package org.homerounds.intake.fhir;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Reference;
import org.jspecify.annotations.Nullable;

/** Finds what a resource or a reference stands for among a centre's links. In doubt it refuses: care must not go to the wrong person. */
final class Links {

    private static final Pattern LITERAL = Pattern.compile("(?:.*/)?(\\w+)/([^/?]+?)(?:/_history/[^/]+)?");

    private final Map<UUID, Link> byId = new HashMap<>();
    private final Map<List<Object>, Set<UUID>> byName = new HashMap<>();

    Links(List<Link> stored) {
        stored.forEach(this::put);
    }

    void put(Link link) {
        Link before = byId.put(link.id(), link);
        if (before != null) {
            names(before)
                    .forEach(name -> byName.getOrDefault(name, new HashSet<>()).remove(link.id()));
        }
        names(link).forEach(name -> name(name, link));
    }

    /** For the rest of this delivery. */
    void alias(String fullUrl, Link link) {
        name(List.of(link.type(), "url", fullUrl), link);
    }

    private void name(List<Object> name, Link link) {
        byName.computeIfAbsent(name, first -> new LinkedHashSet<>()).add(link.id());
    }

    private static Stream<List<Object>> names(Link link) {
        return Stream.of(
                        link.identifiers().stream().map(key -> List.<Object>of(link.type(), key)),
                        Stream.ofNullable(link.sourceId()).map(id -> List.<Object>of(link.type(), "id", id)),
                        Stream.of(List.<Object>of(link.type(), "entry", link.entry())))
                .flatMap(names -> names);
    }

    private List<Link> named(Object... name) {
        return byName.getOrDefault(List.of(name), Set.of()).stream()
                .map(id -> requireNonNull(byId.get(id)))
                .toList();
    }

    List<Link> ofEntry(String type, String entry) {
        return named(type, "entry", entry);
    }

    List<Link> with(String type, Link.Key key) {
        return key.system().equals(Link.OWN_SYSTEM) && !type.matches("PractitionerRole|ServiceRequest")
                ? ofEntry(type, key.value())
                : named(type, key);
    }

    static List<Link.Key> keys(List<Identifier> identifiers) {
        return identifiers.stream()
                .filter(identifier -> identifier.getSystem() != null && identifier.getValue() != null)
                .sorted(Comparator.comparing(identifier -> identifier.getUse() == Identifier.IdentifierUse.OLD))
                .map(identifier -> new Link.Key(identifier.getSystem(), identifier.getValue()))
                .distinct()
                .toList();
    }

    /** The link that shares one of these identifiers. */
    Optional<Link> match(String type, List<Link.Key> keys, @Nullable String sourceId) {
        List<Link> found = keys.stream()
                .flatMap(key -> with(type, key).stream())
                .distinct()
                .toList();
        if (found.size() > 1) {
            throw new Refusal("identifier", "matches more than one stored " + type + "; they cannot be merged here");
        }
        for (Link link : found) {
            // A household may share an insurance number. A number that is mended comes under the same id.
            Optional<Link.Key> other = link.identifiers().stream()
                    .filter(known -> keys.stream().anyMatch(key -> key.system().equals(known.system())))
                    .filter(known -> keys.stream()
                            .noneMatch(key -> key.system().equals(known.system())
                                    && link.identifiers().contains(key)))
                    .findFirst();
            if (other.isPresent() && (sourceId == null || !sourceId.equals(link.sourceId()))) {
                throw new Refusal(
                        "identifier",
                        "matches a stored " + type + " that has another id, and another value in "
                                + other.get().system());
            }
        }
        return found.stream().findFirst();
    }

    /** The id of the entry that a reference names. */
    String resolve(String type, Reference reference, String element) {
        Set<String> entries = Stream.concat(
                        literal(type, requireNonNullElse(reference.getReference(), "")).stream(),
                        keys(List.of(reference.getIdentifier())).stream().flatMap(key -> with(type, key).stream()))
                .map(Link::entry)
                .collect(Collectors.toSet());
        if (entries.size() != 1) {
            throw new Refusal(
                    element,
                    entries.isEmpty()
                            ? "names no " + type + " that this centre has been sent; send that first, or with it"
                            : "names more than one " + type + "; name it by an identifier");
        }
        return entries.iterator().next();
    }

    private List<Link> literal(String type, String reference) {
        List<Link> inBundle = named(type, "url", reference);
        if (!inBundle.isEmpty()) {
            return inBundle;
        }
        String conditional = type + "?identifier=";
        if (reference.startsWith(conditional)) {
            String token = reference.substring(conditional.length());
            boolean encoded = !token.contains("|") && token.matches("(?:[^%]++|%\\p{XDigit}{2})*+");
            return with(type, Link.Key.parse(encoded ? URLDecoder.decode(token, StandardCharsets.UTF_8) : token));
        }
        Matcher parts = LITERAL.matcher(reference);
        if (!parts.matches() || !parts.group(1).equals(type)) {
            return List.of();
        }
        // Ids that a planner chose, such as 1, could be anybody's in the records system.
        return Stream.concat(
                        named(type, "id", parts.group(2)).stream(),
                        ofEntry(type, parts.group(2)).stream()
                                .filter(link -> link.entry().equals(Import.entryId(link.id()))))
                .toList();
    }
}

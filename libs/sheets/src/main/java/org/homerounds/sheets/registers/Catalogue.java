package org.homerounds.sheets.registers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.homerounds.formats.json.Json;
import org.homerounds.sheets.Proposal;
import org.homerounds.sheets.cells.Cause;

/** One register's entries, stored and proposed, as cells may name them: by id, or by name in any spelling. */
final class Catalogue {
    private final Shape shape;
    private final Map<String, ObjectNode> byId = new HashMap<>();
    private final Map<String, Set<String>> idsByName = new HashMap<>();
    private final List<Proposal.Entry> proposed = new ArrayList<>();

    Catalogue(Shape shape, List<ObjectNode> stored) {
        this.shape = shape;
        stored.forEach(this::know);
    }

    /** Empty for a name that several in use share. */
    Optional<ObjectNode> find(String text) {
        if (byId.containsKey(text)) {
            return Optional.of(byId.get(text));
        }
        List<ObjectNode> all = idsByName.getOrDefault(Listed.nameKey(text, shape), Set.of()).stream()
                .map(id -> requireNonNull(byId.get(id)))
                .toList();
        List<ObjectNode> inUse =
                all.stream().filter(entry -> !entry.path("retired").asBoolean()).toList();
        return Optional.of(inUse.isEmpty() ? all : inUse)
                .filter(entries -> entries.size() == 1)
                .map(entries -> entries.get(0));
    }

    boolean isShared(String name) {
        return idsByName.getOrDefault(Listed.nameKey(name, shape), Set.of()).size() > 1;
    }

    void propose(Proposal.Entry entry) {
        proposed.add(entry);
        know(entry.document());
    }

    /** Adds an entry that a cell names, and that no sheet or register has. */
    ObjectNode add(String name, Row row, String column) {
        ObjectNode entry = Json.object()
                .put("id", Identities.unused(Identities.slug(name), new HashSet<>(byId.keySet())))
                .put("name", name);
        propose(new Proposal.Entry(
                shape.register(), entry, true, fault -> row.remark(Cause.INVALID, column, fault.message())));
        return entry;
    }

    /** Lets the file's own id for an entry stand for the stored one. */
    void alias(String name, String id) {
        if (!name.isEmpty()) {
            idsByName
                    .computeIfAbsent(Listed.nameKey(name, shape), first -> new HashSet<>())
                    .add(id);
        }
    }

    List<Proposal.Entry> proposed() {
        return proposed;
    }

    private void know(ObjectNode entry) {
        String id = entry.path("id").asText();
        byId.put(id, entry);
        alias(id, id);
        alias(entry.path("name").asText(), id);
    }
}

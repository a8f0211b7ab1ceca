package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.LockModeType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.json.Json;
import org.homerounds.formats.json.JsonDocument;
import org.homerounds.model.validation.Faults;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.storage.Database;

/**
 * Entries that are stored together or not at all. Each may name what is stored and what was put before it, so put
 * skills before services, and caregivers before patients. Every call blocks, but for {@link #store(Mutiny.Session)}.
 */
public final class RegisterBatch {
    private final Database database;
    private final String tenant;
    private final String centre;
    private final Map<Register<?>, Map<String, EntryRow>> stored = new HashMap<>();
    private final Map<Register<?>, Set<String>> ids = new HashMap<>();
    private final Map<Register<?>, Map<String, Entry>> changed = new LinkedHashMap<>();

    RegisterBatch(Database database, String tenant, String centre) {
        this.database = database;
        this.tenant = tenant;
        this.centre = centre;
    }

    /** As they were when the batch first looked, retired ones too. */
    public <T extends Entry> List<T> stored(Register<T> register) {
        return rows(register).values().stream().map(shelf(register)::entry).toList();
    }

    public <T extends Entry> Optional<T> stored(Register<T> register, String id) {
        return Optional.ofNullable(rows(register).get(id)).map(shelf(register)::entry);
    }

    /**
     * Reads an entry as a PUT would, and keeps it to be stored unless it is the stored one.
     *
     * @param faults of this entry alone; if it gets any, nothing is kept, and the caller must not store the batch
     * @return it as it will be stored
     */
    public <T extends Entry> T put(Register<T> register, JsonNode document, Faults faults) {
        T read = register.reader()
                .apply(JsonDocument.parse(Json.write(document), faults), new EntryForm(faults, this::ids));
        ids(register).add(read.id());
        if (!faults.all().isEmpty()) {
            return read;
        }
        T before = stored(register, read.id()).orElse(null);
        T entry = register.type().cast(read.inPlaceOf(before));
        changed.computeIfAbsent(register, first -> new LinkedHashMap<>())
                .compute(entry.id(), (id, earlier) -> entry.equals(before) ? null : entry);
        return entry;
    }

    public void store() {
        database.await(tenant, this::store);
    }

    /** Within the caller's transaction. Fails with a 409 problem if one of its entries was stored since it was read. */
    public Uni<Void> store(Mutiny.Session session) {
        Uni<Void> all = Uni.createFrom().voidItem();
        for (Map.Entry<Register<?>, Map<String, Entry>> each : changed.entrySet()) {
            all = all.chain(() -> store(session, each.getKey(), each.getValue()));
        }
        return all;
    }

    private Uni<Void> store(Mutiny.Session session, Register<?> register, Map<String, Entry> entries) {
        if (entries.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        Shelf<?> shelf = shelf(register);
        Map<String, EntryRow> seen = requireNonNull(stored.get(register));
        List<Entry> added = entries.values().stream()
                .filter(entry -> !seen.containsKey(entry.id()))
                .toList();
        return shelf.select(session, "and code in :codes order by code")
                .setParameter("codes", entries.keySet())
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList()
                .invoke(rows -> {
                    require(rows.size() + added.size() == entries.size());
                    for (EntryRow row : rows) {
                        EntryRow before = seen.get(row.code);
                        require(before != null && before.revision.equals(row.revision));
                        row.replace(requireNonNull(entries.get(row.code)));
                    }
                })
                .chain(() -> shelf.insertNew(session, added))
                .invoke(inserted -> require(inserted == added.size()))
                .replaceWithVoid();
    }

    private static void require(boolean unchanged) {
        if (!unchanged) {
            throw new ProblemException(409, "The registers changed meanwhile, so nothing was stored. Try again.");
        }
    }

    private Set<String> ids(Register<?> register) {
        return ids.computeIfAbsent(
                register, first -> new HashSet<>(rows(register).keySet()));
    }

    private Map<String, EntryRow> rows(Register<?> register) {
        return stored.computeIfAbsent(register, first -> {
            Map<String, EntryRow> rows = new LinkedHashMap<>();
            database.await(
                            tenant,
                            session -> shelf(register)
                                    .select(session, "order by words")
                                    .getResultList())
                    .forEach(row -> rows.put(row.code, row));
            return rows;
        });
    }

    private <T extends Entry> Shelf<T> shelf(Register<T> register) {
        return register.of(tenant, centre);
    }
}

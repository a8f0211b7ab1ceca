package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.formats.json.JsonDocument;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.intake.http.Precondition;
import org.homerounds.model.validation.Faults;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Stores and finds entries. Every call blocks. */
@Singleton
public class Registers {
    private final Database database;

    Registers(Database database) {
        this.database = database;
    }

    /**
     * What a list is narrowed to.
     *
     * @param ids null for any
     */
    record Filter(String words, boolean retired, @Nullable Set<String> ids) {}

    /** An entry as stored, and whether this write made it. */
    record Stored(EntryRow row, boolean created) {}

    /** Retired ones too, in order of name. */
    public <T extends Entry> List<T> all(Shelf<T> shelf) {
        return database
                .await(
                        shelf.tenant(),
                        session -> shelf.select(session, "order by words").getResultList())
                .stream()
                .map(shelf::entry)
                .toList();
    }

    public RegisterBatch batch(String tenant, String centre) {
        return new RegisterBatch(database, tenant, centre);
    }

    public CentreEntry centre(String tenant, String id) {
        Shelf<CentreEntry> shelf = Register.CENTRES.of(tenant);
        return shelf.entry(find(shelf, id).orElseThrow(Centres::unknown));
    }

    public <T extends Entry> Optional<T> entry(Shelf<T> shelf, String id) {
        return find(shelf, id).map(shelf::entry);
    }

    Optional<EntryRow> find(Shelf<?> shelf, String id) {
        return Optional.ofNullable(
                database.await(shelf.tenant(), session -> shelf.find(session, id, LockModeType.NONE)));
    }

    Page<Entry> list(Shelf<?> shelf, Filter filter, Paging paging) {
        String rest =
                "and retired = :retired and locate(:words, words) > 0 and (:any = true or code in :ids) order by words";
        Page<EntryRow> rows = database.await(
                shelf.tenant(),
                session -> paging.fetch(shelf.select(session, rest)
                        .setParameter("retired", filter.retired())
                        .setParameter("words", SearchWords.fold(filter.words()))
                        .setParameter("any", filter.ids() == null)
                        .setParameter("ids", requireNonNullElse(filter.ids(), Set.of()))));
        return new Page<>(rows.items().stream().<Entry>map(shelf::entry).toList(), rows.nextOffset());
    }

    Stored store(Shelf<?> shelf, String id, byte[] body, Precondition precondition) {
        Entry entry = read(shelf, id, body);
        return database.await(
                shelf.tenant(),
                session -> shelf.insertIfNew(session, entry)
                        .chain(created -> shelf.find(session, id, LockModeType.PESSIMISTIC_WRITE)
                                .map(row -> {
                                    precondition.check(created ? null : row.entityTag());
                                    row.replace(entry.inPlaceOf(created ? null : shelf.entry(row)));
                                    return new Stored(row, created);
                                })));
    }

    private Entry read(Shelf<?> shelf, String id, byte[] body) {
        Faults faults = new Faults();
        EntryForm form = new EntryForm(
                faults,
                other -> all(other.of(shelf.tenant(), shelf.centre())).stream()
                        .map(Entry::id)
                        .collect(Collectors.toSet()));
        Entry entry = shelf.register().reader().apply(JsonDocument.parse(body, faults), form);
        if (!entry.id().equals(id)) {
            faults.add("id", "is \"" + entry.id() + "\" but the address says \"" + id + "\"");
        }
        faults.throwIfAny();
        return entry;
    }
}

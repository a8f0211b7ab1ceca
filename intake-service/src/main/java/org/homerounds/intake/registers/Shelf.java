package org.homerounds.intake.registers;

import io.smallrye.mutiny.Uni;
import jakarta.persistence.LockModeType;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.json.Json;

/** One register of one centre or tenant. */
public record Shelf<T extends Entry>(String tenant, String centre, Register<T> register) {
    static final String WHOLE_TENANT = "";

    /** Starts a query on this shelf's rows, which {@code rest} may narrow and order. */
    Mutiny.SelectionQuery<EntryRow> select(Mutiny.Session session, String rest) {
        return session.createSelectionQuery(
                        "from EntryRow where tenant = :tenant and register = :register and centre = :centre " + rest,
                        EntryRow.class)
                .setParameter("tenant", tenant)
                .setParameter("register", register.name())
                .setParameter("centre", centre);
    }

    /** Null if there is no such entry. */
    Uni<EntryRow> find(Mutiny.Session session, String id, LockModeType lock) {
        return select(session, "and code = :code")
                .setParameter("code", id)
                .setLockMode(lock)
                .getSingleResultOrNull();
    }

    /** Says whether it inserted. */
    Uni<Boolean> insertIfNew(Mutiny.Session session, Entry entry) {
        return session.createNativeQuery("""
                        insert into register_entry (id, revision, tenant, centre, register, code, retired, words, document)
                        values (gen_random_uuid(), gen_random_uuid(), ?1, ?2, ?3, ?4, ?5, ?6, ?7) on conflict do nothing
                        """)
                .setParameter(1, tenant)
                .setParameter(2, centre)
                .setParameter(3, register.name())
                .setParameter(4, entry.id())
                .setParameter(5, entry.retired())
                .setParameter(6, SearchWords.of(entry))
                .setParameter(7, Json.write(entry))
                .executeUpdate()
                .map(rows -> rows > 0);
    }

    /** Says whether there was such an entry. Only an erasure deletes one. */
    public Uni<Boolean> delete(Mutiny.Session session, String id) {
        return find(session, id, LockModeType.PESSIMISTIC_WRITE)
                .chain(row -> row == null
                        ? Uni.createFrom().item(false)
                        : session.remove(row).replaceWith(true));
    }

    T entry(EntryRow row) {
        return Json.read(row.document, register.type());
    }
}

package org.homerounds.intake.registers;

import io.smallrye.mutiny.Uni;
import jakarta.persistence.LockModeType;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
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
        return insertNew(session, List.of(entry)).map(rows -> rows > 0);
    }

    /** In one statement. Says how many of them were new. */
    Uni<Integer> insertNew(Mutiny.Session session, List<Entry> entries) {
        List<List<Object>> rows = entries.stream()
                .map(entry -> List.<Object>of(
                        entry.id(),
                        entry.retired(),
                        hex(SearchWords.of(entry).getBytes(StandardCharsets.UTF_8)),
                        hex(Json.write(entry))))
                .toList();
        return session.createNativeQuery("""
                insert into register_entry (id, revision, tenant, centre, register, code, retired, words, document)
                select gen_random_uuid(), gen_random_uuid(), ?1, ?2, ?3, e ->> 0, cast(e ->> 1 as boolean),
                    convert_from(decode(e ->> 2, 'hex'), 'UTF8'), decode(e ->> 3, 'hex')
                from json_array_elements(cast(convert_from(?4, 'UTF8') as json)) as e on conflict do nothing
                """)
                .setParameter(1, tenant)
                .setParameter(2, centre)
                .setParameter(3, register.name())
                .setParameter(4, Json.write(rows))
                .executeUpdate();
    }

    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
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

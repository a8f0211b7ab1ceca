package org.homerounds.intake.fhir;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.json.Json;
import org.homerounds.platform.problems.ProblemException;

/** A stored {@link Link}. Each method works within the caller's transaction. */
@Entity
@Table(name = "fhir_link")
public class LinkRow {

    private static final String OF_CENTRE = "from LinkRow where tenant = :tenant and centre = :centre";
    private static final String OF_PATIENT = OF_CENTRE + " and register = 'patients' and entry = :entry";

    @Id
    UUID id;

    String tenant;
    String centre;
    String register;
    String entry;
    byte[] document;

    LinkRow() {}

    private LinkRow(String tenant, String centre, Link link) {
        this.id = link.id();
        this.tenant = tenant;
        this.centre = centre;
        this.register = link.register().name();
        this.entry = link.entry();
        this.document = Json.write(link);
    }

    /** Not yet parsed, which is too slow for an event loop. */
    static Uni<List<LinkRow>> of(Mutiny.Session session, String tenant, String centre) {
        return session.createSelectionQuery(OF_CENTRE + " order by id", LinkRow.class)
                .setParameter("tenant", tenant)
                .setParameter("centre", centre)
                .getResultList();
    }

    Link link() {
        return Json.read(document, Link.class);
    }

    /**
     * Fails with a 409 problem if the centre's links are no longer those that were read.
     *
     * @param changed the new ones too
     */
    static Uni<Void> store(
            Mutiny.Session session, String tenant, String centre, List<LinkRow> read, Collection<Link> changed) {
        Map<UUID, LinkRow> next = new HashMap<>();
        changed.forEach(link -> next.put(link.id(), new LinkRow(tenant, centre, link)));
        return lock(session, tenant, centre)
                .chain(() -> of(session, tenant, centre))
                .chain(rows -> {
                    if (rows.size() != read.size()
                            || !IntStream.range(0, rows.size())
                                    .allMatch(i -> Arrays.equals(rows.get(i).document, read.get(i).document))) {
                        throw new ProblemException(
                                409, "The registers changed meanwhile, so nothing was stored. Try again.");
                    }
                    for (LinkRow row : rows) {
                        row.document = requireNonNullElse(next.remove(row.id), row).document;
                    }
                    return session.persistAll(next.values().toArray());
                });
    }

    public static Uni<List<Link>> ofPatient(Mutiny.Session session, String tenant, String centre, String patient) {
        return session.createSelectionQuery(OF_PATIENT + " order by id", LinkRow.class)
                .setParameter("tenant", tenant)
                .setParameter("centre", centre)
                .setParameter("entry", patient)
                .getResultList()
                .map(rows -> rows.stream().map(LinkRow::link).toList());
    }

    public static Uni<Integer> erase(Mutiny.Session session, String tenant, String centre, String patient) {
        return lock(session, tenant, centre)
                .chain(() -> session.createMutationQuery("delete " + OF_PATIENT)
                        .setParameter("tenant", tenant)
                        .setParameter("centre", centre)
                        .setParameter("entry", patient)
                        .executeUpdate());
    }

    /** Orders a centre's imports and erasures. The centre's own lock would make phones wait for a large import. */
    private static Uni<String> lock(Mutiny.Session session, String tenant, String centre) {
        return session.createSelectionQuery("select cast(pg_advisory_xact_lock(hashtext(?1)) as String)", String.class)
                .setParameter(1, "fhir/" + tenant + "/" + centre)
                .getSingleResult();
    }
}

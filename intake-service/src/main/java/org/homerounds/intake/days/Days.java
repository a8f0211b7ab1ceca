package org.homerounds.intake.days;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.intake.http.Precondition;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Stores and finds days. */
@Singleton
public class Days {
    private static final String OF_DAY = "tenant = :tenant and centre = :centre and date = :date";
    private static final String SUMMARIES =
            "select centre, date, id, visits, caregivers, storedAt from DayRevision where tenant = :tenant and latest";

    private final Database database;

    Days(Database database) {
        this.database = database;
    }

    /** The outcome of a write. */
    public record Stored(DayRevision revision, boolean created) {
        public Response response() {
            return Response.status(created ? 201 : 200)
                    .header("ETag", revision.entityTag())
                    .entity(revision.summary())
                    .build();
        }
    }

    /** Storing the same day again keeps its revision. The caller holds the centre's lock. */
    static Uni<Stored> replace(Mutiny.Session session, DayRevision next, Precondition precondition) {
        return latestOrNull(session, next.key()).chain(previous -> replace(session, previous, next, precondition));
    }

    static Uni<Void> replaceUsual(Mutiny.Session session, DayRevision next) {
        return session.createMutationQuery("delete from DayRevision where " + OF_DAY + " and usual")
                .setParameter("tenant", next.tenant)
                .setParameter("centre", next.centre)
                .setParameter("date", next.date)
                .executeUpdate()
                .chain(() -> session.persist(next));
    }

    public Uni<DayRevision> latest(DayKey key) {
        return latestOrNull(key).onItem().ifNull().failWith(() -> ProblemException.notFound("day"));
    }

    public static Uni<UUID> latestIdOrNull(Mutiny.Session session, DayKey key) {
        return idOrNull(session, key, "latest");
    }

    static Uni<UUID> usualIdOrNull(Mutiny.Session session, DayKey key) {
        return idOrNull(session, key, "usual");
    }

    private static Uni<UUID> idOrNull(Mutiny.Session session, DayKey key, String flag) {
        return key.bind(session.createSelectionQuery(
                        "select id from DayRevision where " + OF_DAY + " and " + flag, UUID.class))
                .getSingleResultOrNull();
    }

    Uni<DayRevision> latestOrNull(DayKey key) {
        return database.transaction(key.tenant(), session -> latestOrNull(session, key));
    }

    /** What {@link #visitIds} selects. */
    public record Held(LocalDate date, byte[] visitIds) {}

    /** Blocks. By date, the visits that the registers gave a day, or those of its list if it was not filled from them. */
    public Map<LocalDate, Set<String>> visitIds(String tenant, String centre, LocalDate first, LocalDate last) {
        String query = """
                select date, visitIds from DayRevision where tenant = ?1 and centre = ?2 and date between ?3 and ?4
                and (latest or usual) and visitIds is not null order by usual""";
        Map<LocalDate, Set<String>> ids = new HashMap<>();
        database.await(
                        tenant,
                        session -> session.createSelectionQuery(query, Held.class)
                                .setParameter(1, tenant)
                                .setParameter(2, centre)
                                .setParameter(3, first)
                                .setParameter(4, last)
                                .getResultList())
                .forEach(day -> ids.put(day.date(), Set.copyOf(List.of(Json.read(day.visitIds(), String[].class)))));
        return ids;
    }

    /** The days of one date, by centre. */
    public Uni<List<DaySummary>> onDate(String tenant, LocalDate date) {
        return database.transaction(
                tenant,
                session -> session.createSelectionQuery(SUMMARIES + " and date = :date", DaySummary.class)
                        .setParameter("tenant", tenant)
                        .setParameter("date", date)
                        .getResultList());
    }

    /** Every revision of a centre's days, the earliest first. */
    public static Uni<List<UUID>> revisionIds(Mutiny.Session session, String tenant, String centre) {
        return session.createSelectionQuery(
                        "select id from DayRevision where tenant = :tenant and centre = :centre order by date, storedAt",
                        UUID.class)
                .setParameter("tenant", tenant)
                .setParameter("centre", centre)
                .getResultList();
    }

    public Uni<DayRevision> revision(String tenant, UUID id) {
        return database.transaction(
                tenant,
                session -> session.createSelectionQuery(
                                "from DayRevision where tenant = :tenant and id = :id", DayRevision.class)
                        .setParameter("tenant", tenant)
                        .setParameter("id", id)
                        .getSingleResult());
    }

    Uni<Page<DaySummary>> list(String tenant, String centre, Paging paging) {
        return database.transaction(
                tenant,
                session -> paging.fetch(session.createSelectionQuery(
                                SUMMARIES + " and centre = :centre order by date desc", DaySummary.class)
                        .setParameter("tenant", tenant)
                        .setParameter("centre", centre)));
    }

    private static Uni<Stored> replace(
            Mutiny.Session session, @Nullable DayRevision previous, DayRevision next, Precondition precondition) {
        precondition.check(previous == null ? null : previous.entityTag());
        if (previous != null) {
            if (Arrays.equals(previous.document, next.document)) {
                return Uni.createFrom().item(new Stored(previous, false));
            }
            previous.latest = false;
        }
        // Hibernate would insert before it updates, and only one revision may be the latest.
        return session.flush().chain(() -> session.persist(next)).replaceWith(new Stored(next, previous == null));
    }

    private static Uni<DayRevision> latestOrNull(Mutiny.Session session, DayKey key) {
        return key.bind(session.createSelectionQuery(
                        "from DayRevision where " + OF_DAY + " and latest", DayRevision.class))
                .getSingleResultOrNull();
    }
}

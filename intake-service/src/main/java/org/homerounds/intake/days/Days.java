package org.homerounds.intake.days;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.json.DayJson;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.intake.http.Precondition;
import org.homerounds.intake.registers.Centres;
import org.homerounds.model.day.Day;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Stores and finds days. */
@Singleton
public class Days {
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

    /** Stores a day whole or not at all. Storing the same day again keeps its revision. */
    public Uni<Stored> store(Caller caller, DayKey key, Day day, Precondition precondition) {
        DayRevision next = new DayRevision(key, day, DayJson.write(day));
        return database.transaction(key.tenant(), session -> {
            Uni<?> created = caller.isAdmin()
                    ? Centres.createIfNew(session, key.tenant(), day)
                    : Uni.createFrom().voidItem();
            return created.chain(() -> Centres.lock(session, key.tenant(), key.centre()))
                    .chain(() -> latestOrNull(session, key))
                    .chain(previous -> replace(session, previous, next, precondition));
        });
    }

    public Uni<DayRevision> latest(DayKey key) {
        return latestOrNull(key).onItem().ifNull().failWith(() -> ProblemException.notFound("day"));
    }

    /** Fails with a 404 problem where there is no such day. */
    public static Uni<UUID> latestId(Mutiny.Session session, DayKey key) {
        return key.bind(session.createSelectionQuery(
                        "select id from DayRevision where tenant = :tenant and centre = :centre and date = :date and latest",
                        UUID.class))
                .getSingleResultOrNull()
                .onItem()
                .ifNull()
                .failWith(() -> ProblemException.notFound("day"));
    }

    Uni<DayRevision> latestOrNull(DayKey key) {
        return database.transaction(key.tenant(), session -> latestOrNull(session, key));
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
                        "from DayRevision where tenant = :tenant and centre = :centre and date = :date and latest",
                        DayRevision.class))
                .getSingleResultOrNull();
    }
}

package org.homerounds.intake.audit;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.platform.audit.Access;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Keeps who read, exported, changed or erased what. */
@Singleton
public class AuditTrail {
    /** A line, as the API gives it. */
    public record Line(
            Instant at,
            String user,
            Access.Action action,
            String method,
            String path,
            @Nullable Integer status) {
        @JsonProperty
        public Outcome outcome() {
            return Outcome.of(status);
        }
    }

    /** What a search is narrowed to. An empty user or path, or no outcome, stands for any. */
    record Filter(
            String user,
            List<Access.Action> actions,
            @Nullable Outcome outcome,
            String path,
            Instant from,
            Instant until) {}

    private record Reading(String tenant, Access access) {}

    private final Database database;
    /** A page polls a plan every second, which would bury everything else. */
    private final Cache<Reading, Boolean> justRead = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(1))
            .maximumSize(50_000)
            .build();

    AuditTrail(Database database) {
        this.database = database;
    }

    /** Notes a request that changed nothing. The same read within a minute is noted once. */
    Uni<Void> note(String tenant, Access access) {
        Reading reading = new Reading(tenant, access);
        if (access.action() == Access.Action.READ && justRead.getIfPresent(reading) != null) {
            return Uni.createFrom().voidItem();
        }
        return begin(tenant, access).invoke(() -> justRead.put(reading, true)).replaceWithVoid();
    }

    /** Notes a change before it is made, so that no crash can leave one unrecorded. */
    Uni<AuditRow> begin(String tenant, Access access) {
        AuditRow row = new AuditRow(tenant, access);
        return database.transaction(tenant, session -> session.persist(row).replaceWith(row));
    }

    Uni<Void> finish(AuditRow row, int status) {
        return database.transaction(
                        row.tenant,
                        session -> session.createMutationQuery(
                                        "update AuditRow set status = :status where tenant = :tenant and id = :id")
                                .setParameter("status", status)
                                .setParameter("tenant", row.tenant)
                                .setParameter("id", row.id)
                                .executeUpdate())
                .replaceWithVoid();
    }

    Uni<Page<Line>> search(String tenant, Filter filter, Paging paging) {
        String query = """
                select a.at, a.account, a.action, a.method, a.path, a.status from AuditRow a
                where a.tenant = :tenant and a.at >= :from and a.at < :until and a.action in :actions
                and coalesce(a.status, 0) between :least and :most
                and (:user = '' or a.account = :user) and locate(:path, a.path) > 0 order by a.at desc, a.id""";
        Outcome outcome = filter.outcome();
        return database.transaction(
                tenant,
                session -> paging.fetch(session.createSelectionQuery(query, Line.class)
                        .setParameter("tenant", tenant)
                        .setParameter("from", filter.from())
                        .setParameter("until", filter.until())
                        .setParameter("actions", filter.actions())
                        .setParameter("least", outcome == null ? 0 : outcome.least)
                        .setParameter("most", outcome == null ? Integer.MAX_VALUE : outcome.most)
                        .setParameter("user", filter.user())
                        .setParameter("path", filter.path())));
    }
}

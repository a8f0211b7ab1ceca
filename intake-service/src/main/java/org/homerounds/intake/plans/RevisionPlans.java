package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.intake.outbox.OutboxRow;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Plan;
import org.homerounds.platform.events.Envelope;
import org.homerounds.platform.events.PlanErased;
import org.homerounds.platform.events.PlanKey;
import org.jspecify.annotations.Nullable;

/** The plans that were made of some revisions of days, for export and erasure within the caller's transaction. */
public final class RevisionPlans {
    /**
     * A plan, with what a patient's export or erasure needs of it.
     *
     * @param result null if none was found
     * @param found where visits were found that have only an address, by index
     */
    public record Held(PlanSummary summary, @Nullable Plan result, Map<Integer, Location> found) {}

    private RevisionPlans() {}

    public static Uni<List<Held>> of(Mutiny.Session session, String tenant, UUID revision) {
        return session.createSelectionQuery(
                        "from PlanRow where tenant = :tenant and dayRevision = :revision and origin <> WEEK order by requestedAt",
                        PlanRow.class)
                .setParameter("tenant", tenant)
                .setParameter("revision", revision)
                .getResultList()
                .map(rows -> rows.stream()
                        .map(row -> new Held(PlanSummary.of(row), row.plan().orElse(null), row.found()))
                        .toList());
    }

    /** Deletes a revision and its plans, each with the event that has the other services delete their copies. */
    public static Uni<Void> eraseWithRevision(Mutiny.Session session, String tenant, UUID revision) {
        return session.createSelectionQuery(
                        "select tenant, id from PlanRow where tenant = :tenant and dayRevision = :revision",
                        PlanKey.class)
                .setParameter("tenant", tenant)
                .setParameter("revision", revision)
                .getResultList()
                .chain(plans -> session.persistAll(plans.stream()
                        .map(key -> new OutboxRow(Envelope.of(key, new PlanErased(), null)))
                        .toArray()))
                .chain(() -> delete(session, "PlanRow where dayRevision", tenant, revision))
                .chain(() -> delete(session, "DayRevision where id", tenant, revision))
                .replaceWithVoid();
    }

    private static Uni<Integer> delete(Mutiny.Session session, String rows, String tenant, UUID revision) {
        return session.createMutationQuery("delete from " + rows + " = :revision and tenant = :tenant")
                .setParameter("tenant", tenant)
                .setParameter("revision", revision)
                .executeUpdate();
    }
}

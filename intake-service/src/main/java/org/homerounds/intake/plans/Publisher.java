package org.homerounds.intake.plans;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.homerounds.intake.marks.Mark;
import org.homerounds.intake.marks.Marks;
import org.homerounds.intake.registers.Centres;
import org.homerounds.model.change.Changes;
import org.homerounds.model.plan.Plan;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Makes a plan its day's published one, in place of any other. */
@Singleton
class Publisher {
    private final Database database;

    Publisher(Database database) {
        this.database = database;
    }

    /** @param anyway even if it breaks rules, or would have a visit made twice */
    Uni<Void> publish(PlanRow row, boolean anyway) {
        row.requireDone();
        Plan plan = row.plan().orElseThrow();
        if (!anyway && !plan.brokenRules().isEmpty()) {
            throw new ProblemException(409, "This plan breaks rules. Mend it, or publish it anyway.");
        }
        Map<String, String> makers = new HashMap<>();
        Changes.bookings(plan).forEach((visit, booking) -> makers.put(visit, booking.caregiver()));
        plan.unvisited().forEach(left -> makers.put(left.visit(), ""));
        return database.transaction(
                row.tenant,
                session -> Centres.lock(session, row.tenant, row.centre)
                        .chain(() -> Marks.of(session, row.day()))
                        .invoke(marks -> marks.stream()
                                .filter(mark -> !anyway)
                                .forEach(mark -> requireKept(mark, makers.get(mark.visit()))))
                        .chain(() -> PlanStore.published(session, row.day()))
                        .invoke(previous -> {
                            if (previous != null && !previous.id.equals(row.id)) {
                                previous.publishedAt = null;
                            }
                        })
                        .call(session::flush)
                        .chain(() -> PlanStore.select(session, row.key()).getSingleResult())
                        .invoke(stored -> stored.publishedAt = requireNonNullElse(stored.publishedAt, Instant.now()))
                        .replaceWithVoid());
    }

    /** @param maker empty if the plan leaves the visit out; null if it is no longer in the day */
    private static void requireKept(Mark mark, @Nullable String maker) {
        if (maker != null && !maker.equals(mark.caregiver())) {
            throw new ProblemException(
                    409,
                    mark.caregiver() + " has marked " + mark.visit()
                            + " done, which this plan does not know. Replan from the published plan, or publish it anyway.");
        }
    }
}

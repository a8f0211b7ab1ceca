package org.homerounds.intake.plans;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.homerounds.intake.days.DayRevision;
import org.homerounds.intake.days.Days;
import org.homerounds.intake.outbox.OutboxRelay;
import org.homerounds.intake.outbox.OutboxRow;
import org.homerounds.intake.outbox.Pump;
import org.homerounds.model.day.Day;
import org.homerounds.platform.events.Event;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.events.SolveResult;
import org.homerounds.platform.problems.Outages;
import org.homerounds.storage.Database;
import org.jboss.logging.Logger;

/**
 * Hands plans to the workers, a few at a time and an equal number for each tenant. Kafka serves in order of arrival, so
 * a flood has to wait here, where another tenant's plan can pass it.
 */
@Singleton
public class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);

    /** Each tenant's oldest waiting plans, up to its share or two; and those whose records seem to be lost. */
    private static final String DUE = """
            select r.tenant, r.plan from (
                select tenant as tenant, id as plan, requestedAt as requested, updatedAt as updated, dispatchedAt as dispatched,
                    row_number() over (
                        partition by tenant order by case when dispatchedAt is null then 1 else 0 end, requestedAt) as place
                from PlanRow where %1$s) r
            where (r.dispatched is null and r.place <= greatest(
                    2L, cast(?1 as Long) / (select greatest(1L, count(distinct o.tenant)) from PlanRow o where o.%1$s)))
                or (r.dispatched is not null and greatest(r.dispatched, r.updated) < ?2)
            order by r.place, r.requested""".formatted(PlanStore.UNFINISHED);

    private final Database database;
    private final Days days;
    private final OutboxRelay relay;
    private final Briefing briefing;
    private final int atOnce;
    private final Duration resendAfter;
    private final Pump pump = new Pump("dispatcher", this::dispatchDue);

    Dispatcher(
            Database database,
            Days days,
            OutboxRelay relay,
            Briefing briefing,
            @ConfigProperty(name = "homerounds.plans-at-once") int atOnce,
            @ConfigProperty(name = "homerounds.resend-after") Duration resendAfter) {
        this.database = database;
        this.days = days;
        this.relay = relay;
        this.briefing = briefing;
        this.atOnce = atOnce;
        this.resendAfter = resendAfter;
    }

    /** Says that a plan was asked for or has ended. */
    void nudge() {
        pump.nudge();
    }

    void start(@Observes StartupEvent event) {
        pump.start();
    }

    void stop(@Observes ShutdownEvent event) {
        pump.stop();
    }

    private boolean dispatchDue() {
        List<PlanKey> due = database.awaitAcrossTenants(session -> session.createSelectionQuery(DUE, PlanKey.class)
                .setParameter(1, (long) atOnce)
                .setParameter(2, Instant.now().minus(resendAfter))
                .getResultList());
        due.forEach(this::dispatch);
        return false;
    }

    private void dispatch(PlanKey key) {
        PlanRow seen = database.await(
                key.tenant(), session -> PlanStore.select(session, key).getSingleResultOrNull());
        if (seen == null
                || (seen.dispatchedAt != null
                        && seen.dispatchedAt.plus(resendAfter).isAfter(Instant.now()))) {
            return;
        }
        OutboxRow event = seen.event(firstEvent(seen));
        database.await(
                key.tenant(),
                session -> PlanStore.select(session, key)
                        .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                        .getSingleResultOrNull()
                        .chain(row -> {
                            // Another replica may have been quicker.
                            if (row == null
                                    || row.status.hasEnded()
                                    || !Objects.equals(row.dispatchedAt, seen.dispatchedAt)) {
                                return Uni.createFrom().voidItem();
                            }
                            row.familiarity = seen.familiarity;
                            row.surroundings = seen.surroundings;
                            row.dispatch();
                            return session.persist(event);
                        }));
        relay.nudge();
    }

    /** A day that cannot be read fails its own plan, and does not block those behind it. */
    private Event firstEvent(PlanRow plan) {
        if (plan.origin == Origin.WEEK) {
            return briefing.weekList(plan)
                    .<Event>map(list -> list)
                    .orElse(new SolveResult.Failed("The search has ended."));
        }
        DayRevision revision =
                days.revision(plan.tenant, plan.dayRevision).await().indefinitely();
        Day day;
        try {
            day = revision.day();
        } catch (RuntimeException e) {
            LOG.errorf(Outages.withoutMessages(e), "Cannot read the day of plan %s", plan.key());
            return new SolveResult.Failed("The stored day cannot be read. Store it again, then plan again.");
        }
        // The request was checked too, but the day may have changed between that and its queueing.
        return Briefing.suits(plan.order(), day)
                ? briefing.dayList(day, plan)
                : new SolveResult.Failed(Briefing.unsuited(plan.order()));
    }
}

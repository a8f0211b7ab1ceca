package org.homerounds.intake.plans;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.days.DayRevision;
import org.homerounds.intake.days.Days;
import org.homerounds.intake.days.RecentDays;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.http.Page;
import org.homerounds.intake.http.Paging;
import org.homerounds.intake.outbox.OutboxRelay;
import org.homerounds.intake.outbox.OutboxRow;
import org.homerounds.intake.registers.Centres;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.PlanMap;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.platform.events.PlanEnded;
import org.homerounds.platform.events.PlanErased;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Stores plans, each change with the event that it calls for. */
@Singleton
class PlanStore {
    static final String UNFINISHED = "status in (QUEUED, MEASURING, SOLVING)";

    private final Database database;
    private final Days days;
    private final RecentDays recent;
    private final OutboxRelay relay;
    private final Dispatcher dispatcher;
    private final PlanMeters meters;
    private final int mostUnfinished;

    PlanStore(
            Database database,
            Days days,
            RecentDays recent,
            OutboxRelay relay,
            Dispatcher dispatcher,
            PlanMeters meters,
            @ConfigProperty(name = "homerounds.limits.unfinished-plans") int mostUnfinished) {
        this.database = database;
        this.days = days;
        this.recent = recent;
        this.relay = relay;
        this.dispatcher = dispatcher;
        this.meters = meters;
        this.mostUnfinished = mostUnfinished;
    }

    /**
     * Blocks. Queues a plan, or finds the one that its idempotency key has queued before.
     *
     * @param lock takes the centre's lock, which keeps an erasure from taking the revision away in between
     */
    PlanRow queue(DayKey key, Function<Mutiny.Session, Uni<Void>> lock, Function<UUID, PlanRow> ofRevision) {
        return queue(
                session -> lock.apply(session)
                        .chain(() -> Days.latestIdOrNull(session, key))
                        .onItem()
                        .ifNull()
                        .failWith(() -> ProblemException.notFound("day"))
                        .map(ofRevision),
                key,
                null);
    }

    /** @param week stored with a row that is a week's search */
    PlanRow queue(Function<Mutiny.Session, Uni<PlanRow>> underLock, DayKey key, @Nullable WeekRow week) {
        PlanRow queued = database.await(
                key.tenant(),
                session -> underLock
                        .apply(session)
                        .chain(row -> earlier(session, row)
                                .onItem()
                                .ifNull()
                                .switchTo(() -> requireRoom(session, key.tenant())
                                        .call(() -> week == null ? session.persist(row) : session.persistAll(row, week))
                                        .replaceWith(row))));
        dispatcher.nudge();
        return queued;
    }

    /** Blocks. */
    @Nullable
    PlanRow requestedBefore(DayKey key, @Nullable String idempotencyKey) {
        return idempotencyKey == null
                ? null
                : database.await(key.tenant(), session -> withKey(session, key, idempotencyKey));
    }

    /** Stores a plan that is made by hand, with the event that has its map drawn. */
    Uni<Void> add(PlanRow row, Day day) {
        OutboxRow event = ending(row, day);
        return database.transaction(
                        row.tenant,
                        session -> Centres.lock(session, row.tenant, row.centre)
                                .chain(() -> select(session, new PlanKey(row.tenant, requireNonNull(row.basedOn)))
                                        .getSingleResultOrNull())
                                .onItem()
                                .ifNull()
                                .failWith(() -> ProblemException.notFound("plan"))
                                .chain(() -> session.persistAll(row, event)))
                .invoke(relay::nudge);
    }

    private Uni<Long> requireRoom(Mutiny.Session session, String tenant) {
        return session.createSelectionQuery(
                        "select count(*) from PlanRow where tenant = ?1 and " + UNFINISHED, Long.class)
                .setParameter(1, tenant)
                .getSingleResult()
                .invoke(unfinished -> {
                    if (unfinished >= mostUnfinished) {
                        throw ProblemException.tooMany(
                                "Your tenant has " + mostUnfinished + " unfinished plans. Wait, or cancel some.", 30);
                    }
                });
    }

    /** Fails with a 404 problem where the tenant has no such plan. */
    Uni<PlanRow> find(PlanKey key) {
        return findOrNull(key).onItem().ifNull().failWith(() -> ProblemException.notFound("plan"));
    }

    /** Fails with a problem unless the caller plans for the plan's centre. */
    Uni<PlanRow> permitted(Caller caller, UUID id) {
        return find(new PlanKey(caller.tenant(), id)).invoke(row -> {
            caller.requirePlansFor(row.centre);
            if (row.origin == Origin.WEEK) {
                throw ProblemException.notFound("plan");
            }
        });
    }

    Uni<PlanRow> findOrNull(PlanKey key) {
        return database.transaction(
                key.tenant(), session -> select(session, key).getSingleResultOrNull());
    }

    Uni<DayRevision> dayOf(PlanRow plan) {
        return days.revision(plan.tenant, plan.dayRevision);
    }

    /** Blocks. The same, parsed. */
    Day parsedDayOf(PlanRow plan) {
        return recent.day(plan.tenant, plan.dayRevision);
    }

    /** Blocks. Fails with a 409 problem for a plan that is not done. */
    FinishedPlan finished(PlanRow row) {
        return row.finished(parsedDayOf(row));
    }

    Uni<Page<PlanSummary>> list(DayKey key, Paging paging) {
        String query = "select " + PlanSummary.Header.COLUMNS
                + " from PlanRow where tenant = :tenant and centre = :centre and date = :date and origin <> WEEK order by requestedAt desc, id";
        return database.transaction(
                        key.tenant(),
                        session ->
                                paging.fetch(key.bind(session.createSelectionQuery(query, PlanSummary.Header.class))))
                .map(page -> new Page<>(
                        page.items().stream().map(PlanSummary.Header::summary).toList(), page.nextOffset()));
    }

    /** Of each centre's plans for a date, the newest and the published one. An import is there to be compared, so is never the newest. */
    Uni<List<PlanSummary>> currentOn(String tenant, LocalDate date) {
        String query = "select " + PlanSummary.Header.COLUMNS + """
                 from PlanRow p where tenant = :tenant and date = :date and (publishedAt is not null or requestedAt = (
                    select max(o.requestedAt) from PlanRow o where o.tenant = :tenant and o.centre = p.centre and o.date = :date
                        and o.origin not in (IMPORT, WEEK)))
                order by requestedAt
                """;
        return database.transaction(
                        tenant,
                        session -> session.createSelectionQuery(query, PlanSummary.Header.class)
                                .setParameter("tenant", tenant)
                                .setParameter("date", date)
                                .getResultList())
                .map(headers ->
                        headers.stream().map(PlanSummary.Header::summary).toList());
    }

    /**
     * Changes a plan under its lock, unless it has ended. A change that ends it commits with its one {@link PlanEnded}.
     *
     * @param day the plan's day, which a change that can make the plan done needs for the map
     */
    Uni<Void> change(PlanKey key, @Nullable Day day, Consumer<PlanRow> change) {
        return change(
                key,
                day,
                session -> Uni.createFrom().voidItem(),
                (session, row) -> Uni.createFrom().item(row).invoke(change));
    }

    /** @param lock takes the centre's lock, which comes before a plan's */
    Uni<Void> change(
            PlanKey key,
            @Nullable Day day,
            Function<Mutiny.Session, Uni<Void>> lock,
            BiFunction<Mutiny.Session, PlanRow, Uni<?>> change) {
        return database.transaction(
                        key.tenant(),
                        session -> lock.apply(session)
                                .chain(() -> select(session, key)
                                        .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                                        .getSingleResultOrNull())
                                .chain(row -> row == null || row.status.hasEnded()
                                        ? Uni.createFrom().<PlanRow>nullItem()
                                        : change.apply(session, row)
                                                .chain(() -> row.status.hasEnded()
                                                        ? end(session, row, day).replaceWith(row)
                                                        : Uni.createFrom().<PlanRow>nullItem())))
                .invoke(ended -> {
                    if (ended != null) {
                        meters.countEnd(ended);
                        relay.nudge();
                        dispatcher.nudge();
                    }
                })
                .replaceWithVoid();
    }

    /** Nothing of a week's search is needed once it has ended, so the other services delete their copies at once. */
    private static Uni<Void> end(Mutiny.Session session, PlanRow row, @Nullable Day day) {
        return row.origin == Origin.WEEK
                ? WeekRow.find(session, row.key())
                        .invoke(WeekRow::forget)
                        .invoke(() -> row.foundLocations = null)
                        .chain(() -> session.persist(row.event(new PlanErased())))
                : session.persist(ending(row, day));
    }

    static Uni<PlanRow> published(Mutiny.Session session, DayKey key) {
        String query =
                "from PlanRow where tenant = :tenant and centre = :centre and date = :date and publishedAt is not null";
        return key.bind(session.createSelectionQuery(query, PlanRow.class)).getSingleResultOrNull();
    }

    static Uni<UUID> publishedId(Mutiny.Session session, DayKey key) {
        String query =
                "select id from PlanRow where tenant = :tenant and centre = :centre and date = :date and publishedAt is not null";
        return key.bind(session.createSelectionQuery(query, UUID.class)).getSingleResultOrNull();
    }

    static OutboxRow ending(PlanRow row, @Nullable Day day) {
        PlanMap map = row.status == PlanStatus.DONE
                ? PlanMap.of(row.located(requireNonNull(day)), row.plan().orElseThrow())
                : null;
        return row.event(new PlanEnded(row.centre, map));
    }

    private static Uni<PlanRow> earlier(Mutiny.Session session, PlanRow asked) {
        String idempotencyKey = asked.idempotencyKey;
        if (idempotencyKey == null) {
            return Uni.createFrom().nullItem();
        }
        return withKey(session, asked.day(), idempotencyKey)
                .onItem()
                .ifNotNull()
                .invoke(row -> {
                    if (!row.asksTheSameAs(asked)) {
                        throw new InvalidInputException("Idempotency-Key", "was used before for a different request");
                    }
                });
    }

    private static Uni<PlanRow> withKey(Mutiny.Session session, DayKey day, String idempotencyKey) {
        String query =
                "from PlanRow where tenant = :tenant and centre = :centre and date = :date and idempotencyKey = :key";
        return day.bind(session.createSelectionQuery(query, PlanRow.class))
                .setParameter("key", idempotencyKey)
                .getSingleResultOrNull();
    }

    static Mutiny.SelectionQuery<PlanRow> select(Mutiny.Session session, PlanKey key) {
        return session.createSelectionQuery("from PlanRow where tenant = :tenant and id = :id", PlanRow.class)
                .setParameter("tenant", key.tenant())
                .setParameter("id", key.id());
    }
}

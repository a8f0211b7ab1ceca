package org.homerounds.intake.plans;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.http.Bodies;
import org.homerounds.intake.http.Codes;
import org.homerounds.intake.weeks.Span;
import org.homerounds.intake.weeks.WeekBrief;
import org.homerounds.intake.weeks.WeekSearch;
import org.homerounds.intake.weeks.WeekView;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.week.Week;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.events.SearchOrder;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.telemetry.Traces;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Queues, finds and ends the searches of weeks. Every call blocks. */
@Singleton
public class WeekSearches {
    private static final String SELECT = """
            select p.id, p.centre, w.firstDate, w.lastDate, p.status, p.progress, p.requestedAt, p.updatedAt, p.failure, w.totals
            from PlanRow p join WeekRow w on w.plan = p.id where p.tenant = :tenant and p.centre = :centre
            """;
    private static final double SECONDS_FOR_A_VISIT = 0.03;
    private static final double LEAST_SECONDS = 5;
    private static final double MOST_SECONDS = 180;

    private final Database database;
    private final PlanStore plans;
    private final SearchOrders orders;
    private final WeekResults results;

    /** @param span as it was asked for, with any days that have begun */
    public record Request(
            Span span,
            SearchOrder order,
            byte @Nullable [] body,
            @Nullable String idempotencyKey) {}

    /** What {@link #SELECT} selects. */
    public record Header(
            UUID id,
            String centre,
            LocalDate first,
            LocalDate last,
            PlanStatus status,
            byte[] progress,
            Instant requestedAt,
            Instant updatedAt,
            @Nullable String failure,
            byte @Nullable [] totals) {
        WeekSearch search() {
            return new WeekSearch(
                    id,
                    centre,
                    first,
                    last,
                    status,
                    PlanSummary.share(status, progress),
                    requestedAt,
                    updatedAt,
                    failure,
                    totals == null ? null : Json.read(totals, WeekView.Totals.class));
        }
    }

    WeekSearches(Database database, PlanStore plans, SearchOrders orders, WeekResults results) {
        this.database = database;
        this.plans = plans;
        this.orders = orders;
        this.results = results;
    }

    public SearchOrder order(byte @Nullable [] body, Week week) {
        int visits = week.days().stream().mapToInt(day -> day.visits().size()).sum()
                + week.movableVisits().stream().mapToInt(entry -> entry.times()).sum();
        Faults faults = new Faults();
        return orders.read(
                Bodies.parse(body, faults).object("seconds", "iterations", "stopEarly", "searches", "seed", "preset"),
                Math.min(MOST_SECONDS, Math.max(LEAST_SECONDS, Math.rint(visits * SECONDS_FOR_A_VISIT))),
                faults);
    }

    public Optional<WeekSearch> requestedBefore(Span span, byte @Nullable [] body, @Nullable String idempotencyKey) {
        DayKey key = span.day(span.first());
        return Optional.ofNullable(plans.requestedBefore(key, idempotencyKey))
                .filter(row -> words(span, body).equals(row.asked))
                .map(row -> find(key, row.id));
    }

    /** @param searched the days of the brief, as it saw them */
    public WeekSearch queue(Request request, WeekBrief brief, List<Snapshot> searched) {
        DayKey key = request.span().day(request.span().first());
        PlanRow row = new PlanRow(key, brief.days().get(0).revision(), request.order())
                .requestedWith(request.idempotencyKey(), words(request.span(), request.body()), Traces.current());
        row.origin = Origin.WEEK;
        WeekRow week = new WeekRow(row, brief);
        return find(
                key, plans.queue(session -> Snapshot.lockAll(session, searched).replaceWith(row), key, week).id);
    }

    /** Fails with a 404 problem unless the centre has such a search. */
    public WeekSearch find(DayKey key, UUID id) {
        return Optional.ofNullable(database.await(
                        key.tenant(),
                        session -> session.createSelectionQuery(SELECT + "and p.id = :id", Header.class)
                                .setParameter("tenant", key.tenant())
                                .setParameter("centre", key.centre())
                                .setParameter("id", id)
                                .getSingleResultOrNull()))
                .orElseThrow(() -> ProblemException.notFound("search"))
                .search();
    }

    /** Of any of these dates. */
    public Optional<WeekSearch> newest(Span span) {
        String query = SELECT + "and w.firstDate <= :last and w.lastDate >= :first order by p.requestedAt desc";
        return database
                .await(
                        span.tenant(),
                        session -> span.bind(session.createSelectionQuery(query, Header.class))
                                .setMaxResults(1)
                                .getResultList())
                .stream()
                .findFirst()
                .map(Header::search);
    }

    public WeekSearch stop(DayKey key, UUID id) {
        results.finish(new PlanKey(key.tenant(), find(key, id).id()), row -> row.advance(PlanStatus.CANCELLED));
        return find(key, id);
    }

    public WeekSearch cancel(DayKey key, UUID id) {
        plans.change(new PlanKey(key.tenant(), find(key, id).id()), null, row -> row.advance(PlanStatus.CANCELLED))
                .await()
                .indefinitely();
        return find(key, id);
    }

    /** The centre's lock keeps another from starting within the caller's transaction. */
    public static Uni<Boolean> anyUnderWay(Mutiny.Session session, String tenant, String centre) {
        return session.createSelectionQuery(
                        "select count(*) from PlanRow where tenant = ?1 and centre = ?2 and origin = WEEK and "
                                + PlanStore.UNFINISHED,
                        Long.class)
                .setParameter(1, tenant)
                .setParameter(2, centre)
                .getSingleResult()
                .map(count -> count > 0);
    }

    private static String words(Span span, byte @Nullable [] body) {
        return span.last() + ":" + Codes.digest(requireNonNullElse(body, new byte[0]));
    }
}

package org.homerounds.intake.figures;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.days.DayKey;
import org.jspecify.annotations.Nullable;

/** Stores and finds what became of each visit. This is the part of the figures that names patients. It blocks. */
@Singleton
public class Outcomes {

    private static final String STORE = """
            insert into visit_outcome (tenant, centre, date, id, person, caregiver, vehicle, service, seconds, skills,
                hour, measures, published_at, reported_at, updated_at, document)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""";

    /** An outcome, and when it last changed. */
    public record Stored(VisitOutcome outcome, Instant updatedAt) {}

    /** A time that outcomes are searched by. */
    public enum Moment {
        /** The start that is published, or last was. */
        PUBLISHED,
        /** The start that is reported, or last was; failing that the end, or the published start. */
        REPORTED,
        UPDATED;

        private String column() {
            return name().toLowerCase(Locale.ROOT) + "_at";
        }
    }

    /** From one instant, and before another. A missing one sets no bound. */
    public record Interval(
            Moment of, @Nullable Instant from, @Nullable Instant before) {}

    /**
     * A search in one centre, whose finds come in the order of their ids.
     *
     * @param having what they must have
     * @param persons null for anyone
     * @param after the last id of the page before
     */
    public record Search(
            Moment having,
            List<Interval> within,
            @Nullable Set<String> persons,
            @Nullable String after,
            int limit) {}

    private final Sql sql;

    Outcomes(Sql sql) {
        this.sql = sql;
    }

    /** Only those that have changed are written, so that each tells when it last did. */
    static void replace(Sql.Transaction transaction, DayKey key, List<VisitOutcome> visits) {
        Where day = Where.day(key);
        Map<String, VisitOutcome> before = new HashMap<>();
        select(transaction, day, "").forEach(stored -> before.put(stored.outcome.id(), stored.outcome));
        Map<String, VisitOutcome> after = new HashMap<>();
        before.forEach((id, old) -> old.cancelled().ifPresent(cancelled -> after.put(id, cancelled)));
        visits.forEach(visit -> after.put(visit.id(), visit.after(before.getOrDefault(visit.id(), visit))));
        Where outdated = day.and(
                "id = any(?)",
                before.keySet().stream()
                        .filter(id -> !Objects.equals(before.get(id), after.get(id)))
                        .toArray(String[]::new));
        transaction.change("delete from visit_outcome" + outdated, outdated.values());
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        transaction.changeEach(
                STORE,
                after.values().stream()
                        .filter(visit -> !visit.equals(before.get(visit.id())))
                        .map(visit -> row(key, visit, now))
                        .toList());
    }

    private static List<?> row(DayKey key, VisitOutcome visit, Instant now) {
        OffsetDateTime published =
                visit.published() == null ? null : visit.published().start();
        OffsetDateTime reported = visit.reported() == null
                ? null
                : Stream.of(visit.reported().start(), visit.reported().end(), published)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(visit.date().atTime(LocalTime.NOON).atOffset(ZoneOffset.UTC));
        return Arrays.asList(
                key.tenant(),
                key.centre(),
                key.date(),
                visit.id(),
                visit.person(),
                visit.caregiver(),
                requireNonNullElse(visit.vehicle(), ""),
                visit.service(),
                visit.need().seconds(),
                visit.need().skills().toArray(String[]::new),
                visit.hour(),
                Measure.bitsOf(visit),
                published,
                reported,
                now,
                Json.write(visit));
    }

    /** By centre, date and time. */
    List<VisitOutcome> list(String tenant, Where where, int offset, int limit) {
        String rest = "order by centre, date, published_at nulls first, id offset %d limit %d".formatted(offset, limit);
        return sql.in(tenant, transaction -> select(transaction, where, rest)).stream()
                .map(Stored::outcome)
                .toList();
    }

    public List<VisitOutcome> of(String tenant, String centre, Set<String> persons) {
        return list(tenant, inCentre(tenant, centre, persons), 0, Integer.MAX_VALUE);
    }

    public Optional<Stored> find(String tenant, String centre, String id) {
        Where where = inCentre(tenant, centre, null).and("id = ?", id);
        return sql.in(tenant, transaction -> select(transaction, where, "")).stream()
                .findFirst();
    }

    public List<Stored> search(String tenant, String centre, Search search) {
        Where narrowed = inCentre(tenant, centre, search.persons)
                .and("(" + search.having.column() + " is not null) = ?", true)
                .and("id > ?", search.after);
        for (Interval interval : search.within) {
            narrowed = narrowed.and(interval.of.column() + " >= ?", interval.from)
                    .and(interval.of.column() + " < ?", interval.before);
        }
        Where where = narrowed;
        return sql.in(tenant, transaction -> select(transaction, where, "order by id limit " + search.limit));
    }

    private static Where inCentre(String tenant, String centre, @Nullable Set<String> persons) {
        return Where.tenant(tenant)
                .and("centre = ?", centre)
                .and("person = any(?)", persons == null ? null : persons.toArray(String[]::new));
    }

    private static List<Stored> select(Sql.Transaction transaction, Where where, String rest) {
        return transaction.list(
                "select document, updated_at from visit_outcome" + where + rest,
                row -> new Stored(
                        Json.read(row.getBytes(1), VisitOutcome.class),
                        row.getObject(2, OffsetDateTime.class).toInstant()),
                where.values());
    }

    /** Within the erasure's transaction. A counting that began before it has to begin again. */
    public static Uni<Integer> erase(Mutiny.Session session, String tenant, String centre, Set<String> persons) {
        String ofCentre = " where tenant = ?1 and centre = ?2";
        return session.createNativeQuery("update figure_day set version = version + 1" + ofCentre)
                .setParameter(1, tenant)
                .setParameter(2, centre)
                .executeUpdate()
                .chain(() -> session.createNativeQuery("delete from visit_outcome" + ofCentre
                                + " and person in (select jsonb_array_elements_text(convert_from(?3, 'UTF8')::jsonb))")
                        .setParameter(1, tenant)
                        .setParameter(2, centre)
                        .setParameter(3, Json.write(persons))
                        .executeUpdate());
    }

    /** Within the transaction that deletes a revision of their day, and before it does. */
    public static Uni<Integer> expire(Mutiny.Session session, UUID revision) {
        String ofDay = " where (tenant, centre, date) in (select tenant, centre, date from day_revision where id = ?1)";
        return session.createNativeQuery("update figure_day set version = version + 1" + ofDay)
                .setParameter(1, revision)
                .executeUpdate()
                .chain(() -> session.createNativeQuery("delete from visit_outcome" + ofDay)
                        .setParameter(1, revision)
                        .executeUpdate());
    }
}

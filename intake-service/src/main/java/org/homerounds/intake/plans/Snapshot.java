package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.days.Days;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.Facts;
import org.homerounds.intake.facts.FactsRow;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.facts.Reports;
import org.homerounds.intake.registers.Centres;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** A day as it was read. A change that was decided from it commits only if the day has not moved on since. */
public final class Snapshot {
    private final DayKey key;
    private final Rows rows;
    private final Function<UUID, DayState> parsing;
    private @Nullable DayState state;

    /** @param revision null if there is no such day */
    record Rows(@Nullable UUID revision, @Nullable PlanRow published, Optional<Facts> facts, List<Report> reports) {}

    /** Has {@link DayStates#change} decide again. */
    static final class MovedOn extends RuntimeException {
        private static final long serialVersionUID = 1;

        MovedOn() {
            super(null, null, false, false);
        }
    }

    Snapshot(DayKey key, Rows rows, Function<UUID, DayState> parsing) {
        this.key = key;
        this.rows = rows;
        this.parsing = parsing;
    }

    public DayKey key() {
        return key;
    }

    public boolean exists() {
        return rows.revision != null;
    }

    public boolean isPublished() {
        return rows.published != null;
    }

    /** Whether nothing has happened to the day, so that its list need not be parsed to know what stands. */
    public boolean isUntouched() {
        return !isPublished() && rows.facts.isEmpty() && rows.reports.isEmpty();
    }

    /** Blocks. Fails with a 404 problem where there is no such day. */
    public DayState state() {
        if (rows.revision == null) {
            throw ProblemException.notFound("day");
        }
        if (state == null) {
            state = parsing.apply(rows.revision);
        }
        return state;
    }

    /** Takes the centre's lock, and sees that the published plan, the facts and the reports are as they were. */
    public Uni<Void> lock(Mutiny.Session session) {
        return lockPublished(session)
                .chain(() -> FactsRow.read(session, key))
                .invoke(facts -> require(facts.equals(rows.facts)))
                .chain(() -> Reports.count(session, key))
                .invoke(count -> require(count == rows.reports.size()))
                .replaceWithVoid();
    }

    /** The same, and the list too. */
    public Uni<Void> lockWithList(Mutiny.Session session) {
        return lock(session).chain(() -> requireSameList(session));
    }

    static Uni<Void> lockAll(Mutiny.Session session, List<Snapshot> days) {
        return Database.inTurn(days, day -> day.lockWithList(session));
    }

    /** One report does not depend on another, so many phones can send at once. */
    public Uni<Void> lockForReport(Mutiny.Session session) {
        return lockPublished(session).chain(() -> requireSameList(session));
    }

    private Uni<Void> lockPublished(Mutiny.Session session) {
        return Centres.lock(session, key.tenant(), key.centre())
                .chain(() -> PlanStore.publishedId(session, key))
                .invoke(id -> require(Objects.equals(id, rows.published == null ? null : rows.published.id)))
                .replaceWithVoid();
    }

    private Uni<Void> requireSameList(Mutiny.Session session) {
        return Days.latestIdOrNull(session, key)
                .invoke(id -> require(Objects.equals(id, rows.revision)))
                .replaceWithVoid();
    }

    private static void require(boolean unchanged) {
        if (!unchanged) {
            throw new MovedOn();
        }
    }
}

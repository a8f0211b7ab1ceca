package org.homerounds.intake.figures;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.plans.DayStates;
import org.homerounds.intake.plans.Snapshot;
import org.homerounds.intake.registers.Register;
import org.homerounds.intake.registers.Registers;
import org.jspecify.annotations.Nullable;

/** Counts one day anew from its list, published plan, facts and reports. It blocks. */
@Singleton
class Counting {

    private static final int MOST_TRIES = 5;

    /** What was stored when a counting began, and the changes that it takes in. */
    private record Start(long version, boolean published, List<Long> changes) {}

    /** @param published whether the day has a published plan */
    private record Counted(boolean published, List<VisitOutcome> visits, Tallies tallies) {}

    private final Sql sql;
    private final DayStates days;
    private final Registers registers;
    /** They only spare work, as when a page asks for several reports at once. The version keeps the order. */
    private final List<Object> turns = Stream.generate(Object::new).limit(64).toList();

    Counting(Sql sql, DayStates days, Registers registers) {
        this.sql = sql;
        this.days = days;
        this.registers = registers;
    }

    /** Says whether the figures now hold every change that came before this call. */
    boolean count(DayKey key) {
        synchronized (turns.get(Math.floorMod(key.hashCode(), turns.size()))) {
            for (int tries = 0; tries < MOST_TRIES; tries++) {
                Start start = sql.in(key.tenant(), transaction -> start(transaction, key));
                if (start.changes.isEmpty()) {
                    return true;
                }
                Counted counted = counted(key, start);
                if (sql.in(key.tenant(), transaction -> commit(transaction, key, start, counted))) {
                    return true;
                }
            }
            return false;
        }
    }

    private static Start start(Sql.Transaction transaction, DayKey key) {
        Where day = Where.day(key);
        List<Long> changes = transaction.list("select id from figure_queue" + day, row -> row.getLong(1), day.values());
        transaction.change(
                "insert into figure_day (tenant, centre, date) values (?, ?, ?) on conflict do nothing", day.values());
        return transaction
                .list(
                        "select version, published from figure_day" + day,
                        row -> new Start(row.getLong(1), row.getBoolean(2), changes),
                        day.values())
                .get(0);
    }

    /** Null where the figures are to stay: only erasure and expiry take a published plan away, and it was still worked. */
    private @Nullable Counted counted(DayKey key, Start start) {
        Snapshot snapshot = days.read(key);
        if (!snapshot.exists() || (start.published && !snapshot.isPublished())) {
            return null;
        }
        DayState state = snapshot.state();
        List<Round> rounds = Round.of(
                state,
                new Fleet(
                        registers.all(Register.CAREGIVERS.of(key.tenant(), key.centre())),
                        registers.all(Register.VEHICLES.of(key.tenant(), key.centre()))));
        List<VisitOutcome> visits = DayOutcomes.of(
                state,
                rounds,
                id -> days.everPublished(key, state)
                        .flatMap(plan -> plan.visit(id).stream())
                        .findFirst());
        return new Counted(snapshot.isPublished(), visits, Tallies.of(state.list(), visits, rounds));
    }

    private static boolean commit(Sql.Transaction transaction, DayKey key, Start start, @Nullable Counted counted) {
        Where day = Where.day(key);
        Where unchanged = day.and("version = ?", start.version);
        boolean published = counted == null ? start.published : counted.published;
        String next = "update figure_day set version = version + 1, published = " + published;
        if (transaction.change(next + unchanged, unchanged.values()) == 0) {
            return false;
        }
        if (counted != null) {
            Outcomes.replace(transaction, key, counted.visits);
            TallyStore.replace(transaction, key, counted.tallies);
        }
        Where taken = day.and("id = any(?)", start.changes.toArray(Long[]::new));
        transaction.change("delete from figure_queue" + taken, taken.values());
        return true;
    }
}

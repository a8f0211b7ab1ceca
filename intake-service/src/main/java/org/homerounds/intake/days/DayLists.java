package org.homerounds.intake.days;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.intake.differences.Difference;
import org.homerounds.intake.differences.Differences;
import org.homerounds.intake.differences.Following;
import org.homerounds.intake.differences.OwnTravel;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.Facts;
import org.homerounds.intake.facts.FactsRow;
import org.homerounds.intake.facts.IdGuard;
import org.homerounds.intake.http.Precondition;
import org.homerounds.intake.plans.DayStates;
import org.homerounds.intake.plans.Snapshot;
import org.homerounds.intake.registers.Centres;
import org.homerounds.intake.registers.Registers;
import org.homerounds.intake.registers.UsualDay;
import org.homerounds.intake.registers.UsualDays;
import org.homerounds.model.day.Day;
import org.homerounds.model.validation.DayValidator;
import org.homerounds.model.validation.Faults;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Every way in which a day gets a new list, so that none loses what has happened to the day. Every call blocks. */
@Singleton
public class DayLists {
    private final Database database;
    private final Days days;
    private final RecentDays recent;
    private final DayStates states;
    private final Registers registers;
    private final UsualDays usual;

    /**
     * A day's next list, ready to be stored.
     *
     * @param said what the registers then said; null, like the facts, for no change
     */
    public record Rewrite(
            Snapshot snapshot,
            DayRevision list,
            @Nullable DayRevision said,
            @Nullable Facts facts,
            Precondition precondition) {
        public Uni<Days.Stored> commit(Mutiny.Session session) {
            return snapshot.lockWithList(session)
                    .chain(() -> Days.replace(session, list, precondition))
                    .call(() -> said == null ? Uni.createFrom().voidItem() : Days.replaceUsual(session, said))
                    .call(() -> facts == null
                            ? Uni.createFrom().voidItem()
                            : FactsRow.write(session, snapshot.key(), facts));
        }
    }

    DayLists(Database database, Days days, RecentDays recent, DayStates states, Registers registers, UsualDays usual) {
        this.database = database;
        this.days = days;
        this.recent = recent;
        this.states = states;
        this.registers = registers;
        this.usual = usual;
    }

    /** Stores a valid day whole or not at all. An admin's call creates the centre if it is new. */
    Days.Stored store(Caller caller, DayKey key, Day day, Precondition precondition) {
        DayRevision next = new DayRevision(key, day);
        return states.change(key, snapshot -> {
            requireSameCare(snapshot, day);
            return database.await(key.tenant(), session -> {
                Uni<?> created = caller.isAdmin()
                        ? Centres.createIfNew(session, key.tenant(), day)
                        : Uni.createFrom().voidItem();
                return created.chain(() -> snapshot.lock(session))
                        .chain(() -> Days.replace(session, next, precondition));
            });
        });
    }

    /** The same visits and caregivers as on another date. */
    Days.Stored copy(Caller caller, DayKey key, LocalDate from, @Nullable String ifMatch) {
        Day day = days.latest(new DayKey(key.tenant(), key.centre(), from))
                .await()
                .indefinitely()
                .day()
                .movedTo(key.date());
        return store(caller, key, valid(day), Precondition.newOr(ifMatch));
    }

    public UsualDay usual(DayKey key) {
        return usual.on(key.tenant(), registers.centre(key.tenant(), key.centre()), key.date());
    }

    /** From the registers, in place of any list. */
    public Days.Stored fill(DayKey key, UsualDay said, @Nullable String ifMatch) {
        return states.change(key, snapshot -> {
            if (snapshot.isUntouched()) {
                return commit(snapshot, said.list(), said.day(), null, Precondition.newOr(ifMatch));
            }
            Following following = Following.wholly(snapshot.state(), said);
            Day list = said.day()
                    .withCaregivers(following.list().caregivers())
                    .withVisits(following.list().visits());
            return commit(snapshot, list, following.followed(), following.facts(), Precondition.newOr(ifMatch));
        });
    }

    public Differences differences(DayKey key, DayState state) {
        return differences(key, state, usual(key));
    }

    public Differences differences(DayKey key, DayState state, UsualDay said) {
        return new Differences(state, said, followed(key).orElse(null));
    }

    /** Whether its list came from the registers. */
    public boolean isFilled(DayKey key) {
        return database.await(key.tenant(), session -> Days.usualIdOrNull(session, key)) != null;
    }

    private Optional<Day> followed(DayKey key) {
        return Optional.ofNullable(database.await(key.tenant(), session -> Days.usualIdOrNull(session, key)))
                .map(id -> recent.day(key.tenant(), id));
    }

    /** Fills a day that has no list. Any other takes all its differences that nobody has declined, and keeps its own edits. */
    public void bringUpToDate(DayKey key) {
        states.change(key, snapshot -> {
            UsualDay said = usual(key);
            if (!snapshot.exists()) {
                return commit(snapshot, said.list(), said.day(), null, Precondition.newOr(null));
            }
            Differences differences = differences(key, snapshot.state(), said);
            Following following = differences.follow(
                    differences.pending().stream().map(Difference::key).collect(Collectors.toSet()), Set.of());
            Facts facts = following.facts().equals(snapshot.state().facts()) ? null : following.facts();
            return commit(
                    snapshot,
                    OwnTravel.carried(snapshot.state().list(), following.list()),
                    following.followed(),
                    facts,
                    new Precondition(null, null));
        });
    }

    /** The registers are taken to have said the same, so that it makes no difference. */
    public Rewrite rewrite(Snapshot snapshot, ListChange change) {
        return rewrite(
                snapshot,
                UsualDay.naming(change.applyTo(snapshot.state().list())),
                followed(snapshot.key()).map(change::applyTo).orElse(null),
                null,
                new Precondition(null, null));
    }

    /** All or none, within a {@link DayStates#changeAll}. */
    public void store(List<Rewrite> rewrites) {
        database.await(
                rewrites.get(0).list().tenant,
                session -> Database.inTurn(rewrites, rewrite -> rewrite.commit(session)));
    }

    public Days.Stored follow(DayKey key, Set<String> apply, Set<String> decline, @Nullable String ifMatch) {
        return states.change(key, snapshot -> {
            DayState state = snapshot.state();
            Precondition precondition = new Precondition(ifMatch, null);
            precondition.check(Precondition.tagOf(state.revision()));
            Following following = differences(key, state).follow(apply, decline);
            Day list = OwnTravel.carried(state.list(), following.list());
            return commit(snapshot, list, following.followed(), following.facts(), precondition);
        });
    }

    private Days.Stored commit(
            Snapshot snapshot, Day list, @Nullable Day followed, @Nullable Facts facts, Precondition precondition) {
        return database.await(snapshot.key().tenant(), rewrite(snapshot, list, followed, facts, precondition)::commit);
    }

    private Rewrite rewrite(
            Snapshot snapshot, Day list, @Nullable Day followed, @Nullable Facts facts, Precondition precondition) {
        DayRevision next = new DayRevision(snapshot.key(), valid(list));
        requireSameCare(snapshot, list);
        return new Rewrite(
                snapshot,
                next,
                followed == null ? null : DayRevision.usual(snapshot.key(), followed),
                facts,
                precondition);
    }

    private void requireSameCare(Snapshot snapshot, Day next) {
        if (!snapshot.isUntouched() && snapshot.exists()) {
            DayState state = snapshot.state();
            IdGuard.check(
                    state,
                    next,
                    id -> states.everPublished(snapshot.key(), state)
                            .flatMap(plan -> plan.visit(id).stream())
                            .findFirst());
        }
    }

    /** A clock change or a large register can make a day invalid, so it is checked like any other. */
    private static Day valid(Day day) {
        Faults faults = new Faults();
        DayValidator.check(day, faults);
        faults.throwIfAny();
        return day;
    }
}

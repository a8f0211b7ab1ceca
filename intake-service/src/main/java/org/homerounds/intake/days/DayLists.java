package org.homerounds.intake.days;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Set;
import java.util.UUID;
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
        UUID followed = database.await(key.tenant(), session -> Days.usualIdOrNull(session, key));
        return new Differences(state, usual(key), followed == null ? null : recent.day(key.tenant(), followed));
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
        DayKey key = snapshot.key();
        DayRevision next = new DayRevision(key, valid(list));
        DayRevision said = followed == null ? null : DayRevision.usual(key, followed);
        requireSameCare(snapshot, list);
        return database.await(
                key.tenant(),
                session -> snapshot.lockWithList(session)
                        .chain(() -> Days.replace(session, next, precondition))
                        .call(() -> said == null ? Uni.createFrom().voidItem() : Days.replaceUsual(session, said))
                        .call(() -> facts == null ? Uni.createFrom().voidItem() : FactsRow.write(session, key, facts)));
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

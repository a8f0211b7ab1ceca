package org.homerounds.engine.week;

import java.util.List;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.WorkingDay;

/**
 * Gives the seed's day more of a caregiver's hours, or of the time about their rest, at the expense of another day, which
 * must shed what no longer fits. Without it, whichever day came first would keep them.
 */
final class Claim implements Ruin {
    private static final int CAREGIVERS_DRAWN = 12;

    private final Pending pending;
    private final WeekDraft week;
    private final Fabric fabric;
    private final Rng rng;

    Claim(Pending pending) {
        this.pending = pending;
        week = pending.week;
        fabric = week.fabric;
        rng = week.rng;
    }

    @Override
    public boolean apply(DayDraft draft, int seed) {
        Task task = draft.rules.tasks[seed];
        int time = pending.timeOf(draft, seed);
        for (int draws = 0; draws < CAREGIVERS_DRAWN; draws++) {
            int c = draws == 0 && draft.isMade(seed)
                    ? draft.rounds.owner(seed)
                    : task.team()[rng.below(task.team().length)];
            Terms.Shift shift = fabric.terms.shift(draft.day, c);
            boolean rest = shift.from() < draft.shares.from(c) || draft.shares.to(c) < shift.to();
            boolean hours =
                    draft.shares.mostWork(c) < Math.min(shift.mostWork(), work(draft, c) + 2L * task.duration() + 1);
            if ((rest || hours) && shift.from() <= task.close() && task.open() <= shift.to()) {
                if (!((hours && claimHours(draft, c, task)) || rest) || (rest && !claimTime(draft, c, shift))) {
                    return false;
                }
                pending.cutAt(draft, c, time, rng.below(3));
                pending.remove(draft.day, seed);
                return true;
            }
        }
        return false;
    }

    private static long work(DayDraft draft, int caregiver) {
        return draft.rounds.size(caregiver) == 0
                ? 0
                : WorkingDay.of(draft.rounds, caregiver).work();
    }

    private boolean claimTime(DayDraft draft, int c, Terms.Shift shift) {
        int from = draft.shares.from(c) - part(draft.shares.from(c) - shift.from());
        int to = draft.shares.to(c) + part(shift.to() - draft.shares.to(c));
        int rest = fabric.terms.rest(shift.caregiver());
        draft.setShare(c, from, to, draft.shares.mostWork(c));
        for (Terms.Shift other : fabric.terms.shiftsOf(shift.caregiver())) {
            int lag = shift.offset() - other.offset();
            boolean kept = other.day() == draft.day
                    || (Terms.ORDER.compare(other, shift) < 0
                            ? confine(other, other.from(), from + lag - rest)
                            : confine(other, to + lag + rest, other.to()));
            if (!kept) {
                return false;
            }
        }
        return true;
    }

    /** Mostly a little, and now and then all. */
    private int part(int whole) {
        return whole <= 0 || rng.oneIn(4) ? Math.max(0, whole) : rng.below(1 + (whole >> rng.below(3)));
    }

    /** False if it would have to change a day that stands still. */
    private boolean confine(Terms.Shift shift, int from, int to) {
        if (from <= shift.from() && shift.to() <= to) {
            return true;
        }
        if (!Fabric.holds(week.scope.days(), shift.day())) {
            return false;
        }
        DayDraft draft = week.change(shift.day());
        Rounds rounds = draft.rounds;
        int c = shift.index();
        int origin = draft.rules.origin(c);
        int destination = draft.rules.destination(c);
        draft.setShare(
                c, Math.max(from, draft.shares.from(c)), Math.min(to, draft.shares.to(c)), draft.shares.mostWork(c));
        for (int last = rounds.previous(destination);
                rounds.isVisit(last)
                        && (draft.shares.isEmpty(c)
                                || rounds.start(last) + draft.rules.tasks[last].duration() + rounds.leg(last) > to);
                last = rounds.previous(destination)) {
            pending.remove(draft.day, last);
        }
        for (int first = rounds.next(origin);
                rounds.isVisit(first) && rounds.start(first) < from + rounds.leg(origin);
                first = rounds.next(origin)) {
            pending.remove(draft.day, first);
        }
        return true;
    }

    private boolean claimHours(DayDraft draft, int c, Task task) {
        Terms.Shift shift = fabric.terms.shift(draft.day, c);
        List<Terms.Shift> own = fabric.terms.shiftsOf(shift.caregiver());
        Terms.Shift other = own.get(rng.below(own.size()));
        if (other.day() == draft.day
                || !Fabric.holds(week.scope.days(), other.day())
                || !fabric.terms.mayPassHours(shift.caregiver(), other.day(), draft.day)) {
            return false;
        }
        DayDraft giver = week.change(other.day());
        int theirs = other.index();
        int amount = Math.min(
                Math.min(giver.shares.mostWork(theirs), shift.mostWork() - draft.shares.mostWork(c)),
                rng.oneIn(4) ? Integer.MAX_VALUE : 1 + rng.below(1 + 2 * task.duration()));
        int left = giver.shares.mostWork(theirs) - amount;
        boolean fromTheEnd = rng.oneIn(2);
        for (long excess = work(giver, theirs) - left; excess > 0 && giver.rounds.size(theirs) > 0; ) {
            int visit = fromTheEnd
                    ? giver.rounds.previous(giver.rules.destination(theirs))
                    : giver.rounds.next(giver.rules.origin(theirs));
            excess -= giver.rules.tasks[visit].duration();
            pending.remove(giver.day, visit);
        }
        giver.setShare(theirs, giver.shares.from(theirs), giver.shares.to(theirs), left);
        draft.setShare(c, draft.shares.from(c), draft.shares.to(c), draft.shares.mostWork(c) + amount);
        return true;
    }
}

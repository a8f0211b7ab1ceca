package org.homerounds.engine.week;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.schedule.Rounds;

/** The visits that a ruin has taken out of a week, and the cuts that ruins share. */
final class Pending {
    private static final int DAY_BITS = 5;

    final WeekDraft week;
    final Fabric fabric;
    final Rng rng;

    private final IntSet visits;
    private final IntConsumer[] adders;
    private final int[] string;

    Pending(WeekDraft week) {
        this.week = week;
        fabric = week.fabric;
        rng = week.rng;
        int most =
                week.days.stream().mapToInt(draft -> draft.rules.visits).max().orElse(0);
        visits = new IntSet(most << DAY_BITS);
        string = new int[most];
        adders = new IntConsumer[fabric.days];
        Arrays.setAll(adders, day -> visit -> add(day, visit));
    }

    /** A day and a visit in one number. */
    static int key(int day, int visit) {
        return visit << DAY_BITS | day;
    }

    static int dayOf(int key) {
        return key & ((1 << DAY_BITS) - 1);
    }

    static int visitOf(int key) {
        return key >> DAY_BITS;
    }

    void clear() {
        visits.clear();
    }

    int size() {
        return visits.size();
    }

    int get(int index) {
        return visits.get(index);
    }

    void add(int day, int visit) {
        visits.add(key(day, visit));
    }

    /** Takes out a visit if it is made. Either way it is pending, if it is due. */
    void remove(int day, int visit) {
        DayDraft draft = week.change(day);
        draft.remove(visit, adders[day]);
        if (draft.isDue(visit)) {
            add(day, visit);
        }
    }

    /** For a visit that is off its route already. */
    void drop(int day, int visit) {
        week.change(day).drop(visit, adders[day]);
    }

    /** On every day that may change. */
    void removeSeries(int series) {
        for (DayDraft draft : week.days) {
            int visit = fabric.indexOfSeries[draft.day][series];
            if (visit != Fabric.NONE && draft.isDue(visit)) {
                remove(draft.day, visit);
            }
        }
    }

    /** Removes a string of up to so many visits, which holds this one. */
    void cutAround(DayDraft draft, int visit, int length) {
        Rounds rounds = draft.rounds;
        int stop = visit;
        for (int back = rng.below(length); back > 0 && rounds.isVisit(rounds.previous(stop)); back--) {
            stop = rounds.previous(stop);
        }
        int count = 0;
        for (; count < length && rounds.isVisit(stop); stop = rounds.next(stop)) {
            string[count++] = stop;
        }
        for (int i = 0; i < count; i++) {
            remove(draft.day, string[i]);
        }
    }

    /** The same about a moment, in a route that may be empty. */
    void cutAt(DayDraft draft, int caregiver, int time, int length) {
        Rounds rounds = draft.rounds;
        if (rounds.size(caregiver) > 0 && length > 0) {
            int visit = rounds.next(draft.rules.origin(caregiver));
            while (rounds.start(visit) + draft.rules.tasks[visit].duration() < time
                    && rounds.isVisit(rounds.next(visit))) {
                visit = rounds.next(visit);
            }
            cutAround(draft, visit, length);
        }
    }

    /** The visit's start, or if it has none, a moment at which it might start. */
    int timeOf(DayDraft draft, int visit) {
        if (draft.isMade(visit)) {
            return draft.rounds.start(visit);
        }
        Task task = draft.rules.tasks[visit];
        Terms.Shift shift = fabric.terms.shift(draft.day, task.team()[rng.below(task.team().length)]);
        int from = Math.max(task.open(), shift.from());
        return from + rng.below(Math.max(1, Math.min(task.close(), shift.to()) - from));
    }

    /** One who may make the visit and is on shift then, most likely known to its patient; or nobody, if none is drawn. */
    int otherCaregiver(DayDraft draft, int visit, int time, boolean known) {
        int patient = fabric.patient[draft.day][visit];
        int chosen = Rounds.NOBODY;
        int seen = 0;
        for (int c : draft.rules.tasks[visit].team()) {

            if (c != draft.rounds.owner(visit)
                    && draft.shares.holds(c, time)
                    && (!known || week.faces.visits(patient, fabric.caregiver[draft.day][c]) > 0)
                    && rng.oneIn(++seen)) {
                chosen = c;
            }
        }
        return chosen;
    }
}

package org.homerounds.engine.week;

import java.util.Arrays;
import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Times;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;

/** Puts pending visits back one by one, each where it costs least, and gives new times and days to those that lack them. */
final class Reinsertion {
    private static final int INDEX_BITS = 22;

    /** Which go back first. The visits of one series go together. */
    enum Order {
        AT_RANDOM,
        BY_THE_CLOCK,
        LARGEST_FIRST,
        FARTHEST_FIRST,
        /** Those with a usual time, which others should not displace. */
        USUAL_FIRST
    }

    private final WeekDraft week;
    private final Pending pending;
    private final Fabric fabric;
    private final Rng rng;
    private final DayChoice choice;
    private final IntSet lifted;
    private long[] queue = new long[0];
    /** By pending visit: the most that putting it back can gain. */
    private long[] hopes = new long[0];

    Reinsertion(Pending pending) {
        this.pending = pending;
        week = pending.week;
        fabric = week.fabric;
        rng = week.rng;
        choice = new DayChoice(week);
        lifted = new IntSet(fabric.patterns.length);
    }

    /**
     * False, with the week to be rolled back, as soon as it is sure to cost more than the threshold.
     *
     * @param choosingDays whether the movables among the pending may get other days.
     * @param first the key of a visit that goes before all others, or {@link Fabric#NONE}
     */
    boolean mend(Order order, boolean choosingDays, int first, long threshold) {
        lifted.clear();
        for (int i = 0; choosingDays && i < pending.size(); i++) {
            int movable = fabric.movable[Pending.dayOf(pending.get(i))][Pending.visitOf(pending.get(i))];
            if (choice.isOpen(movable) && lifted.add(movable)) {
                choice.lift(movable, pending);
            }
        }
        if (!week.settle()) {
            return false;
        }
        long hope = line(order, first);
        // Visits in a far village may be worth the trip together, though none is alone.
        boolean atAnyPrice = rng.oneIn(10);
        for (int i = 0; i < pending.size(); i++) {
            long affordable = threshold - week.costWithinCaps() + hope;
            if (affordable < 0) {
                return false;
            }
            int index = (int) queue[i] & ((1 << INDEX_BITS) - 1);
            putBack(Pending.dayOf(pending.get(index)), Pending.visitOf(pending.get(index)), affordable, atAnyPrice);
            hope -= hopes[index];
        }
        return week.settle() && week.cost() <= threshold;
    }

    private long line(Order order, int first) {
        int count = pending.size();
        if (queue.length < count) {
            queue = new long[2 * count];
            hopes = new long[2 * count];
        }
        long salt = rng.next();
        long hope = 0;
        for (int i = 0; i < count; i++) {
            DayDraft draft = week.change(Pending.dayOf(pending.get(i)));
            int visit = Pending.visitOf(pending.get(i));
            hopes[i] = draft.placing.relief(visit) + (draft.isDue(visit) ? draft.rules.tasks[visit].penalty() : 0);
            hope += hopes[i];
            long draw = ((fabric.series[draft.day][visit] + 1) * (salt | 1)) >>> 54;
            long rank = pending.get(i) == first ? Integer.MIN_VALUE : rank(order, draft, visit);
            queue[i] = (rank << 10 | draw) << INDEX_BITS | i;
        }
        Arrays.sort(queue, 0, count);
        return hope;
    }

    private int rank(Order order, DayDraft draft, int visit) {
        Rules rules = draft.rules;
        Task task = rules.tasks[visit];
        return switch (order) {
            case AT_RANDOM -> 0;
            case BY_THE_CLOCK -> rules.deadline(visit) - fabric.noon(draft.day);
            case LARGEST_FIRST -> -(task.load() > 0 ? task.load() : task.duration() * (1 + rules.needs[visit].length));
            case FARTHEST_FIRST -> rules.caregivers == 0 ? 0 : -rules.leg(0, rules.origin(0), visit);
            case USUAL_FIRST ->
                rank(Order.BY_THE_CLOCK, draft, visit)
                        + (rules.problem.visits().get(visit).target() == null ? Times.NO_WAY : 0);
        };
    }

    private void putBack(int day, int visit, long affordable, boolean atAnyPrice) {
        DayDraft draft = week.change(day);
        int movable = fabric.movable[day][visit];
        if (movable != Fabric.NONE && lifted.remove(movable)) {
            int other = anyOf(choice.candidates(movable));
            for (int own : fabric.visitsOfMovable[movable][other]) {
                anchor(week.change(other), own);
            }
            choice.choose(movable, affordable);
        } else if (draft.isMissed(visit)) {
            anchor(draft, visit);
            draft.placing.place(visit, atAnyPrice ? affordable : Math.min(affordable, draft.placing.penalties(visit)));
            draft.countFaces();
        }
    }

    private int anyOf(int days) {
        int left = days;
        for (int skipped = rng.below(Integer.bitCount(days)); skipped > 0; skipped--) {
            left &= left - 1;
        }
        return Integer.numberOfTrailingZeros(left);
    }

    /** Gives a series with no time one about that at which this visit of it would best be made. */
    private void anchor(DayDraft draft, int visit) {
        if (!lacksAnchor(draft, visit)) {
            return;
        }
        draft.beginTrial();
        draft.placing.place(visit, Integer.MAX_VALUE);
        if (!draft.isMade(visit)) {
            draft.undoTrial();
            return;
        }
        int spread = fabric.prices.spread();
        int lead = delay(draft, visit) - spread / 8 - rng.below(1 + spread * 3 / 4) - fabric.noon(draft.day);
        int[] needs = draft.rules.needs[visit];
        int[] anchors = new int[needs.length + 1];
        Arrays.setAll(anchors, i -> draft.rounds.start(i < needs.length ? needs[i] : visit) + lead);
        draft.undoTrial();
        for (int i = 0; i < anchors.length; i++) {
            int member = i < needs.length ? needs[i] : visit;
            if (lacksAnchor(draft, member)) {
                week.setAnchor(fabric.series[draft.day][member], anchors[i]);
            }
        }
    }

    private boolean lacksAnchor(DayDraft draft, int visit) {
        int series = fabric.series[draft.day][visit];
        return week.anchor(series) == WeekSolution.NO_ANCHOR && week.maySetAnchor(series);
    }

    /** The timer has it at its earliest. The first of a route starts as late as it can, and others anywhere between. */
    private int delay(DayDraft draft, int visit) {
        Rounds rounds = draft.rounds;
        int latest = rounds.start(rounds.next(visit)) - rounds.leg(visit) - draft.rules.tasks[visit].duration();
        int slack = Math.max(0, Math.min(latest, draft.rules.deadline(visit)) - rounds.start(visit));
        return rounds.isVisit(rounds.previous(visit)) ? rng.below(slack + 1) : slack;
    }
}

package org.homerounds.engine.week;

import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.rich.Inserter;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;

/** Finds visits their places on one day, by the day's own inserter: at their times if it can, and otherwise at any. */
final class Placing {
    /** A visit is tried off its time only where keeping it would cost so many times the price of that. */
    private static final int PATIENCE = 3;

    private static final int[] NOBODY = {};

    private final Fabric fabric;
    private final DayDraft draft;
    private final Rules rules;
    private final Rounds rounds;
    private final Inserter inserter;
    private final boolean keepsTimes;
    /** The visit in hand, and those that it needs which are not made. */
    private final int[] group;

    private int size;

    Placing(Fabric fabric, DayDraft draft, boolean keepsTimes, Rng rng) {
        this.fabric = fabric;
        this.draft = draft;
        this.keepsTimes = keepsTimes;
        rules = draft.rules;
        rounds = draft.rounds;
        inserter = new Inserter(draft.timing, rng);
        group = new int[rules.visits];
    }

    /** The penalties that placing the visit would save. */
    long penalties(int visit) {
        return inserter.worth(visit);
    }

    /** The most waiting that it is likely to save. */
    long relief(int visit) {
        return inserter.relief(visit);
    }

    /**
     * Places a missed visit with those that it needs, if that can be done. The faces are not counted yet.
     *
     * @param most that may be spent on it
     * @return what its faces will add to the cost
     */
    long place(int visit, long most) {
        gather(visit);
        long straying = 0;
        for (int i = 0; i < size; i++) {
            straying += hasATime(group[i]) ? fabric.prices.offTime() : 0;
        }
        if (hold() && insert(visit, straying == 0 ? most : Math.min(most, PATIENCE * straying))) {
            return faces();
        }
        if (straying == 0 || most < straying) {
            return 0;
        }
        for (int i = 0; i < size; i++) {
            if (hasATime(group[i])) {
                draft.letStray(group[i]);
            }
        }
        if (insert(visit, most - straying)) {
            return faces();
        }
        hold();
        return 0;
    }

    void placeOnTime(int visit, long most) {
        gather(visit);
        if (hold() && insert(visit, most)) {
            faces();
        }
    }

    /** About what it would cost that a visit which is not due were made on time; more than the most, if that. */
    long quote(int visit, long most) {
        if (!draft.narrow(visit) || isAdrift(visit)) {
            return most + 1;
        }
        draft.facePrices.turn(true);
        long spent = inserter.quote(visit, rules.tasks[visit].team(), rounds.spent() + most);
        draft.facePrices.turn(false);
        return spent == Long.MAX_VALUE ? most + 1 : spent - rounds.spent() + fabric.offDayCost(draft.day, visit);
    }

    private void gather(int visit) {
        size = 0;
        group[size++] = visit;
        for (int needed : rules.needs[visit]) {
            if (!draft.isMade(needed)) {
                group[size++] = needed;
            }
        }
    }

    /** False if one of the group has no start at its time. */
    private boolean hold() {
        boolean fits = true;
        for (int i = 0; i < size; i++) {
            fits &= draft.hold(group[i]) && !isAdrift(group[i]);
        }
        return fits;
    }

    private boolean hasATime(int visit) {
        return keepsTimes && fabric.recurs[fabric.series[draft.day][visit]];
    }

    private boolean isAdrift(int visit) {
        return hasATime(visit) && draft.anchorOf(visit) == WeekSolution.NO_ANCHOR;
    }

    /** Known caregivers are few, and are tried alone for a place that no stranger is likely to beat. */
    private boolean insert(int visit, long most) {
        int[] team = rules.tasks[visit].team();
        int[] known = rules.needsOthers(visit) ? NOBODY : draft.facePrices.known(visit, team);
        long stranger = draft.facePrices.ofAStranger();
        draft.facePrices.turn(true);
        boolean placed = (known.length > 0 && inserter.insert(visit, known, rounds.spent() + Math.min(most, stranger)))
                || ((known.length == 0 || most > stranger) && inserter.insert(visit, team, rounds.spent() + most));
        draft.facePrices.turn(false);
        return placed;
    }

    /** The timer has booked them as a surcharge, which it will not give back. */
    private long faces() {
        long charged = 0;
        for (int i = 0; i < size; i++) {
            charged += draft.facePrices.cost(group[i], rounds.owner(group[i]));
        }
        draft.refund(charged);
        return charged;
    }
}

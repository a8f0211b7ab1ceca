package org.homerounds.engine.schedule;

import static java.util.Objects.requireNonNull;

import org.homerounds.engine.Stretch;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.cost.Waiting;

/** Gives a route the breaks that keep its stretches of work short enough, as it grows, and takes them back as it shrinks. */
final class NeededBreaks {
    private final EarliestStarts timing;
    private final Rounds rounds;
    private final Rules rules;
    private final IntSet toReview;

    NeededBreaks(EarliestStarts timing) {
        this.timing = timing;
        rounds = timing.rounds;
        rules = rounds.rules;
        toReview = new IntSet(rules.caregivers);
    }

    /** For a route that is about to change by more than one insertion. */
    void review(int caregiver) {
        if (rules.breaks[caregiver].optional != 0) {
            toReview.add(caregiver);
        }
    }

    /** For a settled plan, which it leaves so. False if it found no times. */
    boolean reviewAll() {
        boolean timed = true;
        for (int i = 0; i < toReview.size() && timed; i++) {
            int caregiver = toReview.get(i);
            rounds.falling.price();
            if (rounds.falling.isPastACap(caregiver) || isShort(caregiver)) {
                takeBack(caregiver, rules.breaks[caregiver].optional);
                timed = timing.makeEarliest(Long.MAX_VALUE);
                if (timed) {
                    mend(caregiver);
                    timed = timing.makeEarliest(Long.MAX_VALUE);
                }
            }
        }
        toReview.clear();
        return timed;
    }

    private boolean isShort(int caregiver) {
        Stretch stretch = requireNonNull(rules.breaks[caregiver].stretch);
        return rounds.busy(caregiver) + stretch.worked() <= stretch.most()
                && SlackTimes.of(rounds, caregiver).workingTime(rules) - stretch.rest() + stretch.worked()
                        <= stretch.most();
    }

    private void takeBack(int caregiver, int bits) {
        for (int stop = rules.origin(caregiver); stop != rules.destination(caregiver); stop = rounds.next(stop)) {
            timing.setBreaks(stop, rounds.breaks(stop) & ~bits);
        }
    }

    /** Adds breaks or moves them, where a stretch is too long and that helps. The plan has a timetable before and after. */
    void mend(int caregiver) {
        for (int left = rules.breaks[caregiver].optional; left != 0; left &= left - 1) {
            rounds.falling.price();
            if (!rounds.falling.isPastACap(caregiver)) {
                return;
            }
            TimedRoute route = SlackTimes.of(rounds, caregiver);
            int rest = Integer.numberOfTrailingZeros(left);
            for (Spell spell : Spell.of(rules, route)) {
                if ((spell.breaks() & 1 << rest) != 0) {
                    place(route, spell, rest);
                }
            }
        }
    }

    private void place(TimedRoute route, Spell spell, int rest) {
        Breaks breaks = rules.breaks[route.caregiver()];
        Stretch stretch = requireNonNull(breaks.stretch);
        Pause[] pauses = route.pauses();
        int since = route.starts()[0] - stretch.worked();
        int until = route.starts()[route.visits().length + 1];
        int firstLeg = spell.fromLeg();
        int lastLeg = spell.toLeg();
        for (int b = 0; b < rest; b++) {
            since = pauses[b].taken() && breaks.isRest(b) ? pauses[b].end() : since;
            firstLeg = Math.max(firstLeg, pauses[b].leg());
        }
        for (int b = pauses.length - 1; b > rest; b--) {
            until = pauses[b].taken() && breaks.isRest(b) ? pauses[b].start() : until;
            lastLeg = pauses[b].leg() < 0 ? lastLeg : Math.min(lastLeg, pauses[b].leg());
        }
        if (until - since > stretch.most()) {
            while (lastLeg > firstLeg
                    && route.starts()[lastLeg] + spell.stay(rules, route, lastLeg) > since + stretch.most()) {
                lastLeg--;
            }
            while (firstLeg < lastLeg && route.starts()[firstLeg + 1] < since + stretch.most() / 2) {
                firstLeg++;
            }
            // One that leaves the rest to a later break comes as late as it can.
            choose(route, rest, firstLeg, lastLeg, (breaks.optional & spell.breaks()) >> rest > 1);
        }
    }

    private void choose(TimedRoute route, int rest, int firstLeg, int lastLeg, boolean anyWillDo) {
        long least = anyWillDo ? Long.MAX_VALUE : rounds.spent();
        long free = rounds.spent()
                - Waiting.PAST_THE_CAP
                - Math.round(rules.costs.waiting().rate()
                        * rules.breaks[route.caregiver()].task(rest).duration());
        int chosen = -1;
        for (int leg = lastLeg; leg >= firstLeg && least > free && (chosen < 0 || !anyWillDo); leg--) {
            long mark = timing.mark();
            if (put(route, rest, leg) && rounds.spent() < least) {
                least = rounds.spent();
                chosen = leg;
            }
            timing.rollBack(mark);
        }
        if (chosen >= 0) {
            put(route, rest, chosen);
        }
    }

    private boolean put(TimedRoute route, int rest, int leg) {
        takeBack(route.caregiver(), 1 << rest);
        boolean timed = timing.addBreak(route.stop(rules, leg), 1 << rest);
        rounds.falling.price();
        return timed;
    }
}

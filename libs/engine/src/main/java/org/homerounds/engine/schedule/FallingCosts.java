package org.homerounds.engine.schedule;

import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.cost.Waiting;
import org.homerounds.engine.cost.WorstIdleness;
import org.jspecify.annotations.Nullable;

/**
 * The part of a plan's running cost that a visit can lower: waiting, early starts and the worst idleness. While routes change it is
 * left out, so that the rest is a lower bound, and it is priced again once the starts are true.
 */
public final class FallingCosts {
    private static final int WAITING = 0;
    private static final int IDLENESS = 1;
    private static final int SHARE = 2;
    private static final int STRIDE = 3;

    /** In place of a route's cost of waiting, from a change until {@link #price}. */
    private static final long UNPRICED = -1;

    private final Rounds rounds;
    private final Ledger ledger;
    private final Rules rules;
    private final WorstIdleness worstIdleness;
    private final EarlyStarts earlyStarts;
    private final IntSet unpriced;
    private final int routeCells;
    private final int spentCell;
    private final int idlenessCell;
    private final int sharesCell;

    /** Takes {@link #cells} of the ledger, from {@code firstCell} on. */
    FallingCosts(Rounds rounds, int firstCell, int spentCell) {
        this.rounds = rounds;
        this.spentCell = spentCell;
        ledger = rounds.ledger;
        rules = rounds.rules;
        worstIdleness = rules.costs.worstIdleness();
        earlyStarts = new EarlyStarts(rounds);
        unpriced = new IntSet(rules.caregivers);
        idlenessCell = firstCell;
        sharesCell = firstCell + 1;
        routeCells = firstCell + 2;
    }

    static int cells(Rules rules) {
        return 2 + STRIDE * rules.caregivers;
    }

    public long idlenessCost() {
        return ledger.get(idlenessCell);
    }

    /** As it was last priced. */
    boolean isPastACap(int caregiver) {
        return ledger.get(cell(caregiver, WAITING)) >= Waiting.PAST_THE_CAP;
    }

    /** The most that visits on this route could save. */
    public long atStake(int caregiver) {
        long idleness = worstIdleness.counts() ? idlenessCost() - worstIdleness.smoothCost(sharesBut(caregiver)) : 0;
        return ledger.get(cell(caregiver, WAITING)) + idleness;
    }

    /** What the route's idleness would add to that of the others, with so much more to do. */
    public long idlenessCostWith(int caregiver, int added) {
        if (!worstIdleness.counts()) {
            return 0;
        }
        int rested = rounds.size(caregiver) == 0 ? rules.breaks[caregiver].alwaysOwed() : 0;
        double own = worstIdleness.share(Math.max(0, ledger.get(cell(caregiver, IDLENESS)) - added - rested));
        double others = sharesBut(caregiver);
        return worstIdleness.smoothCost(others + own) - worstIdleness.smoothCost(others);
    }

    /** One share may dwarf the others, which a subtraction would then lose. */
    private double sharesBut(int caregiver) {
        double all = Double.longBitsToDouble(ledger.get(sharesCell));
        return 2 * share(caregiver) < all ? all - share(caregiver) : sumOfSharesBut(caregiver);
    }

    private double sumOfSharesBut(int caregiver) {
        double sum = 0;
        for (int c = 0; c < rules.caregivers; c++) {
            sum += c == caregiver ? 0 : share(c);
        }
        return sum;
    }

    private double share(int caregiver) {
        return Double.longBitsToDouble(ledger.get(cell(caregiver, SHARE)));
    }

    void unprice(int caregiver) {
        if (ledger.get(cell(caregiver, WAITING)) != UNPRICED) {
            ledger.add(spentCell, -ledger.get(cell(caregiver, WAITING)));
            ledger.set(cell(caregiver, WAITING), UNPRICED);
            setIdlenessCost(0);
            unpriced.add(caregiver);
        }
    }

    void price() {
        for (int i = 0; i < unpriced.size(); i++) {
            int caregiver = unpriced.get(i);
            if (ledger.get(cell(caregiver, WAITING)) == UNPRICED) {
                TimedRoute timed = rules.breaks[caregiver].needTimetable() ? SlackTimes.of(rounds, caregiver) : null;
                long waited = timed == null ? Slack.waiting(rounds, caregiver) : Math.max(0, timed.waited(rules));
                long cost = earlyStarts.cost(caregiver, waited)
                        + (timed == null
                                ? rules.costs.waiting().cost(caregiver, rounds.busy(caregiver), waited)
                                : timed.costOfWaiting(rules));
                ledger.set(cell(caregiver, WAITING), cost);
                ledger.add(spentCell, cost);
                noteIdleness(caregiver, timed);
            }
        }
        unpriced.clear();
        if (worstIdleness.counts()) {
            double shares = sumOfSharesBut(Rounds.NOBODY);
            ledger.set(sharesCell, Double.doubleToRawLongBits(shares));
            setIdlenessCost(worstIdleness.smoothCost(shares));
        }
    }

    private void noteIdleness(int caregiver, @Nullable TimedRoute timed) {
        if (worstIdleness.counts()) {
            int finish =
                    rounds.start(rounds.size(caregiver) == 0 ? rules.origin(caregiver) : rules.destination(caregiver));
            long idleness = worstIdleness.idleness(
                    caregiver, finish, timed == null ? Slack.occupied(rounds, caregiver) : timed.occupied(rules));
            ledger.set(cell(caregiver, IDLENESS), idleness);
            ledger.set(cell(caregiver, SHARE), Double.doubleToRawLongBits(worstIdleness.share(idleness)));
        }
    }

    private void setIdlenessCost(long cost) {
        ledger.add(spentCell, cost - idlenessCost());
        ledger.add(idlenessCell, cost - idlenessCost());
    }

    private int cell(int caregiver, int field) {
        return routeCells + STRIDE * caregiver + field;
    }
}

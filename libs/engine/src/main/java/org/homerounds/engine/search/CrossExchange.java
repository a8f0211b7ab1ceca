package org.homerounds.engine.search;

import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Loan;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Route;
import org.homerounds.engine.core.Routes;

/**
 * Lets the seed's route and a neighbour's trade stretches of any two lengths, and leaves nothing to put back (Taillard
 * and others, 1997). Where routes are full, insertion seldom finds such a trade.
 */
final class CrossExchange implements Ruin {
    private static final int NEAREST = 20;
    private static final int LONGEST = 12;

    /** The most that a trade may add, in mean legs. */
    private static final double SLACK = 0.7;

    private final Routes routes;
    private final Instance instance;
    private final Rng rng;
    private final Loan intoOne = new Loan(LONGEST);
    private final Loan intoOther = new Loan(LONGEST);
    private final int[] first;
    private final int[] second;

    // The best trade so far: each route's stretch follows its cut.
    private long least;
    private int one;
    private int other;
    private int cutOne;
    private int cutOther;
    private int lengthOne;
    private int lengthOther;

    CrossExchange(Routes routes, Rng rng) {
        this.routes = routes;
        this.rng = rng;
        instance = routes.instance;
        first = new int[instance.tasks.length];
        second = new int[first.length];
    }

    @Override
    public void apply(int seed) {
        int own = routes.caregiverOf(seed);
        if (own == Routes.NOBODY) {
            return;
        }
        one = Routes.NOBODY;
        least = (long) (SLACK * rng.fraction() * Cooling.meanLeg(routes));
        long bound = least;
        int position = routes.route(own).positionOf(seed);
        int[] near = instance.neighbours[seed];
        for (int i = 0; i < Math.min(NEAREST, near.length); i++) {
            int theirs = routes.caregiverOf(near[i]);
            if (mayTrade(own, theirs) && rng.oneIn(2)) {
                int beside = routes.route(theirs).positionOf(near[i]);
                weigh(own, position, theirs, beside - 1, bound);
                weigh(own, position - 1, theirs, beside, bound);
            }
        }
        if (one != Routes.NOBODY) {
            trade();
        }
    }

    private boolean mayTrade(int own, int theirs) {
        return theirs != Routes.NOBODY
                && theirs != own
                && instance.carers[theirs].legs() == instance.carers[own].legs();
    }

    private void weigh(int caregiverA, int cutA, int caregiverB, int cutB, long bound) {
        Route a = routes.route(caregiverA);
        Route b = routes.route(caregiverB);
        int[][] legs = instance.legs[instance.carers[caregiverA].legs()].from();
        int opening =
                legs[a.node(cutA)][b.node(cutB + 1)] + legs[b.node(cutB)][a.node(cutA + 1)] - a.leg(cutA) - b.leg(cutB);
        if (opening > bound) {
            return;
        }
        int mostOfB = a.borrow(cutA, b, cutB + 1, instance, intoOne);
        int mostOfA = mostOfB == 0 ? 0 : b.borrow(cutB, a, cutA + 1, instance, intoOther);
        for (int ofA = 1; ofA <= mostOfA; ofA++) {
            int[] fromA = legs[a.node(cutA + ofA)];
            int nextA = a.node(cutA + ofA + 1);
            for (int ofB = 1; ofB <= mostOfB && a.resumes(intoOne, ofB, cutA + ofA + 1); ofB++) {
                long added = (long) opening
                        + fromA[b.node(cutB + ofB + 1)]
                        + legs[b.node(cutB + ofB)][nextA]
                        - a.leg(cutA + ofA)
                        - b.leg(cutB + ofB);
                if (added < least
                        && added != 0
                        && b.resumes(intoOther, ofA, cutB + ofB + 1)
                        && a.hasRoomToTrade(cutA, ofA, b, cutB, ofB)
                        && b.hasRoomToTrade(cutB, ofB, a, cutA, ofA)) {
                    least = added;
                    one = caregiverA;
                    other = caregiverB;
                    cutOne = cutA;
                    cutOther = cutB;
                    lengthOne = ofA;
                    lengthOther = ofB;
                }
            }
        }
    }

    private void trade() {
        Route a = routes.route(one);
        Route b = routes.route(other);
        int sizeFirst = splice(a, cutOne, lengthOne, b, cutOther, lengthOther, first);
        int sizeSecond = splice(b, cutOther, lengthOther, a, cutOne, lengthOne, second);
        routes.assign(one, first, sizeFirst);
        routes.assign(other, second, sizeSecond);
    }

    private static int splice(Route own, int cut, int given, Route lender, int lendersCut, int taken, int[] into) {
        int size = 0;
        for (int p = 1; p <= cut; p++) {
            into[size++] = own.node(p);
        }
        for (int p = 1; p <= taken; p++) {
            into[size++] = lender.node(lendersCut + p);
        }
        for (int p = cut + given + 1; p <= own.size(); p++) {
            into[size++] = own.node(p);
        }
        return size;
    }
}

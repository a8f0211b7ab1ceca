package org.homerounds.engine.search;

import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Route;
import org.homerounds.engine.core.Routes;

/**
 * Lets two routes that pass near each other exchange their tails, and clears the seam. Insertion alone cannot move half
 * a route, and so can hardly uncross two. Visits that their new caregiver may not make are removed too.
 */
final class TailRuin implements Ruin {
    private static final int NEAREST = 25;
    private static final int WIDEST_SEAM = 3;

    private final Routes routes;
    private final Rng rng;
    private final int[] first;
    private final int[] second;

    TailRuin(Routes routes, Rng rng) {
        this.routes = routes;
        this.rng = rng;
        first = new int[routes.instance.tasks.length];
        second = new int[first.length];
    }

    @Override
    public void apply(int seed) {
        int one = routes.caregiverOf(seed);
        if (one == Routes.NOBODY) {
            return;
        }
        Route a = routes.route(one);
        int cutA = a.positionOf(seed);
        int[] neighbours = routes.instance.neighbours[seed];
        for (int i = 0; i < Math.min(NEAREST, neighbours.length); i++) {
            int other = routes.caregiverOf(neighbours[i]);
            if (other == Routes.NOBODY || other == one || rng.below(4) == 0) {
                continue;
            }
            Route b = routes.route(other);
            int cutB = b.positionOf(neighbours[i]);
            int headA = Math.max(0, cutA - rng.below(WIDEST_SEAM));
            int tailA = Math.min(a.size() + 1, cutA + 1 + rng.below(WIDEST_SEAM));
            int headB = Math.max(0, cutB - 1 - rng.below(WIDEST_SEAM));
            int tailB = Math.min(b.size() + 1, cutB + rng.below(WIDEST_SEAM));
            if (a.joins(headA, b, tailB) && b.joins(headB, a, tailA)) {
                routes.remove(one, headA + 1, tailA - headA - 1);
                routes.remove(other, headB + 1, tailB - headB - 1);
                exchange(one, headA, other, headB);
                return;
            }
        }
    }

    private void exchange(int one, int headOne, int other, int headOther) {
        if (rng.below(2) == 0) {
            splice(one, headOne, other, headOther, one, other);
        } else {
            splice(one, headOne, other, headOther, other, one);
        }
    }

    private void splice(int one, int headOne, int other, int headOther, int takesFirst, int takesSecond) {
        int sizeFirst = join(routes.route(one), headOne, routes.route(other), headOther, first);
        int sizeSecond = join(routes.route(other), headOther, routes.route(one), headOne, second);
        routes.assign(takesFirst, first, keepAllowed(takesFirst, first, sizeFirst));
        routes.assign(takesSecond, second, keepAllowed(takesSecond, second, sizeSecond));
    }

    private int keepAllowed(int caregiver, int[] visits, int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (routes.instance.allows(caregiver, visits[i])) {
                visits[kept++] = visits[i];
            } else {
                routes.release(visits[i]);
            }
        }
        return kept;
    }

    private static int join(Route head, int headLength, Route tail, int tailAfter, int[] into) {
        int size = 0;
        for (int p = 1; p <= headLength; p++) {
            into[size++] = head.node(p);
        }
        for (int p = tailAfter + 1; p <= tail.size(); p++) {
            into[size++] = tail.node(p);
        }
        return size;
    }
}

package org.homerounds.engine.pool;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for routes that together cover the visits for less than a target. It dives on the route that the
 * relaxation uses most, and strays from that advice only a limited number of times (Harvey and Ginsberg, 1995).
 */
final class CoverSearch {
    private static final int STEPS_PER_NODE = 12;

    /** Each level keeps only this share of the routes, which gives up proof for many more dives. */
    private static final double KEPT_PER_LEVEL = 0.6;

    private static final int FEW_ROUTES = 60;

    private final RoutePool pool;
    private final Relaxation relaxation;
    private final BooleanSupplier stop;
    private final int[] chosen;
    private int depth;
    private int @Nullable [] best;
    private long target;
    private long workLimit;
    private boolean cutShort;

    CoverSearch(RoutePool pool, Relaxation relaxation, BooleanSupplier stop) {
        this.pool = pool;
        this.relaxation = relaxation;
        this.stop = stop;
        chosen = new int[pool.instance.carers.length];
    }

    /** The best choice of routes found that costs less than {@code below}. Two may share a visit. */
    int @Nullable [] find(int[] routes, float[] prices, long below, long work) {
        target = below;
        workLimit = relaxation.work + work;
        cutShort = true;
        for (int strays = 1; cutShort && mayGoOn(); strays += 1 + strays / 2) {
            cutShort = false;
            branch(routes.clone(), routes.length, prices.clone(), 0, strays);
        }
        return best;
    }

    private boolean mayGoOn() {
        return relaxation.work < workLimit && !stop.getAsBoolean();
    }

    private void branch(int[] routes, int given, float[] prices, long travel, int strays) {
        long cost = travel;
        for (int visit : pool.instance.possible) {
            cost += relaxation.covered[visit] == 0 ? pool.instance.tasks[visit].penalty() : 0;
        }
        if (cost < target) {
            target = cost;
            best = Arrays.copyOf(chosen, depth);
        }
        int count = given;
        for (int strayed = 0; count > 0 && mayGoOn(); strayed++) {
            double room = (double) (target - travel) - 0.5;
            double gap = room - relaxation.ascend(routes, count, prices, room, STEPS_PER_NODE);
            if (gap <= 0 || strayed > strays) {
                cutShort |= gap > 0;
                return;
            }
            if (strayed == 0 && depth > 0 && count > FEW_ROUTES) {
                gap = Math.min(gap, relaxation.regretAtShare(routes, count, KEPT_PER_LEVEL, 32) + 1);
            }
            count = keepWithin(gap, routes, count);
            if (count > 0) {
                int route = takeFavourite(routes, count--);
                choose(route, routes, count, prices.clone(), travel, strays - strayed);
            }
        }
    }

    private int keepWithin(double gap, int[] routes, int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (relaxation.regret(routes[i]) < gap) {
                routes[kept++] = routes[i];
            }
        }
        return kept;
    }

    private int takeFavourite(int[] routes, int count) {
        float[] usage = relaxation.usage;
        int at = 0;
        for (int i = 1; i < count; i++) {
            boolean tie = usage[routes[i]] == usage[routes[at]];
            if (tie
                    ? relaxation.regret(routes[i]) < relaxation.regret(routes[at])
                    : usage[routes[i]] > usage[routes[at]]) {
                at = i;
            }
        }
        int favourite = routes[at];
        System.arraycopy(routes, at + 1, routes, at, count - at - 1);
        return favourite;
    }

    private void choose(int route, int[] others, int count, float[] prices, long travel, int strays) {
        chosen[depth++] = route;
        cover(route, 1);
        for (int at = pool.start[route]; at < pool.start[route + 1]; at++) {
            prices[pool.visits[at]] = 0;
        }
        int[] open = new int[count];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (relaxation.free[pool.kind[others[i]]] > 0) {
                open[kept++] = others[i];
            }
        }
        branch(open, kept, prices, travel + pool.travel[route], strays);
        cover(route, -1);
        depth--;
    }

    private void cover(int route, int change) {
        relaxation.free[pool.kind[route]] -= change;
        for (int at = pool.start[route]; at < pool.start[route + 1]; at++) {
            relaxation.covered[pool.visits[at]] += change;
        }
    }
}

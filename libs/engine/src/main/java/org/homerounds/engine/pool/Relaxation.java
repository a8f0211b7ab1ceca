package org.homerounds.engine.pool;

import java.util.Arrays;
import org.homerounds.engine.core.Task;

/**
 * The Lagrangian relaxation of choosing routes from a pool. Each visit has a price in place of the rule that it be
 * covered, so each kind of caregiver just takes its most profitable routes. The volume algorithm (Barahona and Anbil,
 * 2000) seeks the prices that give the highest bound, and tells how much each route is used along the way.
 */
final class Relaxation {
    private static final double FIRST_STRIDE = 0.1;
    private static final double LONGER = 1.3;
    private static final double SHORTER = 0.93;
    private static final float LEAST_BLEND = 0.1f;
    private final RoutePool pool;
    private final Task[] tasks;

    /** How many caregivers of each kind are still to be given a route. */
    final int[] free;

    /** How many chosen routes have each visit. One that nobody may make counts as covered. */
    final int[] covered;

    /** Travel less prices, for each route in the last pricing. */
    final float[] reduced = new float[RoutePool.CAPACITY];

    final float[] usage = new float[RoutePool.CAPACITY];

    /** For each kind, the reduced cost that a route must beat to be taken. */
    final float[] cutoff;

    /** Visits of routes read so far: the measure of effort. */
    long work;

    private final float[] trial;
    private final float[] slope;
    private final float[] direction;
    private final int[] taken;
    private int takenCount;

    Relaxation(RoutePool pool) {
        this.pool = pool;
        tasks = pool.instance.tasks;
        free = new int[pool.instance.carers.length];
        for (int kind : pool.instance.kind) {
            free[kind]++;
        }
        covered = new int[tasks.length];
        Arrays.setAll(covered, v -> tasks[v].team().length == 0 ? 1 : 0);
        cutoff = new float[free.length];
        trial = new float[tasks.length];
        slope = new float[tasks.length];
        direction = new float[tasks.length];
        taken = new int[free.length + 1];
    }

    /** How much taking the route raises the bound. */
    float regret(int route) {
        return reduced[route] - cutoff[pool.kind[route]];
    }

    /** The regret that about this share of the routes stay within, judged from an even sample. */
    float regretAtShare(int[] routes, int count, double share, int samples) {
        float[] sample = new float[samples];
        for (int i = 0; i < samples; i++) {
            sample[i] = regret(routes[i * count / samples]);
        }
        Arrays.sort(sample);
        return sample[(int) (samples * share)];
    }

    /**
     * Improves the prices in place, and leaves the routes priced by them.
     *
     * @param routes grouped by kind
     * @param target a bound that is enough
     * @return a lower bound on the cost of dealing with the uncovered visits
     */
    double ascend(int[] routes, int count, float[] prices, double target, int steps) {
        double best = price(routes, count, prices);
        System.arraycopy(slope, 0, direction, 0, slope.length);
        for (int i = 0; i < count; i++) {
            usage[routes[i]] = 0;
        }
        double stride = FIRST_STRIDE;
        float weight = 1;
        for (int step = 0; step < steps && best < target; step++) {
            double norm = 1e-9;
            for (int v = 0; v < tasks.length; v++) {
                boolean stuck = direction[v] < 0 && prices[v] <= 0;
                norm += stuck ? 0 : direction[v] * direction[v];
            }
            float length = (float) (stride * Math.min(target * 1.002 - best, 0.1 * target) / Math.max(norm, 0.01));
            for (int v = 0; v < tasks.length; v++) {
                float price = prices[v] + length * direction[v];
                trial[v] = price < 0 ? 0 : price > tasks[v].penalty() ? tasks[v].penalty() : price;
            }
            double bound = price(routes, count, trial);
            float blend = Math.max(LEAST_BLEND, 1f / (step + 2));
            double agreement = 0;
            for (int v = 0; v < tasks.length; v++) {
                agreement += slope[v] * direction[v];
                direction[v] += blend * (slope[v] - direction[v]);
            }
            weight *= 1.02f;
            for (int i = 0; i < takenCount; i++) {
                usage[taken[i]] += weight;
            }
            if (bound > best) {
                best = bound;
                System.arraycopy(trial, 0, prices, 0, trial.length);
                stride = agreement >= 0 ? Math.min(2, stride * LONGER) : stride;
            } else {
                stride *= SHORTER;
            }
        }
        return best < target ? price(routes, count, prices) : best;
    }

    double price(int[] routes, int count, float[] prices) {
        double bound = 0;
        for (int v = 0; v < tasks.length; v++) {
            bound += prices[v];
            slope[v] = covered[v] == 0 ? 1 : 0;
        }
        takenCount = 0;
        for (int i = 0; i < count; ) {
            i = takeBestOfKind(routes, i, count, prices);
        }
        for (int i = 0; i < takenCount; i++) {
            int route = taken[i];
            bound += reduced[route];
            for (int at = pool.start[route]; at < pool.start[route + 1]; at++) {
                slope[pool.visits[at]] -= covered[pool.visits[at]] == 0 ? 1 : 0;
            }
        }
        for (int v = 0; v < tasks.length; v++) {
            if (slope[v] > 0 && prices[v] >= tasks[v].penalty()) {
                slope[v] = 0;
            }
        }
        work += 4L * tasks.length;
        return bound;
    }

    /** Returns where the next kind's routes begin. */
    private int takeBestOfKind(int[] routes, int first, int count, float[] prices) {
        int[] visits = pool.visits;
        int kind = pool.kind[routes[first]];
        int base = takenCount;
        int limit = base + free[kind];
        float toBeat = 0;
        int i = first;
        for (; i < count && pool.kind[routes[i]] == kind; i++) {
            int route = routes[i];
            float cost = pool.travel[route];
            int end = pool.start[route + 1];
            for (int at = pool.start[route]; at < end; at++) {
                cost -= prices[visits[at]];
            }
            work += end - pool.start[route] + 2;
            reduced[route] = cost;
            if (cost < toBeat) {
                int place = takenCount;
                for (; place > base && reduced[taken[place - 1]] > cost; place--) {
                    taken[place] = taken[place - 1];
                }
                taken[place] = route;
                takenCount = Math.min(limit, takenCount + 1);
                toBeat = takenCount == limit ? reduced[taken[limit - 1]] : 0;
            }
        }
        cutoff[kind] = toBeat;
        return i;
    }
}

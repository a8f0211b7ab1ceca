package org.homerounds.engine.pool;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Task;
import org.jspecify.annotations.Nullable;

/** Puts a plan together from the routes of many, by set covering, and keeps the pool to the routes that promise most. */
public final class Recombination {
    private static final int CORE = 1500;
    private static final int KEPT = 4000;
    private static final int MARGINS_IN_THE_GAP = 15;
    private static final int PASSES = 5;
    private static final int STEPS_PER_PASS = 40;
    private static final int WORK_PER_BRED_ROUTE = 20_000;

    private final RoutePool pool;
    private final Instance instance;
    private final Relaxation relaxation;
    private final @Nullable RouteBreeder breeder;
    private final float[] prices;

    /** The penalties of the visits that nobody may make, which no choice of routes changes. */
    private final long unavoidable;

    private double bound;

    public Recombination(RoutePool pool, Rng rng, double meanLeg, boolean breeds) {
        this.pool = pool;
        instance = pool.instance;
        relaxation = new Relaxation(pool);
        breeder = breeds ? new RouteBreeder(pool, rng) : null;
        prices = new float[instance.tasks.length];
        for (int visit : instance.possible) {
            prices[visit] = (float) Math.min(instance.tasks[visit].penalty(), meanLeg);
        }
        unavoidable = Arrays.stream(instance.tasks)
                .filter(task -> task.team().length == 0)
                .mapToLong(Task::penalty)
                .sum();
    }

    /**
     * Looks for a plan that costs less than {@code below}. Where two chosen routes share a visit only one keeps it, so
     * the caller must check that the other is still feasible.
     *
     * @param work about how many visits of routes to read
     */
    public int @Nullable [][] find(long below, long work, BooleanSupplier stop) {
        long target = below - unavoidable;
        int[] core = new int[0];
        for (int pass = 0; pass < PASSES && !stop.getAsBoolean(); pass++) {
            if (pass > 1) {
                breed(core, target, (int) (work / WORK_PER_BRED_ROUTE));
            }
            core = mostPromising(CORE);
            bound = relaxation.ascend(core, core.length, prices, (double) target, STEPS_PER_PASS);
        }
        int[] chosen = new CoverSearch(pool, relaxation, stop).find(core, prices, target, work);
        int[][] plan = chosen == null ? null : share(chosen);
        BitSet kept = new BitSet();
        Arrays.stream(mostPromising(KEPT)).forEach(kept::set);
        pool.retain(kept::get);
        return plan;
    }

    /** How hard the visit is to cover, from 0 to 1, at which the relaxation would as soon leave it out. */
    public double difficulty(int visit) {
        return prices[visit] / Math.max(1.0, instance.tasks[visit].penalty());
    }

    /** About the least that a plan from the pool could cost, as of the last {@link #find}. */
    public double bound() {
        return bound + (double) unavoidable;
    }

    private void breed(int[] core, long target, int tries) {
        if (breeder == null || bound >= (double) target) {
            return;
        }
        int[] used = Arrays.stream(core).filter(r -> relaxation.usage[r] > 0).toArray();
        float margin = (float) ((double) target - bound) / MARGINS_IN_THE_GAP;
        for (int route : used) {
            breeder.breed(route, prices, relaxation.cutoff[pool.kind[route]] + margin, 1 + tries / used.length);
        }
    }

    /** About {@code count} routes with the least regret at the present prices, grouped by kind. */
    private int[] mostPromising(int count) {
        int[] routes = pool.byKind();
        if (routes.length <= count) {
            return routes;
        }
        relaxation.price(routes, routes.length, prices);
        float limit = relaxation.regretAtShare(routes, routes.length, (double) count / routes.length, 500);
        return Arrays.stream(routes)
                .filter(route -> relaxation.regret(route) <= limit)
                .toArray();
    }

    private int[][] share(int[] chosen) {
        int[][] plan = new int[instance.carers.length][0];
        IntSet served = new IntSet(instance.tasks.length);
        for (int route : chosen) {
            int caregiver = 0;
            while (instance.kind[caregiver] != pool.kind[route] || plan[caregiver].length > 0) {
                caregiver++;
            }
            plan[caregiver] =
                    Arrays.stream(pool.visitsOf(route)).filter(served::add).toArray();
        }
        return plan;
    }
}

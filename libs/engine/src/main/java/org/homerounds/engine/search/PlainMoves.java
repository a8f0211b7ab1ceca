package org.homerounds.engine.search;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.homerounds.engine.Feature;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Routes;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.pool.RoutePool;
import org.jspecify.annotations.Nullable;

/** Ruin and recreate on a plan under plain rules. */
final class PlainMoves implements Moves {
    /** How many iterations run between looks at the clock. */
    static final int BATCH = 50;

    /** What the least penalty of a crowded-out visit is lowered to, in mean legs. */
    private static final double DISCOUNTED_LEGS = 32;

    private static final int WORK_OF_A_RUIN = 3;

    final Routes routes;
    final BestPlan best;

    private final Habits habits;
    private final Rng rng;
    private final Ruin[] ruins;
    private final Recreate recreate;
    private final @Nullable RoutePool pool;

    /** What leaving out each visit costs in the annealing's eyes. {@link #best} goes by the true penalties. */
    private final int[] price;

    /** Whether somebody could make the visit if they had nothing else to do. */
    private final boolean[] hopeful;

    private double unvisitedSeeds;
    private int work;

    PlainMoves(Instance instance, int[][] start, Habits habits, @Nullable RoutePool pool) {
        this.habits = habits;
        this.pool = pool;
        rng = habits.rng;
        routes = new Routes(instance);
        hopeful = new boolean[instance.tasks.length];
        for (int visit : instance.possible) {
            hopeful[visit] = routes.fitsAnywhere(visit);
        }
        price = new int[instance.tasks.length];
        ruins = habits.ruinsOf(routes);
        recreate = new Recreate(routes, rng, price, habits.options.uses(Feature.NEIGHBOUR_LISTS));
        best = new BestPlan(instance);
        moveTo(start);
        chargePenalties();
    }

    void moveTo(int[][] plan) {
        routes.load(plan);
        best.offer(routes);
    }

    /** The least penalty among the visits for which there is just no room, or 0 if there are none. */
    int leastCrowdedOut(Routes plan) {
        return Arrays.stream(plan.unvisited().toArray())
                .filter(visit -> hopeful[visit] && !plan.fitsAnywhere(visit))
                .map(visit -> routes.instance.tasks[visit].penalty())
                .filter(penalty -> penalty > 0)
                .min()
                .orElse(0);
    }

    void chargePenalties() {
        Arrays.setAll(price, visit -> routes.instance.tasks[visit].penalty());
        unvisitedSeeds = 0.1;
    }

    /**
     * Scales penalties down, so that the search can give up one visit on its way to fitting in two, and turns more of
     * its attention to the unvisited. Time is what a crowded day lacks, so a longer visit's price is that much lower.
     */
    void discountPenalties(int penalty, double meanLeg) {
        if (penalty == 0) {
            return;
        }
        double to = DISCOUNTED_LEGS * meanLeg;
        Task[] tasks = routes.instance.tasks;
        int longest = Arrays.stream(tasks).mapToInt(Task::duration).max().orElse(0);
        Arrays.setAll(price, visit -> {
            int own = tasks[visit].penalty();
            return (int) Math.min(own, (to + longest) * Math.max(1, (double) own / penalty) - tasks[visit].duration());
        });
        unvisitedSeeds = 0.3;
    }

    void weighPrices(IntToDoubleFunction weight) {
        Arrays.setAll(price, visit -> (int) (price[visit] * weight.applyAsDouble(visit)));
    }

    void runBatch(double temperature) {
        habits.annealer.run(this, BATCH, temperature);
    }

    @Override
    public long attempt(int ruin, int order, long leeway, double temperature) {
        int seed = seed();
        boolean wasUnvisited = routes.caregiverOf(seed) == Routes.NOBODY;
        long before = routes.travel();
        ruins[ruin].apply(seed);
        work = WORK_OF_A_RUIN;
        if (routes.touched().size() == 0 && !wasUnvisited) {
            return REFUSED;
        }
        long credit = wasUnvisited && routes.caregiverOf(seed) != Routes.NOBODY ? price[seed] : 0;
        long left = recreate.mend(seed, order, leeway + credit + before - routes.travel());
        work += recreate.tried();
        if (left < 0 || !routes.isFeasible()) {
            routes.undo();
            return REFUSED;
        }
        if (pool != null && left != leeway) {
            pool.noteTouched(routes);
        }
        routes.commit();
        best.offer(routes);
        return left - leeway;
    }

    @Override
    public int work() {
        return work;
    }

    private int seed() {
        IntSet unvisited = routes.unvisited();
        if (unvisited.size() > 0 && rng.fraction() < unvisitedSeeds) {
            int visit = unvisited.get(rng.below(unvisited.size()));
            if (hopeful[visit]) {
                return visit;
            }
        }
        int[] possible = routes.instance.possible;
        return possible[rng.below(possible.length)];
    }
}

package org.homerounds.engine.paper;

import java.util.Arrays;
import java.util.List;
import org.homerounds.engine.Options;
import org.homerounds.engine.Parameter;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Standing;
import org.jspecify.annotations.Nullable;

/** One run of the paper's Table 2, read with its sections 3.5 to 3.7. */
final class PaperRun {
    private static final Removals.Kind[] REMOVALS = Removals.Kind.values();

    private final Options options;
    private final Budget budget;
    private final Rng rng;
    private final Removals removals;
    private final Insertions insertions;
    private final PaperPlan best;
    private PaperPlan current;
    private PaperPlan next;
    private final long initialCost;
    private final long theta;
    private final long thetaBar;
    private long iteration;
    private long lastImproved;
    private long lastReturned;

    PaperRun(Context context, @Nullable Standing from, long seed) {
        Instance instance = context.instance();
        options = context.options();
        budget = context.budget();
        rng = new Rng(seed);
        theta = count(Parameter.THETA);
        thetaBar = count(Parameter.THETA_BAR);
        removals = new Removals(instance, rng, options.value(Parameter.ALPHA), options.value(Parameter.BETA));
        insertions = new Insertions(instance, rng, options.value(Parameter.NOISE));
        next = new PaperPlan(instance);
        if (from == null) {
            best = new PaperPlan(instance);
            insertions.apply(best, 3, true);
            current = new PaperPlan(instance);
            current.copyFrom(best);
        } else {
            best = PaperPlan.of(instance, from.best());
            current = PaperPlan.of(instance, from.current());
        }
        List<Long> memory = from == null || from.memory().isEmpty() ? List.of(best.cost(), 0L, 0L) : from.memory();
        initialCost = memory.get(0);
        lastImproved = memory.get(1);
        lastReturned = memory.get(2);
        iteration = budget.iterations();
    }

    long iteration() {
        return iteration;
    }

    Standing run() {
        budget.report(best.cost());
        double cooling = options.value(Parameter.COOLING);
        double temperature = options.value(Parameter.GAMMA)
                * (double) initialCost
                / StrictMath.log(2)
                * StrictMath.pow(cooling, (double) iteration);
        while (!isDone() && !budget.isOver(iteration - budget.iterations())) {
            iteration++;
            propose();
            judge(temperature);
            temperature *= cooling;
        }
        double progress =
                Math.max(budget.progress(0), Math.min(0.99, (double) iteration / (double) (theta + thetaBar)));
        return new Standing(
                best.snapshot(),
                current.snapshot(),
                List.of(initialCost, lastImproved, lastReturned),
                isDone() ? 1 : progress);
    }

    /** After θ iterations it goes on in stretches of θ̄, and stops at the end of the first that finds no new best. */
    private boolean isDone() {
        if (thetaBar == 0) {
            return iteration >= theta;
        }
        return iteration > theta && (iteration - theta) % thetaBar == 0 && lastImproved <= iteration - thetaBar;
    }

    private void propose() {
        int visits = best.instance.tasks.length;
        int least = Math.max(1, (int) Math.round(options.value(Parameter.LEAST_REMOVED) * visits));
        int most = Math.max(least, (int) Math.round(options.value(Parameter.MOST_REMOVED) * visits));
        int removed = least + rng.below(most - least + 1);
        boolean stuck = iteration - Math.max(lastImproved, lastReturned) > count(Parameter.OMEGA);
        if (stuck) {
            lastReturned = iteration;
            current.copyFrom(best);
        }
        next.copyFrom(current);
        removals.apply(stuck ? Removals.Kind.RANDOM : REMOVALS[rng.below(REMOVALS.length)], next, removed);
        insertions.apply(next, stuck ? 3 : 1 + rng.below(3), !stuck && rng.below(2) == 0);
        if (isDue(Parameter.TAU_OR)) {
            Arrays.stream(next.routes).forEach(OrOpt::improve);
        }
        if (isDue(Parameter.TAU_BREAK)) {
            Arrays.stream(next.routes).forEach(PaperRoute::placeBreakBest);
        }
    }

    private void judge(double temperature) {
        long cost = next.cost();
        long rise = cost - current.cost();
        if (!next.isFeasible() || (rise > 0 && rng.fraction() >= StrictMath.exp((double) -rise / temperature))) {
            return;
        }
        PaperPlan accepted = next;
        next = current;
        current = accepted;
        if (cost <= best.cost()) {
            lastImproved = cost < best.cost() ? iteration : lastImproved;
            best.copyFrom(current);
            budget.report(cost);
        }
    }

    private boolean isDue(Parameter period) {
        return count(period) > 0 && iteration % count(period) == 0;
    }

    private long count(Parameter parameter) {
        return (long) options.value(parameter);
    }
}

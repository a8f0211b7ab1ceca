package org.homerounds.engine.search;

import org.homerounds.engine.Feature;
import org.homerounds.engine.Options;
import org.homerounds.engine.core.Assignment;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Routes;
import org.homerounds.engine.pool.Recombination;
import org.homerounds.engine.pool.RoutePool;

/** One thread's part in a {@link WholeSearch}. */
final class Lane {
    private static final Cooling USUAL = new Cooling(2.5, 0.09);
    private static final Cooling CROWDED = new Cooling(11, 5);
    private static final Cooling POLISHING = new Cooling(0.4, 0.03);

    private static final int CROWDED_ITERATIONS_PER_VISIT = 50;
    private static final int USUAL_ITERATIONS_PER_VISIT = 300;

    /** A usual round grows with the budget, so that there are no more than about this many. */
    private static final int MOST_ROUNDS = 8;

    private static final int CROWDED_COVER_WORK_PER_ITERATION = 4000;
    private static final int USUAL_COVER_WORK_PER_ITERATION = 300;
    private static final int CROWDED_ROUNDS_IN_A_ROW = 5;

    private final Budget budget;
    private final Options options;
    private final Rng rng;
    private final RoutePool pool;
    private final PlainMoves moves;
    private final Recombination recombination;
    private final Routes scratch;
    private final int visits;
    private int crowdedPenalty;
    private boolean mayFitMore;
    private int rounds;
    private long iterations;

    Lane(Context context, Assignment start) {
        budget = context.budget();
        options = context.options();
        Instance instance = context.instance();
        visits = instance.possible.length;
        Habits habits = new Habits(options, context.rng().next());
        rng = habits.rng;
        pool = new RoutePool(instance);
        moves = new PlainMoves(instance, start.visits(), habits, options.uses(Feature.RECOMBINATION) ? pool : null);
        recombination = new Recombination(pool, rng, Cooling.meanLeg(moves.routes), options.uses(Feature.PRICING));
        scratch = new Routes(instance);
    }

    Assignment best() {
        return moves.best.assignment();
    }

    /** The iterations run since this was last asked. */
    long takeIterations() {
        long run = iterations;
        iterations = 0;
        return run;
    }

    void learnFrom(Lane other) {
        if (other != this) {
            pool.addAll(other.pool);
            scratch.load(other.best().visits());
            moves.best.offer(scratch);
        }
    }

    /** Ends by the progress {@code until}, but for its recombination. */
    void runRound(double until) {
        long shortRound = (long) CROWDED_ITERATIONS_PER_VISIT * visits;
        moves.discountPenalties(crowdedPenalty, Cooling.meanLeg(moves.routes));
        if (isTurnOfCrowded()) {
            // Holding on to the visits that are hard to cover leaves out easy ones, for which room is sooner found.
            moves.weighPrices(visit -> 0.5 + 0.8 * recombination.difficulty(visit));
            anneal(CROWDED, shortRound, 0, until);
            recombine(CROWDED_COVER_WORK_PER_ITERATION, crowdedPenalty / 2);
        } else if (rounds == 0 || mayFitMore) {
            anneal(USUAL, 2 * shortRound, 0, until);
            recombine(USUAL_COVER_WORK_PER_ITERATION, 0);
        } else {
            anneal(USUAL, (long) USUAL_ITERATIONS_PER_VISIT * visits, 1.0 / MOST_ROUNDS, until);
            recombine(USUAL_COVER_WORK_PER_ITERATION, 0);
        }
        rounds++;
        moves.chargePenalties();
        if (options.uses(Feature.DISCOUNTS)) {
            scratch.load(best().visits());
            crowdedPenalty = moves.leastCrowdedOut(scratch);
            boolean boundAllows = (double) scratch.cost() - recombination.bound() > crowdedPenalty / 2.0;
            mayFitMore = crowdedPenalty > 0 && (rounds < CROWDED_ROUNDS_IN_A_ROW || boundAllows);
        }
    }

    /** Where one more visit looks out of reach, most of the time goes to travel instead. */
    private boolean isTurnOfCrowded() {
        return crowdedPenalty > 0 && rounds % (mayFitMore ? CROWDED_ROUNDS_IN_A_ROW + 1 : 2) > 0;
    }

    void polish(Assignment plan) {
        moves.moveTo(plan.visits());
        anneal(POLISHING, Long.MAX_VALUE, 0, budget.horizon());
    }

    /** Cools over {@code length} iterations or {@code share} of the budget, whichever is more, or else by {@code until}. */
    private void anneal(Cooling cooling, long length, double share, double until) {
        double began = budget.progress(iterations);
        double cooled = 0;
        for (long run = PlainMoves.BATCH; cooled < 1 && !budget.isOver(iterations); run += PlainMoves.BATCH) {
            moves.runBatch(cooling.at(cooled, moves.routes));
            iterations += PlainMoves.BATCH;
            budget.report(moves.best.cost());
            double spent = budget.progress(iterations) - began;
            double own = Math.min((double) run / (double) length, share > 0 ? spent / share : 1);
            cooled = until > began ? Math.max(own, spent / (until - began)) : 1;
        }
    }

    /** With {@code slack}, a plan a little worse than the best will do: it takes the annealing somewhere new. */
    private void recombine(long workPerIteration, long slack) {
        if (!options.uses(Feature.RECOMBINATION) || budget.isOver(iterations)) {
            return;
        }
        scratch.load(best().visits());
        for (int c = 0; c < scratch.count(); c++) {
            pool.note(c, scratch.route(c));
        }
        int[][] plan = recombination.find(
                scratch.cost() + slack, workPerIteration * iterations, () -> budget.isOver(iterations));
        if (plan != null && scratch.load(plan)) {
            Filling.fill(scratch, rng);
            moves.moveTo(scratch.snapshot().visits());
            budget.report(moves.best.cost());
        }
    }
}

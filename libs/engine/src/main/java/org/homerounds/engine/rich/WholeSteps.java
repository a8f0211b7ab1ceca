package org.homerounds.engine.rich;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.schedule.Rounds;

/** For a small day: threads anneal it apart, and all go on from the cheapest of their plans. */
final class WholeSteps implements Steps {
    private static final int ITERATIONS_PER_VISIT = 30;
    private static final int MOST_ITERATIONS = 5000;

    private final Context context;
    private final List<RichAnnealer> annealers;

    WholeSteps(Context context, Rounds best) {
        this.context = context;
        annealers = RichHabits.crew(best.rules, context).stream()
                .map(habits -> new RichAnnealer(best, habits))
                .toList();
    }

    @Override
    public void take(RichPlan current, RichPlan best, LongToDoubleFunction heat) {
        Budget budget = context.budget();
        int length = Math.min(MOST_ITERATIONS, ITERATIONS_PER_VISIT * context.instance().possible.length);
        long[] run = new long[annealers.size()];
        context.crew().run(run.length, lane -> {
            RichAnnealer annealer = annealers.get(lane);
            annealer.moveTo(current.rounds);
            long own = 0;
            for (; own < length && !budget.isOver(own); own += RichAnnealer.BATCH) {
                annealer.runBatch(heat.applyAsDouble(own));
                budget.report(annealer.best.cost());
            }
            run[lane] = own;
        });
        budget.spend(Arrays.stream(run).max().orElseThrow());
        Comparator<Rounds> byCost = Comparator.comparingLong(Rounds::cost);
        current.copy(annealers.stream().map(RichAnnealer::current).min(byCost).orElseThrow());
        best.copy(annealers.stream().map(annealer -> annealer.best).min(byCost).orElseThrow());
    }
}

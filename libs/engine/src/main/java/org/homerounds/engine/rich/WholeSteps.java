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
    private final List<RichMoves> lanes;

    WholeSteps(Context context, Rounds best) {
        this.context = context;
        lanes = RichHabits.crew(best.rules, context).stream()
                .map(habits -> new RichMoves(best, habits))
                .toList();
    }

    @Override
    public void take(RichPlan current, RichPlan best, LongToDoubleFunction heat) {
        Budget budget = context.budget();
        int length = Math.min(MOST_ITERATIONS, ITERATIONS_PER_VISIT * context.instance().possible.length);
        long[] run = new long[lanes.size()];
        context.crew().run(run.length, lane -> {
            RichMoves moves = lanes.get(lane);
            moves.moveTo(current.rounds);
            long own = 0;
            for (; own < length && !budget.isOver(own); own += RichMoves.BATCH) {
                moves.runBatch(heat.applyAsDouble(own));
                budget.report(moves.best.cost());
            }
            run[lane] = own;
        });
        budget.spend(Arrays.stream(run).max().orElseThrow());
        Comparator<Rounds> byCost = Comparator.comparingLong(Rounds::cost);
        current.copy(lanes.stream().map(RichMoves::current).min(byCost).orElseThrow());
        best.copy(lanes.stream().map(moves -> moves.best).min(byCost).orElseThrow());
    }
}

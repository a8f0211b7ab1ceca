package org.homerounds.engine.search;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.homerounds.engine.Feature;
import org.homerounds.engine.core.Assignment;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Instance;

/** One thread's annealing of one plain part after another. */
public final class PartAnnealer {
    private static final double DISCOUNTED_UNTIL = 0.9;

    private final Context context;
    private final int lane;
    private final Habits habits;

    /** The cheapest plan of the part that was met, and the last. */
    public record Outcome(Assignment best, Assignment current) {}

    private PartAnnealer(Context context, int lane) {
        this.context = context;
        this.lane = lane;
        habits = new Habits(context.options(), context.rng().next());
    }

    /** One for each thread. */
    public static List<PartAnnealer> crew(Context context) {
        return IntStream.range(0, context.crew().size())
                .mapToObj(lane -> new PartAnnealer(context, lane))
                .toList();
    }

    /**
     * @param meanLeg of the whole plan
     * @param heat from the iterations run in this stint, to the temperature in mean legs
     */
    public Outcome anneal(Instance part, int[][] routes, Stint stint, double meanLeg, LongToDoubleFunction heat) {
        PlainMoves moves = new PlainMoves(part, routes, habits, null);
        if (context.options().uses(Feature.DISCOUNTS) && context.budget().progress(0) < DISCOUNTED_UNTIL) {
            moves.discountPenalties(moves.leastCrowdedOut(moves.routes), meanLeg);
        }
        stint.run(lane, PlainMoves.BATCH, own -> moves.runBatch(meanLeg * heat.applyAsDouble(own)));
        return new Outcome(moves.best.assignment(), moves.routes.snapshot());
    }
}

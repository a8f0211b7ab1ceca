package org.homerounds.engine.search;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.homerounds.engine.Feature;
import org.homerounds.engine.core.Assignment;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Standing;

/**
 * Searches a small day in rounds. In each, every thread anneals a plan of its own and then recombines the routes that
 * all have met. A last, cool round polishes the best plan.
 */
final class WholeSearch {
    private static final double POLISHING_SHARE = 0.08;

    private final Context context;
    private final Budget budget;
    private final List<Lane> lanes;
    private Assignment best;

    WholeSearch(Context context, Assignment start) {
        this.context = context;
        budget = context.budget();
        best = start;
        lanes = Stream.generate(() -> new Lane(context, start))
                .limit(context.crew().size())
                .toList();
    }

    Standing run() {
        double horizon = budget.horizon();
        double polishFrom = horizon - POLISHING_SHARE * (horizon - budget.progress(0));
        while (!budget.isOver(0) && budget.progress(0) < polishFrom) {
            inStep(lane -> lane.runRound(polishFrom));
            if (context.options().uses(Feature.SHARING)) {
                lanes.forEach(lane -> lanes.forEach(lane::learnFrom));
            }
        }
        Assignment rough = best;
        inStep(lane -> lane.polish(rough));
        return new Standing(best, best, List.of(), budget.progress(0));
    }

    private void inStep(Consumer<Lane> step) {
        context.crew().run(lanes.size(), i -> step.accept(lanes.get(i)));
        budget.spend(lanes.stream().mapToLong(Lane::takeIterations).max().orElseThrow());
        lanes.forEach(lane -> best = best.orBetter(lane.best()));
    }
}

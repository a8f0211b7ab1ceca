package org.homerounds.engine.rich;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.engine.Checkpoint;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.core.Context;
import org.jspecify.annotations.Nullable;

/**
 * The default search for rich rules. It anneals in cycles, one alone unless the budget is ample for the day. Threads
 * search apart for a short step, and all go on from the cheapest of their plans.
 */
public final class RichSearch {
    private static final double FIRST_HEAT = 2;
    private static final double LAST_HEAT = 0.03;
    private static final int CYCLE_ITERATIONS_PER_VISIT = 1500;
    private static final int STEP_ITERATIONS_PER_VISIT = 30;
    private static final double PARTS_PER_ONE = 1e9;

    private final Context context;
    private final Budget budget;
    private final RichPlan best;
    private final RichPlan current;
    private final List<RichAnnealer> annealers;
    private final long cycleLength;
    private double cycleBeganAt;
    private long cycleBeganAfter;

    private RichSearch(Rules rules, Context context, @Nullable Checkpoint from) {
        this.context = context;
        budget = context.budget();
        best = from == null
                ? new RichPlan(rules)
                : new RichPlan(rules, from.best().routes(), from.best().breaks());
        best.fill();
        budget.report(best.rounds.cost());
        current = new RichPlan(rules, best.solution().routes(), best.solution().breaks());
        if (from != null && !from.memory().isEmpty()) {
            current.copy(
                    new RichPlan(rules, from.current().routes(), from.current().breaks()).rounds);
            cycleBeganAt = (double) from.memory().get(0) / PARTS_PER_ONE;
            cycleBeganAfter = from.memory().get(1);
        }
        annealers = Stream.generate(() -> new RichAnnealer(
                        best.rounds, context.options(), context.rng().next()))
                .limit(context.crew().size())
                .toList();
        cycleLength = (long) CYCLE_ITERATIONS_PER_VISIT * rules.instance.possible.length;
    }

    public static Checkpoint run(Rules rules, Context context, @Nullable Checkpoint from) {
        return new RichSearch(rules, context, from).run();
    }

    private Checkpoint run() {
        while (cycleLength > 0 && !budget.isOver(0)) {
            if (cooled(0) >= 1) {
                cycleBeganAt = budget.progress(0);
                cycleBeganAfter = budget.iterations();
            }
            step();
        }
        best.tidyBreaks();
        best.fill();
        return new Checkpoint(
                best.solution(),
                current.solution(),
                cycleLength == 0 ? 1 : budget.progress(0),
                budget.nanos(),
                budget.iterations(),
                List.of((long) (cycleBeganAt * PARTS_PER_ONE), cycleBeganAfter));
    }

    private void step() {
        long length = Math.min(5000, cycleLength / CYCLE_ITERATIONS_PER_VISIT * STEP_ITERATIONS_PER_VISIT);
        long[] run = new long[annealers.size()];
        context.crew().run(run.length, lane -> {
            RichAnnealer annealer = annealers.get(lane);
            annealer.moveTo(current.rounds);
            long own = 0;
            for (; own < length && !budget.isOver(own); own += RichAnnealer.BATCH) {
                annealer.runBatch(FIRST_HEAT * StrictMath.pow(LAST_HEAT / FIRST_HEAT, Math.min(1, cooled(own))));
                budget.report(annealer.best.cost());
            }
            run[lane] = own;
        });
        budget.spend(Arrays.stream(run).max().orElseThrow());
        Comparator<Rounds> byCost = Comparator.comparingLong(Rounds::cost);
        current.copy(annealers.stream().map(RichAnnealer::current).min(byCost).orElseThrow());
        best.copy(annealers.stream().map(annealer -> annealer.best).min(byCost).orElseThrow());
    }

    private double cooled(long ahead) {
        double own = (double) (budget.iterations() + ahead - cycleBeganAfter) / (double) cycleLength;
        return Math.max(own, (budget.progress(ahead) - cycleBeganAt) / Math.max(1e-9, 1 - cycleBeganAt));
    }
}

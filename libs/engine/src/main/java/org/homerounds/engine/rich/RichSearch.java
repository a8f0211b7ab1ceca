package org.homerounds.engine.rich;

import java.util.List;
import org.homerounds.engine.Checkpoint;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.schedule.Timer;
import org.homerounds.engine.schedule.Timetable;
import org.homerounds.engine.search.Cooling;
import org.homerounds.engine.search.Polish;
import org.jspecify.annotations.Nullable;

/**
 * The default search for rich rules. It anneals in cycles, one alone unless the budget is ample for the day.
 */
public final class RichSearch {
    private static final Cooling COOLING = new Cooling(2, 0.05);

    /** A surcharge is many legs high, and a cool search would never step over one. */
    private static final Cooling COOLING_FOR_SURCHARGES = new Cooling(5, 0.2);

    private static final int CYCLE_ITERATIONS_PER_VISIT = 1500;

    private static final double PARTS_PER_ONE = 1e9;

    private final Budget budget;
    private final @Nullable Checkpoint from;
    private final Timetable first;
    private final RichPlan best;
    private final RichPlan current;
    private final Steps steps;
    private final Cooling cooling;
    private final long cycleLength;
    private double cycleBeganAt;
    private long cycleBeganAfter;

    private RichSearch(Rules rules, Context context, @Nullable Checkpoint from) {

        budget = context.budget();
        this.from = from;
        best = from == null ? new RichPlan(rules) : RichPlan.of(rules, from.best());
        Timetable given = best.priced();
        best.fill();
        first = cheaper(given, best.priced());
        budget.report(first.cost());
        current = new RichPlan(rules);
        current.copy(best.rounds);
        if (from != null && !from.memory().isEmpty()) {
            current.copy(RichPlan.of(rules, from.current()).rounds);
            cycleBeganAt = (double) from.memory().get(0) / PARTS_PER_ONE;
            cycleBeganAfter = from.memory().get(1);
        }
        steps = PartSteps.suit(context, rules) ? new PartSteps(context, rules) : new WholeSteps(context, best.rounds);
        cooling = rules.isLedBySurcharges ? COOLING_FOR_SURCHARGES : COOLING;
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
            steps.take(current, best, ahead -> cooling.at(Math.min(1, cooled(ahead))));
        }
        Timetable finished = finished();
        Timetable last = current.priced();
        return new Checkpoint(
                finished.solution(),
                (last.keepsCaps() ? last : finished).solution(),
                cycleLength == 0 ? 1 : budget.progress(0),
                budget.nanos(),
                budget.iterations(),
                List.of((long) (cycleBeganAt * PARTS_PER_ONE), cycleBeganAfter));
    }

    /** The search counts waiting by each route's own slack, so the timer may prefer the plan that it began with. */
    private Timetable finished() {
        best.fill();
        Timetable found = EveryOrder.cheapest(cheaper(first, best.priced()));
        RichPlan polished = new RichPlan(Timer.reload(
                Polish.of(found, from == null ? List.of() : from.best().routes())));
        found = cheaper(found, polished.priced());
        polished.fill();
        return cheaper(found, polished.priced());
    }

    private static Timetable cheaper(Timetable former, Timetable latter) {
        return former.cost() < latter.cost() ? former : latter;
    }

    private double cooled(long ahead) {
        double own = (double) (budget.iterations() + ahead - cycleBeganAfter) / (double) cycleLength;
        return Math.max(own, (budget.progress(ahead) - cycleBeganAt) / Math.max(1e-9, 1 - cycleBeganAt));
    }
}

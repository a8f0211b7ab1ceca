package org.homerounds.engine.search;

import java.util.List;
import org.homerounds.engine.core.Assignment;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Routes;
import org.homerounds.engine.core.Standing;

/**
 * Anneals a large day once, in short steps. In each, every thread takes a few neighbouring routes as a small day of
 * its own, whose travel times fit the processor's cache. The parts share nothing, so all their gains add up.
 */
final class SplitSearch {
    private static final int LEAST_PART_VISITS = 200;
    private static final int MOST_PART_VISITS = 400;

    /** A day is cut into no more parts than this, where their size allows it. */
    private static final int PARTS = 8;

    private static final Cooling COOLING = new Cooling(3, 0.07);

    private final Context context;
    private final Budget budget;
    private final Routes routes;
    private final Splitter splitter;
    private final List<PartAnnealer> annealers;
    private Assignment best;

    SplitSearch(Context context, Assignment best, Assignment current) {
        this.context = context;
        this.best = best;
        budget = context.budget();
        routes = new Routes(context.instance());
        routes.load(current.visits());
        int size = Math.max(LEAST_PART_VISITS, Math.min(MOST_PART_VISITS, routes.instance.possible.length / PARTS));
        splitter = new Splitter(routes.instance, context.rng(), size, visit -> new int[0]);
        annealers = PartAnnealer.crew(context);
    }

    Standing run() {
        while (!budget.isOver(0)) {
            step();
        }
        return new Standing(best, routes.snapshot(), List.of(), budget.progress(0));
    }

    private void step() {
        List<Part> parts = splitter.split(routes.snapshot().visits(), annealers.size());
        Stint stint = new Stint(context, parts);
        PartAnnealer.Outcome[] outcomes = new PartAnnealer.Outcome[parts.size()];
        context.crew().run(parts.size(), lane -> {
            Part part = parts.get(lane);
            outcomes[lane] = annealers
                    .get(lane)
                    .anneal(
                            routes.instance.part(part.visits(), part.caregivers()),
                            part.routesIn(routes),
                            stint,
                            Cooling.meanLeg(routes),
                            own -> COOLING.at(budget.progress(own)));
        });
        stint.end();
        merge(parts, outcomes);
    }

    private void merge(List<Part> parts, PartAnnealer.Outcome[] outcomes) {
        long lowest = routes.cost();
        for (int i = 0; i < outcomes.length; i++) {
            lowest -= parts.get(i).costIn(routes) - outcomes[i].best().cost();
        }
        if (lowest < best.cost()) {
            for (int i = 0; i < outcomes.length; i++) {
                parts.get(i).writeTo(routes, outcomes[i].best());
            }
            best = routes.snapshot();
            budget.report(best.cost());
        }
        for (int i = 0; i < outcomes.length; i++) {
            parts.get(i).writeTo(routes, outcomes[i].current());
        }
    }
}

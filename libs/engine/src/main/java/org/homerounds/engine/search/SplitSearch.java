package org.homerounds.engine.search;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.homerounds.engine.Feature;
import org.homerounds.engine.core.Assignment;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Routes;
import org.homerounds.engine.core.Standing;

/**
 * Anneals a large day once, in short steps. In each, every thread takes a few neighbouring routes as a small day of
 * its own, whose travel times fit the processor's cache. The parts share nothing, so all their gains add up.
 */
final class SplitSearch {
    private static final int ITERATIONS_PER_VISIT_AND_STEP = 10;
    private static final double DISCOUNTED_UNTIL = 0.9;
    private static final Cooling COOLING = new Cooling(3, 0.07);

    private final Context context;
    private final Budget budget;
    private final Routes routes;
    private final Splitter splitter;
    private final List<Habits> habits;
    private Assignment best;

    SplitSearch(Context context, Assignment best, Assignment current) {
        this.context = context;
        this.best = best;
        budget = context.budget();
        routes = new Routes(context.instance());
        routes.load(current.visits());
        splitter = new Splitter(routes, context.rng());
        habits = Stream.generate(
                        () -> new Habits(context.options(), context.rng().next()))
                .limit(context.crew().size())
                .toList();
    }

    Standing run() {
        while (!budget.isOver(0)) {
            step();
        }
        return new Standing(best, routes.snapshot(), List.of(), budget.progress(0));
    }

    private void step() {
        List<Part> parts = splitter.split(habits.size());
        long length = Math.max(
                Annealer.BATCH,
                (long) ITERATIONS_PER_VISIT_AND_STEP
                        * parts.stream().mapToInt(part -> part.visits().length).sum()
                        / parts.size());
        Annealer[] annealers = new Annealer[parts.size()];
        long[] run = new long[parts.size()];
        AtomicLong together = new AtomicLong();
        context.crew().run(parts.size(), lane -> {
            Part part = parts.get(lane);
            Instance instance = routes.instance.part(part.visits(), part.caregivers());
            Annealer annealer = new Annealer(instance, part.routesIn(routes), habits.get(lane), null);
            annealers[lane] = annealer;
            if (context.options().uses(Feature.DISCOUNTS) && budget.progress(0) < DISCOUNTED_UNTIL) {
                annealer.discountPenalties(annealer.leastCrowdedOut(annealer.routes), Cooling.meanLeg(routes));
            }
            long own = 0;
            // Against the clock, threads stop together so that none idles. By count, each must do exactly its share.
            while ((budget.isTimed() ? together.get() / run.length : own) < length && !budget.isOver(own)) {
                annealer.runBatch(COOLING.at(budget.progress(own), routes));
                own += Annealer.BATCH;
                together.addAndGet(Annealer.BATCH);
            }
            run[lane] = own;
        });
        budget.spend(Arrays.stream(run).max().orElseThrow());
        merge(parts, annealers);
    }

    private void merge(List<Part> parts, Annealer[] annealers) {
        long lowest = routes.cost();
        for (int i = 0; i < annealers.length; i++) {
            lowest -= parts.get(i).costIn(routes) - annealers[i].best.cost();
        }
        if (lowest < best.cost()) {
            for (int i = 0; i < annealers.length; i++) {
                parts.get(i).writeTo(routes, annealers[i].best.assignment());
            }
            best = routes.snapshot();
            budget.report(best.cost());
        }
        for (int i = 0; i < annealers.length; i++) {
            parts.get(i).writeTo(routes, annealers[i].routes.snapshot());
        }
    }
}

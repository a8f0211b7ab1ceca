package org.homerounds.engine.paper;

import java.util.Arrays;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Rng;

/** The six removal heuristics of the paper's section 3.2. */
final class Removals {
    /** Which one. */
    enum Kind {
        RANDOM,
        WORST,
        SHAW,
        PROXIMITY,
        TIME,
        ROUTE
    }

    private final Rng rng;
    private final double alpha;
    private final double beta;
    private final int[][] distance;
    private final int[] opens;
    private final int[] closes;
    private final int[] removed;

    Removals(Instance instance, Rng rng, double alpha, double beta) {
        this.rng = rng;
        this.alpha = alpha;
        this.beta = beta;
        distance = instance.legs[0].from();
        int dawn = Arrays.stream(instance.carers)
                .mapToInt(carer -> carer.hours().start())
                .min()
                .orElse(0);
        int dusk = Arrays.stream(instance.carers)
                .mapToInt(carer -> carer.hours().end())
                .max()
                .orElse(0);
        opens = Arrays.stream(instance.tasks)
                .mapToInt(task -> Math.max(dawn, task.open()))
                .toArray();
        closes = Arrays.stream(instance.tasks)
                .mapToInt(task -> Math.min(dusk, task.close()))
                .toArray();
        removed = new int[instance.tasks.length];
    }

    void apply(Kind kind, PaperPlan plan, int wanted) {
        int count = Math.min(wanted, plan.visited.size());
        if (count == 0) {
            return;
        }
        switch (kind) {
            case RANDOM -> random(plan, count);
            case WORST -> worst(plan, count);
            case SHAW -> related(plan, count, alpha, beta);
            case PROXIMITY -> related(plan, count, 1, 0);
            case TIME -> related(plan, count, 0, 1);
            case ROUTE -> route(plan);
        }
    }

    private void random(PaperPlan plan, int count) {
        for (int i = 0; i < count; i++) {
            plan.remove(plan.visited.get(rng.below(plan.visited.size())));
        }
    }

    private static void worst(PaperPlan plan, int count) {
        for (int i = 0; i < count; i++) {
            int worst = -1;
            long most = Long.MIN_VALUE;
            for (PaperRoute route : plan.routes) {
                for (int p = 1; p <= route.size(); p++) {
                    long saving = (long) route.leg(p - 1, p) + route.leg(p, p + 1) - route.leg(p - 1, p + 1);
                    if (saving > most) {
                        most = saving;
                        worst = route.node(p);
                    }
                }
            }
            plan.remove(worst);
        }
    }

    private void related(PaperPlan plan, int count, double perDistance, double perTime) {
        removed[0] = plan.visited.get(rng.below(plan.visited.size()));
        plan.remove(removed[0]);
        for (int i = 1; i < count; i++) {
            int like = removed[rng.below(i)];
            double least = Double.MAX_VALUE;
            for (int j = 0; j < plan.visited.size(); j++) {
                int other = plan.visited.get(j);
                double unlikeness = perDistance * distance[like][other]
                        + perTime * (Math.abs(opens[like] - opens[other]) + Math.abs(closes[like] - closes[other]));
                if (unlikeness < least) {
                    least = unlikeness;
                    removed[i] = other;
                }
            }
            plan.remove(removed[i]);
        }
    }

    private void route(PaperPlan plan) {
        PaperRoute route;
        do {
            route = plan.routes[rng.below(plan.routes.length)];
        } while (route.size() == 0);
        while (route.size() > 0) {
            plan.remove(route.node(route.size()));
        }
    }
}

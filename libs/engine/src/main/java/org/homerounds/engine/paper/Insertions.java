package org.homerounds.engine.paper;

import java.util.Arrays;
import org.homerounds.engine.core.Insertion;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Times;

/**
 * The parallel insertion heuristics of the paper's section 3.3: greedy, which is regret-1, regret-2 and regret-3, with
 * or without noise. Regret is taken over routes, as by Ropke and Pisinger, and only a changed route is priced anew.
 */
final class Insertions {
    private static final double NOWHERE = 1e12;

    private final Instance instance;
    private final Rng rng;
    private final double amplitude;
    private final Insertion found = new Insertion();
    private final double[][] cost;
    private final int[][] place;

    /** For each visit, its three lowest costs over the routes, and the route with the lowest. */
    private final double[][] lowest;

    private final int[] cheapest;

    Insertions(Instance instance, Rng rng, double noise) {
        this.instance = instance;
        this.rng = rng;
        int longest = 0;
        for (int visit : instance.possible) {
            for (int other : instance.possible) {
                int leg = instance.legs[0].from()[visit][other];
                longest = leg < Times.NO_WAY ? Math.max(longest, leg) : longest;
            }
        }
        amplitude = noise * longest;
        cost = new double[instance.tasks.length][instance.carers.length];
        place = new int[instance.tasks.length][instance.carers.length];
        lowest = new double[instance.tasks.length][3];
        cheapest = new int[instance.tasks.length];
    }

    /** Inserts until the bank is empty or nothing in it fits. */
    void apply(PaperPlan plan, int regret, boolean noisy) {
        IntSet bank = plan.bank;
        for (int i = 0; i < bank.size(); i++) {
            int visit = bank.get(i);
            for (int caregiver : instance.tasks[visit].team()) {
                price(plan, visit, caregiver, noisy);
            }
            rank(visit);
        }
        for (int next = choose(bank, regret); next >= 0; next = choose(bank, regret)) {
            int caregiver = cheapest[next];
            plan.insert(next, caregiver, place[next][caregiver]);
            for (int i = 0; i < bank.size(); i++) {
                int visit = bank.get(i);
                if (instance.allows(caregiver, visit)) {
                    double before = cost[visit][caregiver];
                    price(plan, visit, caregiver, noisy);
                    if (Math.min(before, cost[visit][caregiver]) <= lowest[visit][2]) {
                        rank(visit);
                    }
                }
            }
        }
    }

    private void price(PaperPlan plan, int visit, int caregiver, boolean noisy) {
        found.reset(instance.tasks[visit].penalty() + 1L);
        plan.routes[caregiver].findPlace(visit, found);
        place[visit][caregiver] = found.after;
        cost[visit][caregiver] =
                found.isFound() ? found.detour + (noisy ? amplitude * (2 * rng.fraction() - 1) : 0) : NOWHERE;
    }

    private void rank(int visit) {
        double[] low = lowest[visit];
        Arrays.fill(low, NOWHERE);
        for (int caregiver : instance.tasks[visit].team()) {
            double value = cost[visit][caregiver];
            if (value < low[2]) {
                cheapest[visit] = value < low[0] ? caregiver : cheapest[visit];
                low[2] = Math.max(low[1], value);
                low[1] = Math.max(low[0], Math.min(low[1], value));
                low[0] = Math.min(low[0], value);
            }
        }
    }

    /** The visit with the fewest routes left, then the greatest regret, then the lowest cost; -1 if none fits. */
    private int choose(IntSet bank, int regret) {
        int chosen = -1;
        double greatest = -1;
        for (int i = 0; i < bank.size(); i++) {
            int visit = bank.get(i);
            double[] low = lowest[visit];
            double sum = 0;
            for (int k = 1; k < regret; k++) {
                sum += low[k] - low[0];
            }
            if (low[0] < NOWHERE && (sum > greatest || (sum == greatest && low[0] < lowest[chosen][0]))) {
                greatest = sum;
                chosen = visit;
            }
        }
        return chosen;
    }
}

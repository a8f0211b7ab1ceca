package org.homerounds.engine.paper;

import java.util.Arrays;
import org.homerounds.engine.core.Assignment;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Task;

/** The paper's solution: a route for each caregiver, and the request bank of visits on none. */
final class PaperPlan {
    final Instance instance;
    final PaperRoute[] routes;
    final IntSet bank;
    final IntSet visited;

    private final int[] caregiverOf;
    private long penalties;

    PaperPlan(Instance instance) {
        this.instance = instance;
        routes = new PaperRoute[instance.carers.length];
        Arrays.setAll(routes, c -> new PaperRoute(instance, c));
        bank = new IntSet(instance.tasks.length);
        visited = new IntSet(instance.tasks.length);
        caregiverOf = new int[instance.tasks.length];
        Arrays.stream(instance.possible).forEach(bank::add);
        penalties = Arrays.stream(instance.tasks).mapToLong(Task::penalty).sum();
    }

    /** A feasible plan from elsewhere, each break where its caregiver is back soonest. */
    static PaperPlan of(Instance instance, Assignment plan) {
        PaperPlan own = new PaperPlan(instance);
        for (int c = 0; c < own.routes.length; c++) {
            own.routes[c].assign(plan.visits()[c], 0);
            own.routes[c].placeBreakBest();
            for (int visit : plan.visits()[c]) {
                own.noteVisited(visit, c);
            }
        }
        return own;
    }

    long cost() {
        long cost = penalties;
        for (PaperRoute route : routes) {
            cost += route.travel();
        }
        return cost;
    }

    boolean isFeasible() {
        for (PaperRoute route : routes) {
            if (!route.isFeasible()) {
                return false;
            }
        }
        return true;
    }

    void insert(int visit, int caregiver, int place) {
        routes[caregiver].insert(place, visit);
        noteVisited(visit, caregiver);
    }

    void remove(int visit) {
        routes[caregiverOf[visit]].remove(visit);
        visited.remove(visit);
        bank.add(visit);
        penalties += instance.tasks[visit].penalty();
    }

    void copyFrom(PaperPlan other) {
        for (int c = 0; c < routes.length; c++) {
            routes[c].copyFrom(other.routes[c]);
        }
        bank.copyFrom(other.bank);
        visited.copyFrom(other.visited);
        System.arraycopy(other.caregiverOf, 0, caregiverOf, 0, caregiverOf.length);
        penalties = other.penalties;
    }

    Assignment snapshot() {
        return new Assignment(Arrays.stream(routes).map(PaperRoute::visits).toArray(int[][]::new), cost());
    }

    private void noteVisited(int visit, int caregiver) {
        caregiverOf[visit] = caregiver;
        visited.add(visit);
        bank.remove(visit);
        penalties -= instance.tasks[visit].penalty();
    }
}

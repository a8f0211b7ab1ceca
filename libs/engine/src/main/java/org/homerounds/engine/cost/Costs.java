package org.homerounds.engine.cost;

import org.homerounds.engine.Objective;
import org.homerounds.engine.Problem;

/** The terms of a problem's cost besides travel and the penalties, each of which costs itself. */
public record Costs(
        Lateness lateness,
        Earliness earliness,
        WorstLateness worstLateness,
        Overtime overtime,
        Waiting waiting,
        WorstIdleness worstIdleness,
        Evenness evenness,
        Surcharges surcharges) {
    public static Costs of(Problem problem) {
        Objective objective = problem.objective();
        return new Costs(
                new Lateness(problem.visits()),
                new Earliness(problem.visits()),
                new WorstLateness(objective.worstLateness()),
                new Overtime(problem.caregivers()),
                new Waiting(objective.waiting(), problem.caregivers()),
                new WorstIdleness(objective.worstIdleness(), problem.caregivers()),
                new Evenness(objective.evenness(), problem.caregivers()),
                new Surcharges(problem.visits()));
    }

    /** Whether the cost is a sum over the routes, so that some of them can be searched without the others. */
    public boolean addUpOverRoutes() {
        return !worstLateness.counts() && !worstIdleness.counts();
    }

    /** Whether a later start can be cheaper. If not, the earliest timetable is among the cheapest. */
    public boolean canFallWithTime() {
        return waiting.counts() || earliness.counts() || worstIdleness.counts() || lateness.differsByWindow();
    }
}

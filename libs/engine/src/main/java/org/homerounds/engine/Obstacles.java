package org.homerounds.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.core.LoadedPlan;

/** Finds what keeps each unvisited visit out of a plan. */
final class Obstacles {
    private final Problem problem;
    private final LoadedPlan plan;
    private final LoadedPlan idle;
    private final LoadedPlan idleAndUntied;

    Obstacles(Problem problem, LoadedPlan plan, LoadedPlan idle, LoadedPlan idleAndUntied) {
        this.problem = problem;
        this.plan = plan;
        this.idle = idle;
        this.idleAndUntied = idleAndUntied;
    }

    Obstacle of(int index, boolean needsOthers) {
        if (plan.fits(index)) {
            return Obstacle.NOT_WORTH_THE_TRIP;
        }
        if (idle.fits(index)) {
            return Obstacle.CROWDED_OUT;
        }
        if (needsOthers && idleAndUntied.fits(index)) {
            return Obstacle.TIED;
        }
        Visit visit = problem.visits().get(index);
        List<Caregiver> allowed = requireNonNullElse(visit.caregivers(), everyone()).stream()
                .map(problem.caregivers()::get)
                .toList();
        if (allowed.isEmpty()) {
            return Obstacle.NOBODY_ALLOWED;
        }
        List<Caregiver> connected =
                allowed.stream().filter(caregiver -> hasWay(caregiver, visit)).toList();
        if (connected.isEmpty()) {
            return Obstacle.NO_WAY;
        }
        return connected.stream().allMatch(caregiver -> caregiver.capacity() < visit.load())
                ? Obstacle.OVER_CAPACITY
                : Obstacle.OUT_OF_HOURS;
    }

    private List<Integer> everyone() {
        return IntStream.range(0, problem.caregivers().size()).boxed().toList();
    }

    private boolean hasWay(Caregiver caregiver, Visit visit) {
        TravelTimes times = problem.travel().get(caregiver.mode());
        return times.between(caregiver.origin(), visit.place()) >= 0
                && times.between(visit.place(), caregiver.destination()) >= 0;
    }
}

package org.homerounds.cli.bench;

import java.util.List;
import org.homerounds.engine.Break;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.TravelTimes;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;
import org.jspecify.annotations.Nullable;

/** Costs and checks the routes of any solver, for benchmarks: one window for each visit, and one mode of travel. */
final class Judge {
    private static final long LATE = Integer.MAX_VALUE;

    private final Problem problem;
    private final TravelTimes travel;

    Judge(Problem problem) {
        this.problem = problem;
        travel = problem.travel().get(0);
    }

    long cost(List<List<Integer>> routes) {
        long cost = problem.visits().stream().mapToLong(Visit::penalty).sum();
        for (List<Integer> route : routes) {
            int here = 0;
            for (int index : route) {
                Visit visit = problem.visits().get(index);
                cost += travel.between(here, visit.place()) - visit.penalty();
                here = visit.place();
            }
            cost += travel.between(here, 0);
        }
        return cost;
    }

    /** Whether the visits are on time with the break at some stop. */
    boolean isOnTime(Caregiver caregiver, int[] visits) {
        Break rest = caregiver.breaks().isEmpty() ? null : caregiver.breaks().get(0);
        long pending = rest == null ? LATE : caregiver.start();
        long rested = rest == null ? caregiver.start() : afterBreak(rest, pending);
        int here = 0;
        for (int index : visits) {
            Visit visit = problem.visits().get(index);
            int leg = travel.between(here, visit.place());
            rested = afterVisit(visit, Math.min(rested + leg, afterBreak(rest, pending + leg)));
            pending = afterVisit(visit, pending + leg);
            rested = Math.min(rested, afterBreak(rest, pending));
            here = visit.place();
        }
        int home = travel.between(here, 0);
        return visits.length == 0 || Math.min(rested + home, afterBreak(rest, pending + home)) <= caregiver.end();
    }

    private static long afterBreak(@Nullable Break rest, long ready) {
        return rest == null ? LATE : after(rest.start(), rest.duration(), ready);
    }

    private static long afterVisit(Visit visit, long ready) {
        return after(visit.windows().get(0), visit.duration(), ready);
    }

    private static long after(Window window, int duration, long ready) {
        return ready > window.latest() ? LATE : Math.max(ready, window.earliest()) + duration;
    }
}

package org.homerounds.planning.replan;

import java.util.List;
import org.homerounds.model.plan.StopKind;
import org.homerounds.planning.replan.Itinerary.Call;
import org.jspecify.annotations.Nullable;

/**
 * How far along their course a caregiver is.
 *
 * @param begun how many steps lie behind them, or are in hand
 * @param heading the next step, if they must have left for it by now; one with time in hand is still at the last
 */
record Progress(
        Course course, boolean working, int begun, @Nullable Step heading) {

    static Progress of(Course course, boolean working, Evidence evidence) {
        List<Step> steps = course.steps();
        int begun = course.begun();
        Step next = begun < steps.size() ? steps.get(begun) : null;
        boolean left = next != null
                && (working || next.is(StopKind.END))
                && !next.way().guessed()
                && evidence.hasPassed(steps.get(begun - 1).end() - 1)
                && (evidence.hasPassed(next.arrival() - next.way().seconds()) || wasKeptAsItIs(next));
        return new Progress(course, working, begun, left ? next : null);
    }

    /** The steps that are begun, and the one that they are heading for. */
    List<Step> reached() {
        return course.steps().subList(0, heading == null ? begun : begun + 1);
    }

    private static boolean wasKeptAsItIs(Step step) {
        Call call = step.call();
        return call != null && call.kept() && call.start() == step.start();
    }
}

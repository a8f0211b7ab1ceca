package org.homerounds.planning.replan;

import java.util.List;
import org.homerounds.model.plan.StopKind;
import org.homerounds.planning.replan.PlannedRound.Call;
import org.jspecify.annotations.Nullable;

/**
 * How far along their round a caregiver is.
 *
 * @param begun how many steps lie behind them, or are in hand
 * @param heading the next step, if they must have left for it by now; one with time in hand is still at the last
 */
record RoundProgress(
        LiveRound liveRound,
        boolean working,
        int begun,
        @Nullable Step heading) {

    static RoundProgress of(LiveRound liveRound, boolean working, Evidence evidence) {
        List<Step> steps = liveRound.steps();
        int begun = liveRound.begun();
        Step next = begun < steps.size() ? steps.get(begun) : null;
        boolean left = next != null
                && (working || next.is(StopKind.END))
                && !next.way().guessed()
                && evidence.hasPassed(steps.get(begun - 1).end() - 1)
                && (evidence.hasPassed(next.arrival() - next.way().seconds()) || wasKeptAsItIs(next));
        return new RoundProgress(liveRound, working, begun, left ? next : null);
    }

    /** The steps that are begun, and the one that they are heading for. */
    List<Step> reached() {
        return liveRound.steps().subList(0, heading == null ? begun : begun + 1);
    }

    private static boolean wasKeptAsItIs(Step step) {
        Call call = step.call();
        return call != null && call.kept() && call.start() == step.start();
    }
}

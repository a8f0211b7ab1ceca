package org.homerounds.planning.replan;

import java.util.List;
import java.util.Optional;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Whereabouts;
import org.jspecify.annotations.Nullable;

/**
 * Finds where and when a caregiver can set out again. The day has no travel times from the road, nor from a visit that
 * is cancelled or has moved. From there they first go on as planned, or back by the way they came, to a place that it has.
 */
final class WhereaboutsFinder {
    /** They can be at the place of a step at a time. */
    private record Exit(int step, int time) {}

    private final RoundProgress progress;
    private final KeptStops route;
    private final Evidence evidence;
    private final DayEdits edits;
    private final List<Step> steps;

    /** The step that they are at or have left, and the one that they are heading for in vain. */
    private final int here;

    private final @Nullable Step heading;

    WhereaboutsFinder(RoundProgress progress, KeptStops route, Evidence evidence, DayEdits edits) {
        this.progress = progress;
        this.route = route;
        this.evidence = evidence;
        this.edits = edits;
        steps = progress.liveRound().steps();
        Step next = progress.heading();
        boolean kept = next != null && route.keeps(next);
        here = kept ? progress.begun() : progress.begun() - 1;
        heading = kept ? null : next;
    }

    /** Empty if it is from their last kept stop, as soon as that is over. */
    Optional<Whereabouts> whereabouts(Day day, KeptVisits visits) {
        if (!progress.working() && !route.hasVisits()) {
            return Optional.empty();
        }
        Caregiver caregiver = day.caregiver(progress.liveRound().caregiver());
        // A route that has had a visit cannot name its start again.
        boolean startIsBarred = route.hasVisits() && !day.startOf(caregiver).equals(day.endOf(caregiver));
        Exit exit = exit(startIsBarred, heading != null && visits.stillAllows(caregiver.id(), heading));
        Stop last = route.lastKept();
        String place = steps.get(exit.step()).place();
        if (place.equals(Stop.START) && route.hasVisits()) {
            place = startIsBarred ? last.place() : Stop.END;
        }
        int usual = evidence.noSoonerThanNow(
                last.kind() == StopKind.START ? 0 : evidence.timeline().second(last.end()));
        int from = Math.max(
                usual,
                Math.max(exit.time(), Math.max(heldUntil(), progress.liveRound().lateElsewhereUntil())));
        if (place.equals(last.place()) && from == usual) {
            return Optional.empty();
        }
        int lastKept = here;
        while (lastKept > 0
                && !(route.keeps(steps.get(lastKept))
                        && steps.get(lastKept).place().equals(last.place()))) {
            lastKept--;
        }
        return Optional.of(
                new Whereabouts(caregiver.id(), place, evidence.timeline().time(from), way(lastKept, exit.step())));
    }

    private Exit exit(boolean startIsBarred, boolean stillWanted) {
        if (heading == null && isKnown(here)) {
            return new Exit(here, free());
        }
        Exit back = back();
        Exit onward = onward();
        if (onward == null) {
            return back;
        }
        Step next = steps.get(onward.step());
        // The stop before earlier whereabouts may be one that has moved.
        boolean mustGoOn = stillWanted
                || steps.subList(back.step() + 1, here + 1).stream().anyMatch(Step::isWhereabouts)
                || (startIsBarred && steps.get(back.step()).place().equals(Stop.START));
        // Turning back must not cost them the rest of their round.
        boolean affordable = next.equals(heading)
                || next.is(StopKind.END)
                || back.time() + way(back.step(), onward.step()) <= next.start();
        return !mustGoOn && affordable && back.time() <= onward.time() ? back : onward;
    }

    private Exit back() {
        int step = here;
        while (!isKnown(step)) {
            step--;
        }
        int time = free();
        if (heading != null) {
            int leg = heading.way().seconds();
            time += Math.max(0, leg - Math.max(0, heading.arrival() - time));
        }
        return new Exit(step, time + way(step, here));
    }

    private @Nullable Exit onward() {
        for (int step = here + 1; step < steps.size() && !steps.get(step).way().guessed(); step++) {
            if (isKnown(step)) {
                return new Exit(
                        step,
                        heading == null
                                ? free() + way(here, step)
                                : Math.max(free(), heading.arrival()) + way(here + 1, step));
            }
        }
        return null;
    }

    private int free() {
        Step step = steps.get(here);
        return evidence.noSoonerThanNow(step.isOpenVisit() && !route.keeps(step) ? step.arrival() : step.end());
    }

    /** One who will be late for their next visit cannot leave for any other before they can leave for that. */
    private int heldUntil() {
        int needed = 0;
        for (Step step : heading == null ? steps.subList(here + 1, steps.size()) : List.<Step>of()) {
            needed += step.way().seconds();
            if (step.is(StopKind.VISIT)) {
                return progress.liveRound().lateUntil(step.place()).orElse(0) - needed;
            }
            needed += step.end() - step.start();
        }
        return 0;
    }

    /** Whether the day has travel times from where a step was. */
    private boolean isKnown(int index) {
        Step step = steps.get(index);
        return step.call() == null
                || (evidence.isInTheDay(step.place()) && !edits.moved().contains(step.place()));
    }

    private int way(int one, int other) {
        return steps.subList(Math.min(one, other) + 1, Math.max(one, other) + 1).stream()
                .mapToInt(step -> step.way().seconds())
                .sum();
    }
}

package org.homerounds.planning.replan;

import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Whereabouts;
import org.homerounds.planning.replan.PlannedRound.Call;
import org.homerounds.planning.replan.Step.Source;
import org.jspecify.annotations.Nullable;

/** Turns a caregiver's progress into the stops that are kept, at their real times, and those that were still to come. */
final class KeptStops {
    private final RoundProgress progress;
    private final Evidence evidence;
    private final Timeline timeline;
    private final List<Step> keptSteps = new ArrayList<>();
    private final List<Stop> kept = new ArrayList<>();

    KeptStops(RoundProgress progress, KeptVisits visits, Evidence evidence, DayEdits edits) {
        this.progress = progress;
        this.evidence = evidence;
        timeline = evidence.timeline();
        for (Step step : progress.reached().subList(1, progress.reached().size())) {
            boolean astray = step.equals(progress.heading()) && !canShow(step.place(), edits);
            if (step.is(StopKind.VISIT) ? visits.includes(step) : !step.isWhereabouts() && !astray) {
                keptSteps.add(step);
            }
        }
        List<Step> steps = withUnplaced();
        kept.add(stop(StopKind.START, Stop.START, startCall().stop(), departure(steps), departure(steps)));
        steps.forEach(this::keep);
    }

    boolean keeps(Step step) {
        return keptSteps.contains(step);
    }

    boolean hasVisits() {
        return kept.stream().anyMatch(stop -> stop.kind() == StopKind.VISIT);
    }

    /** The start, if there is no other. */
    Stop lastKept() {
        return kept.get(kept.size() - 1);
    }

    /** One who is still or again at their start, with no stop to show, keeps nothing. */
    Route route(@Nullable Whereabouts whereabouts) {
        boolean setOut =
                kept.size() > 1 || (whereabouts != null && !whereabouts.place().equals(Stop.START));
        List<Stop> stops = new ArrayList<>(setOut ? kept : List.of());
        int keptStops = stops.size();
        if (progress.working()) {
            Stop planned = startCall().stop();
            if (!setOut && (planned != null || whereabouts != null)) {
                stops.add(planned == null ? kept.get(0) : planned);
            }
            addAhead(stops);
        }
        List<String> reported = kept.stream()
                .filter(stop -> stop.kind() == StopKind.VISIT && evidence.isReportedMade(stop.place()))
                .map(Stop::place)
                .toList();
        return new Route(progress.liveRound().caregiver(), stops, keptStops, reported);
    }

    /** Whether a stop that follows those kept so far can be at a place. */
    private boolean canShow(String place, DayEdits edits) {
        return place.equals(Stop.END)
                ? keptSteps.stream().anyMatch(step -> step.is(StopKind.VISIT))
                : evidence.isInTheDay(place) && !edits.moved().contains(place);
    }

    /** They have their planned times. Stops that no longer run as planned get no end, which has them timed anew. */
    private void addAhead(List<Stop> stops) {
        List<Step> steps = progress.liveRound().steps();
        List<Step> ahead = steps.subList(evidence.now() == null ? 1 : progress.begun(), steps.size()).stream()
                .filter(step -> step.source() == Source.PLAN && !step.isWhereabouts() && !keeps(step))
                .filter(step -> !step.is(StopKind.RETURN))
                .toList();
        Step last = progress.heading() != null && keeps(progress.heading())
                ? progress.heading()
                : steps.get(progress.begun() - 1);
        int previous = last.call() == null ? 0 : last.call().index();
        boolean asPlanned = last.call() != null && (previous == 0 || keeps(last) || last.isWhereabouts());
        for (Step step : ahead) {
            Call call = requireNonNull(step.call());
            Stop stop = requireNonNull(call.stop());
            asPlanned &= step.start() == call.start()
                    && step.end() == call.end()
                    && !call.kept()
                    && evidence.isInTheDay(stop.place())
                    && previous == call.index() - 1;
            previous = call.index();
            if (asPlanned || stop.kind() != StopKind.END) {
                String place = evidence.isInTheDay(stop.place()) ? stop.place() : Stop.START;
                stops.add(place.equals(stop.place()) ? stop : stop(stop.kind(), place, null, call.start(), call.end()));
            }
        }
    }

    /** They take no time, and go before the last visit, so that they move nobody. */
    private List<Step> withUnplaced() {
        List<Step> steps = new ArrayList<>(keptSteps);
        int index = IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).is(StopKind.VISIT))
                .max()
                .orElse(0);
        int time = evidence.noLaterThanNow(
                index == 0 ? departure(steps) : steps.get(index - 1).end());
        steps.addAll(
                index,
                progress.liveRound().unplaced().stream()
                        .map(visit -> new Step(Source.MADE, null, visit, Step.Way.NONE, time, time, time))
                        .toList());
        return steps;
    }

    private int departure(List<Step> steps) {
        Call start = startCall();
        int planned = start.start();
        Step first = steps.isEmpty() ? null : steps.get(0);
        if (first != null
                && (first.call() == null || first.start() < first.call().start())) {
            planned = Math.min(planned, Math.max(0, first.start() - first.way().seconds()));
        }
        return evidence.noLaterThanNow(first == null ? planned : Math.min(planned, first.start()));
    }

    /** A route is at its start before its first visit and at its end after it. A break at any other lost place moves to the stop before. */
    private void keep(Step step) {
        Stop planned = step.call() == null ? null : step.call().stop();
        StopKind kind = planned == null ? StopKind.VISIT : planned.kind();
        boolean possible =
                evidence.visit(step.place()).isPresent() || step.place().equals(hasVisits() ? Stop.END : Stop.START);
        if (possible || kind == StopKind.BREAK) {
            kept.add(stop(kind, possible ? step.place() : lastKept().place(), planned, step.start(), step.end()));
        }
    }

    private Stop stop(StopKind kind, String place, @Nullable Stop planned, int start, int end) {
        OffsetDateTime from = timeline.time(start);
        OffsetDateTime to = timeline.time(end);
        if (planned == null || !planned.place().equals(place)) {
            return new Stop(kind, place, 0, null, from, 0, from, to);
        }
        boolean same = planned.start().isEqual(from)
                && planned.end().isEqual(to)
                && (kept.isEmpty() || !planned.arrival().isBefore(lastKept().end()));
        return same
                ? planned
                : new Stop(kind, place, planned.travelSeconds(), planned.travelMetres(), from, 0, from, to);
    }

    private Call startCall() {
        return progress.liveRound().plannedRound().calls().get(0);
    }
}

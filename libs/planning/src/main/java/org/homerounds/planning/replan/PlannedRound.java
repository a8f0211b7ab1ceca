package org.homerounds.planning.replan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Whereabouts;
import org.jspecify.annotations.Nullable;

/** Where a plan has one caregiver go: their stops, and their {@link Whereabouts} in between. It opens with a start. */
final class PlannedRound {
    /**
     * A place to be at.
     *
     * @param stop null for whereabouts, and for the start of one who has no route
     * @param leg the way from the call before
     * @param kept whether the plan kept it
     */
    record Call(int index, @Nullable Stop stop, String place, int leg, int start, int end, boolean kept) {
        boolean is(StopKind kind) {
            return stop != null && stop.kind() == kind;
        }

        boolean isWhereabouts() {
            return stop == null && index > 0;
        }
    }

    private final Timeline timeline;
    private final Route route;
    private final @Nullable Integer plannedAt;
    private final List<Call> calls = new ArrayList<>();

    PlannedRound(@Nullable Plan plan, String caregiver, Evidence evidence) {
        timeline = evidence.timeline();
        Optional<Plan> given = Optional.ofNullable(plan);
        route = given.stream()
                .flatMap(own -> own.routes().stream())
                .filter(own -> own.caregiver().equals(caregiver))
                .findFirst()
                .orElse(new Route(caregiver, List.of()));
        plannedAt = given.map(Plan::now).map(timeline::second).orElse(null);
        Whereabouts resumed = given.flatMap(own -> own.whereaboutsOf(caregiver)).orElse(null);
        if (route.stops().isEmpty()) {
            int shiftStart = evidence.shiftStart(caregiver);
            add(null, Stop.START, 0, shiftStart, shiftStart, false);
            if (resumed != null) {
                addIdle(resumed, plannedAt != null && evidence.hasPassed(plannedAt));
            }
        }
        for (int i = 0; i < route.stops().size(); i++) {
            addStop(i, i == Math.max(1, route.keptStops()) ? resumed : null);
        }
    }

    Route route() {
        return route;
    }

    List<Call> calls() {
        return calls;
    }

    /** Whether the plan was made at or after this moment. */
    boolean wasPlannedSince(int second) {
        return plannedAt != null && second <= plannedAt;
    }

    boolean isFirstPlan() {
        return plannedAt == null;
    }

    Optional<Call> callAt(String visit) {
        return calls.stream()
                .filter(call -> call.is(StopKind.VISIT) && call.place().equals(visit))
                .findFirst();
    }

    /** The way from one call to a later one, past all between. */
    int way(int from, int to) {
        return calls.subList(from + 1, to + 1).stream().mapToInt(Call::leg).sum();
    }

    /** The way to a call from the visit before it. */
    int approach(Call call) {
        int from = call.index() - 1;
        while (from > 0 && !calls.get(from).is(StopKind.VISIT)) {
            from--;
        }
        return way(from, call.index());
    }

    private void addStop(int index, @Nullable Whereabouts resumed) {
        Stop stop = route.stops().get(index);
        int leg = stop.travelSeconds();
        if (resumed != null) {
            int from = timeline.second(resumed.from());
            add(null, resumed.place(), resumed.awaySeconds(), from, from, true);
            leg = route.keptStops() == 0 ? leg : Math.max(0, timeline.second(stop.arrival()) - from);
        }
        add(
                stop,
                stop.place(),
                leg,
                timeline.second(stop.start()),
                timeline.second(stop.end()),
                index < route.keptStops());
    }

    /** One who was left with no route has since turned back. */
    private void addIdle(Whereabouts resumed, boolean since) {
        int from = timeline.second(resumed.from());
        if (since && !List.of(Stop.START, Stop.END).contains(resumed.place())) {
            add(null, Stop.START, 0, from + resumed.awaySeconds(), from + resumed.awaySeconds(), true);
        } else {
            add(null, resumed.place(), resumed.awaySeconds(), from, from, true);
        }
    }

    private void add(@Nullable Stop stop, String place, int leg, int start, int end, boolean kept) {
        calls.add(new Call(calls.size(), stop, place, leg, start, end, kept));
    }
}

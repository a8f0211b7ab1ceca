package org.homerounds.planning.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Due;
import org.homerounds.engine.Objective;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Target;
import org.homerounds.engine.Tie;
import org.homerounds.engine.TravelTimes;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;
import org.homerounds.model.day.Weight;
import org.homerounds.model.day.Weights;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.model.work.Workload;
import org.jspecify.annotations.Nullable;

/** States a workload in the engine's terms. Caregivers and visits keep their indexes. */
public final class Problems {
    private Problems() {}

    public static Problem of(RestOfDay restOfDay, Travel travel) {
        // Modes that share a matrix, as all do in a day with its own, share the engine's copy of it.
        List<TravelMatrix> matrices = restOfDay.left().caregivers().stream()
                .map(worker -> travel.matrix(worker.mode()))
                .toList();
        Problem problem = of(
                restOfDay,
                matrices,
                matrix -> matrix::seconds,
                travel.setAside().keySet());
        return restOfDay.isSteady() ? Steering.applied(problem, restOfDay) : problem;
    }

    /** For timing given orders, which asks for few legs. */
    public static Problem byLeg(RestOfDay restOfDay, Function<Leg, LegLength> lengths) {
        List<TravelMode> modes = restOfDay.left().caregivers().stream()
                .map(Workload.Worker::mode)
                .toList();
        return of(
                restOfDay,
                modes,
                mode -> (from, to) -> lengths.apply(new Leg(mode, from, to)).seconds(),
                Set.of());
    }

    /** @param ways how each caregiver travels */
    private static <T> Problem of(
            RestOfDay restOfDay, List<T> ways, Function<T, TravelTimes> times, Set<Integer> unplaced) {
        Workload workload = restOfDay.left();
        Weights weights = workload.weights();
        List<T> modes = new ArrayList<>();
        List<Caregiver> caregivers = new ArrayList<>();
        for (int c = 0; c < ways.size(); c++) {
            if (!modes.contains(ways.get(c))) {
                modes.add(ways.get(c));
            }
            boolean underWay = !restOfDay.kept(c).isEmpty() && !restOfDay.isOff(c);
            caregivers.add(
                    caregiver(workload.caregivers().get(c), underWay, weights).withMode(modes.indexOf(ways.get(c))));
        }
        List<List<Integer>> teams = workload.teams().stream().map(List::copyOf).toList();
        List<Visit> visits = new ArrayList<>();
        for (Workload.Task task : workload.visits()) {
            boolean setAside = unplaced.contains(visits.size());
            Visit visit = Visit.at(visits.size() + 1, task.seconds())
                    .withWindows(task.windows().stream()
                            .map(span -> window(span).withDue(due(span.due(), weights)))
                            .toList())
                    .withPenalty(task.penalty())
                    .withLoad(task.load())
                    .withCaregivers(setAside ? List.of() : teams.get(task.team()))
                    .withDue(due(task.due(), weights))
                    .withTarget(usual(task.usualStart(), weights))
                    .withSurcharge(surcharge(task.wishes(), workload));
            visits.add(visit);
        }
        return new Problem(modes.stream().map(times).toList(), caregivers, visits)
                .withTies(ties(restOfDay))
                .withObjective(Objective.NONE
                        .withWaiting(weights.of(Weight.WAITING_MINUTE))
                        .withEvenness(weights.of(Weight.UNEVEN_LOAD)));
    }

    private static @Nullable Due due(@Nullable Integer time, Weights weights) {
        return time == null ? null : new Due(time, weights.of(Weight.LATE_MINUTE));
    }

    private static @Nullable Target usual(@Nullable Integer start, Weights weights) {
        return start == null
                ? null
                : Target.around(
                        start,
                        weights.seconds(Weight.USUAL_LEEWAY_MINUTES),
                        weights.of(Weight.MINUTE_FROM_USUAL_START));
    }

    public static List<Tie> ties(RestOfDay restOfDay) {
        return Stream.concat(restOfDay.left().ties().stream(), restOfDay.turns().stream())
                .map(Problems::tie)
                .toList();
    }

    private static Tie tie(Workload.Tie tie) {
        int most = Math.min(tie.most(), Tie.ANY_GAP);
        return switch (tie.kind()) {
            case TOGETHER -> new Tie(tie.first(), tie.second(), tie.least(), most, Tie.Need.BOTH);
            case AFTER, AFTER_START -> new Tie(tie.first(), tie.second(), tie.least(), most, Tie.Need.FIRST);
            case SAME_CAREGIVER ->
                Tie.anyTime(tie.first(), tie.second(), Tie.Need.NEITHER).withMadeBy(Tie.MadeBy.SAME_CAREGIVER);
            case OTHER_CAREGIVER ->
                Tie.anyTime(tie.first(), tie.second(), Tie.Need.NEITHER).withMadeBy(Tie.MadeBy.DIFFERENT_CAREGIVERS);
            case BOTH_OR_NEITHER -> Tie.anyTime(tie.first(), tie.second(), Tie.Need.BOTH);
            case IN_TURN -> Tie.inTurn(tie.first(), tie.second());
        };
    }

    /** The search asks for it in its inner loop, so it is worked out beforehand. */
    private static @Nullable IntUnaryOperator surcharge(List<Workload.Wish> wishes, Workload workload) {
        if (wishes.isEmpty()) {
            return null;
        }
        int[] costs = new int[workload.caregivers().size()];
        Arrays.fill(costs, wishes.stream().mapToInt(Workload.Wish::cost).sum());
        wishes.forEach(wish -> workload.teams().get(wish.team()).forEach(caregiver -> costs[caregiver] -= wish.cost()));
        return caregiver -> costs[caregiver];
    }

    private static Caregiver caregiver(Workload.Worker worker, boolean underWay, Weights weights) {
        Caregiver working = Caregiver.working(worker.start(), worker.end() + worker.overtime())
                .withUnderWay(underWay);
        return BreakLists.givenTo(working, worker)
                .withOvertime(worker.overtime() == 0 ? null : new Due(worker.end(), weights.of(Weight.OVERTIME_MINUTE)))
                .withEnds(worker.origin(), worker.destination())
                .withCapacity(worker.capacity())
                .withMaxVisits(worker.maxVisits())
                .withMaxWork(worker.caps().work())
                .withMaxWaiting(worker.caps().waiting());
    }

    private static Window window(Workload.Span span) {
        return new Window(span.earliest(), span.latest());
    }
}

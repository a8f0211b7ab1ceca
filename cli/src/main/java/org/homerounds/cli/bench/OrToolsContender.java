package org.homerounds.cli.bench;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.IntervalVar;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.homerounds.engine.Break;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;

/**
 * OR-Tools routing with guided local search, on one thread, which is all that it uses. Its break intervals may fall in
 * the middle of a leg, which is looser than our rule and so in its favour.
 */
final class OrToolsContender implements Contender {
    @Override
    public List<List<Integer>> solve(Problem problem, Attempt attempt, LongConsumer improved) {
        Loader.loadNativeLibraries();
        int caregivers = problem.caregivers().size();
        RoutingIndexManager nodes = new RoutingIndexManager(problem.visits().size() + 1, caregivers, 0);
        RoutingModel model = new RoutingModel(nodes);
        try {
            model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(matrix(problem, false)));
            addTimes(problem, model, nodes);
            addLoads(problem, model);
            addChoices(problem, model, nodes);
            model.addAtSolutionCallback(() -> improved.accept(model.costVar().min()));
            Assignment found = model.solveWithParameters(main.defaultRoutingSearchParameters().toBuilder()
                    .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION)
                    .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                    .setTimeLimit(com.google.protobuf.Duration.newBuilder()
                            .setSeconds(attempt.time().toSeconds())
                            .setNanos(attempt.time().toNanosPart()))
                    .build());
            return IntStream.range(0, caregivers)
                    .mapToObj(c -> found == null ? List.<Integer>of() : route(c, model, nodes, found))
                    .toList();
        } finally {
            model.delete();
            nodes.delete();
        }
    }

    private static List<Integer> route(int caregiver, RoutingModel model, RoutingIndexManager nodes, Assignment found) {
        return LongStream.iterate(model.start(caregiver), at -> !model.isEnd(at), at -> found.value(model.nextVar(at)))
                .skip(1)
                .mapToObj(at -> nodes.indexToNode(at) - 1)
                .toList();
    }

    private static long[][] matrix(Problem problem, boolean withService) {
        long[][] matrix = new long[problem.visits().size() + 1][problem.visits().size() + 1];
        for (int from = 0; from < matrix.length; from++) {
            long service =
                    withService && from > 0 ? problem.visits().get(from - 1).duration() : 0;
            for (int to = 0; to < matrix.length; to++) {
                matrix[from][to] = service + problem.travel().get(0).between(from, to);
            }
        }
        return matrix;
    }

    private static void addTimes(Problem problem, RoutingModel model, RoutingIndexManager nodes) {
        int dusk = problem.caregivers().stream().mapToInt(Caregiver::end).max().orElse(0);
        model.addDimension(model.registerTransitMatrix(matrix(problem, true)), dusk, dusk, false, "time");
        RoutingDimension time = model.getMutableDimension("time");
        long[] services = new long[(int) model.size()];
        for (Visit visit : problem.visits()) {
            long at = nodes.nodeToIndex(visit.place());
            Window window = visit.windows().get(0);
            time.cumulVar(at).setRange(Math.min(dusk, window.earliest()), window.latest());
            services[(int) at] = visit.duration();
        }
        for (int c = 0; c < problem.caregivers().size(); c++) {
            Caregiver caregiver = problem.caregivers().get(c);
            // Pinning both ends keeps the break within the shift.
            time.cumulVar(model.start(c)).setValue(caregiver.start());
            time.cumulVar(model.end(c)).setValue(caregiver.end());
            if (!caregiver.breaks().isEmpty()) {
                Break rest = caregiver.breaks().get(0);
                IntervalVar lunch = model.solver()
                        .makeFixedDurationIntervalVar(
                                rest.start().earliest(), rest.start().latest(), rest.duration(), false, "break");
                time.setBreakIntervalsOfVehicle(new IntervalVar[] {lunch}, c, services);
            }
        }
    }

    private static void addLoads(Problem problem, RoutingModel model) {
        long[] loads = LongStream.concat(
                        LongStream.of(0), problem.visits().stream().mapToLong(Visit::load))
                .toArray();
        long[] capacities =
                problem.caregivers().stream().mapToLong(Caregiver::capacity).toArray();
        if (Arrays.stream(loads).sum() > 0) {
            model.addDimensionWithVehicleCapacity(model.registerUnaryTransitVector(loads), 0, capacities, true, "load");
        }
    }

    private static void addChoices(Problem problem, RoutingModel model, RoutingIndexManager nodes) {
        for (Visit visit : problem.visits()) {
            long at = nodes.nodeToIndex(visit.place());
            model.addDisjunction(new long[] {at}, visit.penalty());
            for (int c = 0; c < problem.caregivers().size(); c++) {
                if (!visit.allows(c)) {
                    model.vehicleVar(at).removeValue(c);
                }
            }
        }
    }
}

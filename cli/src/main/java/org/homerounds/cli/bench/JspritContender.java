package org.homerounds.cli.bench;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.listener.IterationEndsListener;
import com.graphhopper.jsprit.core.algorithm.state.StateManager;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.constraint.ConstraintManager;
import com.graphhopper.jsprit.core.problem.constraint.HardActivityConstraint;
import com.graphhopper.jsprit.core.problem.constraint.HardActivityConstraint.ConstraintsStatus;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity;
import com.graphhopper.jsprit.core.problem.vehicle.Vehicle;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Visit;
import org.homerounds.engine.Window;

/**
 * jsprit with its default search and our objective. Eligibility is a skill for each visit. Its own breaks may be left
 * unassigned, so the break is a hard constraint instead, which lets it lie wherever our rule does.
 */
final class JspritContender implements Contender {
    /** Its acceptance threshold falls with the iterations, so a short trial first finds how many fit the time. */
    private static final double TRIAL_SHARE = 0.1;

    @Override
    public List<List<Integer>> solve(Problem problem, Attempt attempt, LongConsumer improved) {
        long began = System.nanoTime();
        long nanos = attempt.time().toNanos();
        VehicleRoutingProblem model = model(problem);
        AtomicInteger iterations = new AtomicInteger();
        VehicleRoutingAlgorithm trial = algorithm(problem, model, attempt, began + (long) (nanos * TRIAL_SHARE), 2000);
        trial.addListener((IterationEndsListener) (i, any, solutions) -> iterations.set(i));
        VehicleRoutingProblemSolution first = Solutions.bestOf(trial.searchSolutions());
        improved.accept((long) first.getCost());
        long spent = System.nanoTime() - began;
        int fitting = (int) Math.max(1, iterations.get() * Math.max(0, nanos - spent) / spent);
        VehicleRoutingAlgorithm search = algorithm(problem, model, attempt, began + nanos, fitting);
        search.addInitialSolution(first);
        search.setMaxIterations(Integer.MAX_VALUE);
        search.addListener((IterationEndsListener) (i, any, solutions) ->
                improved.accept((long) Solutions.bestOf(solutions).getCost()));
        return routes(problem, Solutions.bestOf(search.searchSolutions()));
    }

    private static VehicleRoutingAlgorithm algorithm(
            Problem problem, VehicleRoutingProblem model, Attempt attempt, long deadline, int iterations) {
        Judge judge = new Judge(problem);
        StateManager states = new StateManager(model);
        ConstraintManager constraints = new ConstraintManager(model, states);
        if (problem.caregivers().stream()
                .anyMatch(caregiver -> !caregiver.breaks().isEmpty())) {
            constraints.addConstraint(breakRule(problem, judge), ConstraintManager.Priority.LOW);
        }
        VehicleRoutingAlgorithm algorithm = Jsprit.Builder.newInstance(model)
                .setStateAndConstraintManager(states, constraints)
                .setObjectiveFunction(
                        solution -> (double) judge.cost(onTime(problem, judge, routes(problem, solution))))
                .setRandom(new Random(attempt.seed()))
                .setProperty(Jsprit.Parameter.THREADS, String.valueOf(attempt.threads()))
                .setProperty(Jsprit.Parameter.ITERATIONS, String.valueOf(iterations))
                .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
                .buildAlgorithm();
        algorithm.setPrematureAlgorithmTermination(found -> System.nanoTime() >= deadline);
        return algorithm;
    }

    /** A removal can take away the only place for a break. Such a route counts as not driven. */
    private static List<List<Integer>> onTime(Problem problem, Judge judge, List<List<Integer>> routes) {
        return IntStream.range(0, routes.size())
                .mapToObj(c -> judge.isOnTime(
                                problem.caregivers().get(c),
                                routes.get(c).stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())
                        ? routes.get(c)
                        : List.<Integer>of())
                .toList();
    }

    private static HardActivityConstraint breakRule(Problem problem, Judge judge) {
        return (context, previous, added, next, departure) -> {
            List<TourActivity> present = context.getRoute().getActivities();
            int position = context.getActivityContext().getInsertionIndex();
            int[] visits = new int[present.size() + 1];
            Arrays.setAll(visits, i -> visit(i == position ? added : present.get(i < position ? i : i - 1)));
            return judge.isOnTime(problem.caregivers().get(caregiver(context.getNewVehicle())), visits)
                    ? ConstraintsStatus.FULFILLED
                    : ConstraintsStatus.NOT_FULFILLED;
        };
    }

    private static VehicleRoutingProblem model(Problem problem) {
        int places = problem.visits().size() + 1;
        var matrix = FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(places, false);
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < places; to++) {
                int leg = problem.travel().get(0).between(from, to);
                matrix.addTransportTimeAndDistance(from, to, leg, leg);
            }
        }
        var model = VehicleRoutingProblem.Builder.newInstance()
                .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE)
                .setRoutingCost(matrix.build());
        for (int c = 0; c < problem.caregivers().size(); c++) {
            model.addVehicle(vehicle(problem, c));
        }
        for (Visit visit : problem.visits()) {
            Window window = visit.windows().get(0);
            Service.Builder<?> job = Service.Builder.newInstance("v" + visit.place());
            job.setLocation(Location.newInstance(visit.place()))
                    .setServiceTime(visit.duration())
                    .addSizeDimension(0, visit.load())
                    .setTimeWindow(TimeWindow.newInstance(window.earliest(), window.latest()));
            if (visit.caregivers() != null) {
                job.addRequiredSkill("v" + visit.place());
            }
            model.addJob(job.build());
        }
        return model.build();
    }

    private static Vehicle vehicle(Problem problem, int index) {
        Caregiver caregiver = problem.caregivers().get(index);
        VehicleImpl.Builder vehicle = VehicleImpl.Builder.newInstance(String.valueOf(index))
                .setType(VehicleTypeImpl.Builder.newInstance("carries " + caregiver.capacity())
                        .addCapacityDimension(0, caregiver.capacity())
                        .build())
                .setStartLocation(Location.newInstance(0))
                .setEarliestStart(caregiver.start())
                .setLatestArrival(caregiver.end());
        problem.visits().stream()
                .filter(visit -> visit.caregivers() != null && visit.allows(index))
                .forEach(visit -> vehicle.addSkill("v" + visit.place()));
        return vehicle.build();
    }

    private static List<List<Integer>> routes(Problem problem, VehicleRoutingProblemSolution solution) {
        List<List<Integer>> routes =
                new ArrayList<>(Collections.nCopies(problem.caregivers().size(), List.of()));
        for (VehicleRoute route : solution.getRoutes()) {
            if (!route.isEmpty()) {
                routes.set(
                        caregiver(route.getVehicle()),
                        route.getActivities().stream()
                                .map(JspritContender::visit)
                                .toList());
            }
        }
        return routes;
    }

    private static int caregiver(Vehicle vehicle) {
        return Integer.parseInt(vehicle.getId());
    }

    private static int visit(TourActivity activity) {
        return activity.getLocation().getIndex() - 1;
    }
}

package org.homerounds.engine.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.homerounds.engine.Solution;

/** A whole plan under the base rules, outside the search's inner loop. */
public final class PlainPlan implements LoadedPlan {
    private final Routes routes;

    /**
     * @param given visits that exist, each once and with a caregiver who may make it
     * @throws IllegalArgumentException if it breaks a rule
     */
    public PlainPlan(Instance instance, List<List<Integer>> given) {
        routes = new Routes(instance);
        for (int c = 0; c < given.size(); c++) {
            int[] visits = given.get(c).stream().mapToInt(Integer::intValue).toArray();
            routes.assign(c, visits, visits.length);
            if (!routes.route(c).isFeasible()) {
                throw new IllegalArgumentException("Route " + c + " breaks a limit of time, load or visits");
            }
        }
        routes.commit();
    }

    public Assignment assignment() {
        return routes.snapshot();
    }

    @Override
    public Solution solution() {
        List<Integer> unvisited = IntStream.range(0, routes.instance.tasks.length)
                .filter(visit -> routes.caregiverOf(visit) == Routes.NOBODY)
                .boxed()
                .toList();
        return new Solution(routes.snapshot().lists(), List.of(), unvisited, routes.travel(), routes.cost());
    }

    @Override
    public boolean fits(int visit) {
        return routes.fitsAnywhere(visit);
    }

    @Override
    public Optional<Solution> with(int visit, int[] team) {
        return grown(visit, team, Insertion.UNBOUNDED, this::solution);
    }

    @Override
    public Optional<int[][]> ordersWorthHaving(int visit) {
        Task task = routes.instance.tasks[visit];
        return grown(
                visit, task.team(), task.penalty() + 1L, () -> routes.snapshot().visits());
    }

    private <T> Optional<T> grown(int visit, int[] team, long below, Supplier<T> reading) {
        Insertion place = new Insertion();
        place.reset(below);
        Arrays.stream(team).forEach(caregiver -> routes.route(caregiver).findPlace(visit, place));
        if (!place.isFound()) {
            return Optional.empty();
        }
        routes.insert(visit, place);
        T grown = reading.get();
        routes.undo();
        return Optional.of(grown);
    }
}

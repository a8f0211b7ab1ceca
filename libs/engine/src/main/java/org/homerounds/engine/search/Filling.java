package org.homerounds.engine.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.homerounds.engine.core.Insertion;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Routes;
import org.homerounds.engine.core.Task;

/** Inserts unvisited visits, each where it costs least, until no more will go in. */
public final class Filling {
    private Filling() {}

    /** Leaves out no visit that fits anywhere for less than its penalty. */
    public static void fill(Routes routes, Rng rng) {
        Task[] tasks = routes.instance.tasks;
        Insertion place = new Insertion();
        int visited;
        do {
            visited = routes.visited();
            for (int visit : mostPressingFirst(routes, rng)) {
                place.reset(tasks[visit].penalty() + 1L);
                for (int caregiver : tasks[visit].team()) {
                    routes.route(caregiver).findPlace(visit, place);
                }
                if (place.isFound()) {
                    routes.insert(visit, place);
                }
            }
        } while (routes.visited() > visited);
        routes.commit();
    }

    private static List<Integer> mostPressingFirst(Routes routes, Rng rng) {
        Task[] tasks = routes.instance.tasks;
        int[] visits = routes.unvisited().toArray();
        rng.shuffle(visits, visits.length);
        return Arrays.stream(visits)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(v -> -tasks[v].penalty())
                        .thenComparingInt(v -> tasks[v].team().length)
                        .thenComparingInt(v -> tasks[v].close() - tasks[v].open()))
                .toList();
    }
}

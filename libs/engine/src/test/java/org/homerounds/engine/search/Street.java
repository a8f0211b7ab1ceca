package org.homerounds.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Compiled;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Visit;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Routes;

/** Thirty homes on a street, of which each of three caregivers has ten in a row. A fourth is idle. */
record Street(BiFunction<Integer, Visit, Visit> change, int[][] plan) {
    static final Street PLAIN = new Street((v, visit) -> visit, new int[][] {row(0, 10), row(10, 20), row(20, 30), {}});

    static int[] row(int from, int to) {
        return IntStream.range(from, to).toArray();
    }

    Street withVisits(BiFunction<Integer, Visit, Visit> other) {
        return new Street(other, plan);
    }

    /** What each of many draws of a ruin does to the plan. */
    List<Routes> ruined(BiFunction<Routes, Rng, Ruin> kind, int seed) {
        List<Visit> visits = IntStream.range(0, 30)
                .mapToObj(v -> change.apply(v, Visit.at(v + 1, 50)))
                .toList();
        Problem problem = new Problem(
                List.of((from, to) -> 10 * Math.abs(from - to)),
                Collections.nCopies(4, Caregiver.working(0, 2000).withCapacity(10)),
                visits);
        Instance instance = Compiled.rules(problem).instance;
        return IntStream.range(0, 200)
                .mapToObj(draw -> {
                    Routes routes = new Routes(instance);
                    assertThat(routes.load(plan)).isTrue();
                    kind.apply(routes, new Rng(draw)).apply(seed);
                    return routes;
                })
                .toList();
    }

    /** Ascending. */
    static List<Integer> removed(Routes routes) {
        return Arrays.stream(routes.unvisited().toArray()).sorted().boxed().toList();
    }
}

package org.homerounds.engine.rich.ruin;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Compiled;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Visit;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.schedule.Timer;

/** Three caregivers with ten visits each, in the order of their numbers, which is also that of their homes on a street. */
record Street(Problem problem) {
    static final Street PLAIN = new Street(new Problem(
            List.of((from, to) -> Math.abs(from - to)),
            Collections.nCopies(3, Caregiver.working(0, 2000)),
            IntStream.range(0, 30).mapToObj(visit -> Visit.at(visit + 1, 50)).toList()));

    private static final int DRAWS = 200;

    Street withVisits(BiFunction<Integer, Visit, Visit> change) {
        List<Visit> visits = IntStream.range(0, 30)
                .mapToObj(v -> change.apply(v, problem.visits().get(v)))
                .toList();
        return new Street(new Problem(problem.travel(), problem.caregivers(), visits));
    }

    /** What each of many draws of a ruin does to a fresh plan, with any break after the second visit. */
    List<Removal> ruined(Function<Removal, Ruin> kind, int seed) {
        Rules rules = Compiled.rules(problem);
        List<List<Integer>> routes = IntStream.range(0, 3)
                .mapToObj(c -> IntStream.range(10 * c, 10 * c + 10).boxed().toList())
                .toList();
        List<List<Integer>> breaks = Collections.nCopies(3, Collections.nCopies(rules.breaks[0].count(), 2));
        return IntStream.range(0, DRAWS)
                .mapToObj(draw -> {
                    Removal removal = new Removal(Timer.load(rules, routes, breaks, List.of()), new Rng(draw));
                    kind.apply(removal).apply(seed);
                    return removal;
                })
                .toList();
    }

    /** Ascending. */
    static List<Integer> removed(Removal removal) {
        return Arrays.stream(removal.removed.toArray()).sorted().boxed().toList();
    }

    /** Those that this caregiver had, ascending. */
    static List<Integer> removedFrom(Removal removal, int caregiver) {
        return removed(removal).stream()
                .filter(visit -> visit / 10 == caregiver)
                .toList();
    }
}

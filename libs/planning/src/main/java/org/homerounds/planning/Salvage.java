package org.homerounds.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.engine.Tie;

/** Makes a solution of routes that a changed day may no longer allow. What it drops, the search puts back. */
final class Salvage {
    private Salvage() {}

    static Solution of(Solver solver, List<List<Integer>> former) {
        Problem problem = solver.problem();
        List<List<Integer>> allowed = IntStream.range(0, former.size())
                .mapToObj(c -> former.get(c).stream()
                        .filter(visit -> problem.visits().get(visit).allows(c))
                        .toList())
                .toList();
        return attempt(solver, allowed).orElseGet(() -> routeByRoute(solver, allowed));
    }

    private static Solution routeByRoute(Solver solver, List<List<Integer>> allowed) {
        List<List<Integer>> routes = new ArrayList<>(Collections.nCopies(allowed.size(), List.of()));
        Solution sound = solver.evaluate(routes);
        for (int c = 0; c < allowed.size(); c++) {
            routes.set(c, allowed.get(c));
            Optional<Solution> grown = attempt(solver, routes);
            sound = (grown.isPresent() ? grown : visitByVisit(solver, routes, c)).orElse(sound);
        }
        return sound;
    }

    /** Cuts one route down to the visits that it still has time for, as when its caregiver runs late. */
    private static Optional<Solution> visitByVisit(Solver solver, List<List<Integer>> routes, int caregiver) {
        List<Integer> wanted = routes.get(caregiver);
        List<Integer> fitting = new ArrayList<>();
        routes.set(caregiver, fitting);
        Optional<Solution> sound = Optional.empty();
        for (int visit : wanted) {
            fitting.add(visit);
            Optional<Solution> grown = attempt(solver, routes);
            if (grown.isPresent()) {
                sound = grown;
            } else {
                fitting.remove(fitting.size() - 1);
            }
        }
        return sound;
    }

    private static Optional<Solution> attempt(Solver solver, List<List<Integer>> routes) {
        Set<Integer> made = routes.stream().flatMap(List::stream).collect(Collectors.toSet());
        for (int size = -1; size != made.size(); ) {
            size = made.size();
            for (Tie tie : solver.problem().ties()) {
                if (tie.need() != Tie.Need.NEITHER && !made.contains(tie.first())) {
                    made.remove(tie.second());
                }
                if (tie.need() == Tie.Need.BOTH && !made.contains(tie.second())) {
                    made.remove(tie.first());
                }
            }
        }
        try {
            return Optional.of(solver.evaluate(routes.stream()
                    .map(route -> route.stream().filter(made::contains).toList())
                    .toList()));
        } catch (IllegalArgumentException breaksARule) {
            return Optional.empty();
        }
    }
}

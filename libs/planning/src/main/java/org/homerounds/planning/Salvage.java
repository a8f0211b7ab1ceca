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
    private final Solver solver;
    private final List<Integer> turns;

    private Salvage(Solver solver, List<Integer> turns) {
        this.solver = solver;
        this.turns = turns;
    }

    /** @param turns the visits in the order in which they were to start */
    static Solution of(Solver solver, List<List<Integer>> former, List<Integer> turns) {
        Problem problem = solver.problem();
        List<List<Integer>> allowed = IntStream.range(0, former.size())
                .mapToObj(c -> former.get(c).stream()
                        .filter(visit -> problem.visits().get(visit).allows(c))
                        .toList())
                .toList();
        Salvage salvage = new Salvage(solver, turns);
        return salvage.attempt(allowed, List.of()).orElseGet(() -> salvage.routeByRoute(allowed));
    }

    private Solution routeByRoute(List<List<Integer>> allowed) {
        List<List<Integer>> routes = new ArrayList<>(Collections.nCopies(allowed.size(), List.of()));
        Solution sound = solver.evaluate(routes);
        for (int c = 0; c < allowed.size(); c++) {
            routes.set(c, allowed.get(c));
            // The routes so far keep their breaks, which saves placing them again and again.
            List<List<Integer>> breaks = sound.breaks().stream().limit(c).toList();
            Optional<Solution> grown = attempt(routes, breaks);
            sound = (grown.isPresent() ? grown : visitByVisit(routes, breaks, c)).orElse(sound);
        }
        return sound;
    }

    /** Cuts one route down to the visits that it still has time for, as when its caregiver runs late. */
    private Optional<Solution> visitByVisit(List<List<Integer>> routes, List<List<Integer>> breaks, int caregiver) {
        List<Integer> wanted = routes.get(caregiver);
        List<Integer> fitting = new ArrayList<>();
        routes.set(caregiver, fitting);
        Optional<Solution> sound = Optional.empty();
        for (int visit : wanted) {
            fitting.add(visit);
            Optional<Solution> grown = attempt(routes, breaks);
            if (grown.isPresent()) {
                sound = grown;
            } else {
                fitting.remove(fitting.size() - 1);
            }
        }
        return sound;
    }

    private Optional<Solution> attempt(List<List<Integer>> routes, List<List<Integer>> breaks) {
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
            return Optional.of(solver.evaluate(
                    routes.stream()
                            .map(route -> route.stream().filter(made::contains).toList())
                            .toList(),
                    breaks,
                    turns));
        } catch (IllegalArgumentException breaksARule) {
            return Optional.empty();
        }
    }
}

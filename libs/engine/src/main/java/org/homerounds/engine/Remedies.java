package org.homerounds.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.homerounds.engine.core.Times;

/** Finds the smallest single change that lets a visit into a plan, by trying changes on copies of the problem. */
final class Remedies {
    private final Solver solver;
    private final Problem problem;
    private final Solution plan;
    private final int visit;

    /** The visit and those that stand or fall with it, whose windows widen together. */
    private final Set<Integer> group = new HashSet<>();

    Remedies(Solver solver, Solution plan, int visit) {
        this.solver = solver;
        this.plan = plan;
        this.visit = visit;
        problem = solver.problem();
        group.add(visit);
        for (int size = 0; size < group.size(); ) {
            size = group.size();
            for (Tie tie : problem.ties()) {
                if (tie.need() == Tie.Need.BOTH && (group.contains(tie.first()) || group.contains(tie.second()))) {
                    group.addAll(List.of(tie.first(), tie.second()));
                }
            }
        }
    }

    Optional<Remedy> smallest(int step, int most, Predicate<Remedy> acceptable) {
        Optional<Remedy> best = Optional.empty();
        for (Remedy.Kind kind : Remedy.Kind.values()) {
            int steps = best.map(found -> found.amount() - 1).orElse(most) / step;
            Optional<Remedy> found = smallest(kind, step, steps).filter(acceptable);
            best = found.isPresent() ? found : best;
        }
        return best;
    }

    /** All shifts are stretched at once, and the plan that comes of it tells whose it should be. */
    private Optional<Remedy> smallest(Remedy.Kind kind, int step, int mostSteps) {
        Optional<int[][]> fitted = mostSteps == 0 ? Optional.empty() : probe(new Remedy(kind, -1, step * mostSteps));
        if (fitted.isEmpty()) {
            return Optional.empty();
        }
        int enough = mostSteps;
        for (int tooFew = 0; enough - tooFew > 1; ) {
            int middle = (tooFew + enough) / 2;
            Optional<int[][]> attempt = probe(new Remedy(kind, -1, step * middle));
            fitted = attempt.isPresent() ? attempt : fitted;
            enough = attempt.isPresent() ? middle : enough;
            tooFew = attempt.isPresent() ? tooFew : middle;
        }
        int amount = step * enough;
        if (kind == Remedy.Kind.OPEN_EARLIER || kind == Remedy.Kind.CLOSE_LATER) {
            return Optional.of(new Remedy(kind, -1, amount));
        }
        int[][] routes = fitted.orElseThrow();
        return IntStream.range(0, routes.length)
                .filter(c -> routes[c].length > plan.routes().get(c).size())
                .mapToObj(c -> new Remedy(kind, c, amount))
                .filter(remedy -> probe(remedy).isPresent())
                .findFirst();
    }

    private Optional<int[][]> probe(Remedy remedy) {
        List<Visit> visits = new ArrayList<>(problem.visits());
        group.forEach(member -> visits.set(member, widened(visits.get(member), remedy)));
        List<Caregiver> caregivers = IntStream.range(0, problem.caregivers().size())
                .mapToObj(c -> remedy.caregiver() < 0 || remedy.caregiver() == c
                        ? stretched(problem.caregivers().get(c), remedy)
                        : problem.caregivers().get(c))
                .toList();
        Problem changed = new Problem(problem.travel(), caregivers, visits, problem.ties(), problem.objective());
        return solver.variant(changed).ordersWorthHaving(plan, visit);
    }

    private static Visit widened(Visit visit, Remedy remedy) {
        int first = visit.windows().stream().mapToInt(Window::earliest).min().orElse(0);
        int last = visit.windows().stream().mapToInt(Window::latest).max().orElse(0);
        int earlier = remedy.kind() == Remedy.Kind.OPEN_EARLIER ? remedy.amount() : 0;
        int later = remedy.kind() == Remedy.Kind.CLOSE_LATER ? remedy.amount() : 0;
        return visit.withWindows(visit.windows().stream()
                .map(window -> new Window(
                        moved(window.earliest(), window.earliest() == first ? -earlier : 0),
                        moved(window.latest(), window.latest() == last ? later : 0),
                        window.due()))
                .toList());
    }

    private static Caregiver stretched(Caregiver caregiver, Remedy remedy) {
        int earlier = remedy.kind() == Remedy.Kind.START_EARLIER ? remedy.amount() : 0;
        int later = remedy.kind() == Remedy.Kind.END_LATER ? remedy.amount() : 0;
        Due overtime = caregiver.overtime();
        return caregiver
                .withShift(moved(caregiver.start(), -earlier), moved(caregiver.end(), later))
                .withOvertime(overtime == null ? null : new Due(moved(overtime.time(), later), overtime.rate()));
    }

    private static int moved(int time, int by) {
        return Math.max(-Times.LIMIT, Math.min(Times.LIMIT, time + by));
    }
}

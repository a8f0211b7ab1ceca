package org.homerounds.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.homerounds.engine.core.Times;
import org.jspecify.annotations.Nullable;

/** Finds the smallest single change that lets a visit into a plan, by trying changes on copies of the problem. */
final class Remedies {
    private final Solver solver;
    private final Problem problem;
    private final Solution plan;
    private final int visit;

    /** The visit and those that start together with it, whose windows widen together. */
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
                if (tie.need() == Tie.Need.BOTH
                        && tie.least() == tie.most()
                        && (group.contains(tie.first()) || group.contains(tie.second()))) {
                    group.addAll(List.of(tie.first(), tie.second()));
                }
            }
        }
    }

    /** Visits and loads cannot be set against time, so those limits are raised only where no time will do. */
    Optional<Remedy> smallest(Set<Remedy.Kind> kinds, int step, int most, Predicate<Remedy> acceptable) {
        Optional<Remedy> best = Optional.empty();
        for (Remedy.Kind kind :
                kinds.stream().filter(this::changesAnything).sorted().toList()) {
            Optional<Remedy> found = switch (kind) {
                case MORE_VISITS -> smallest(kind, 1, best.isPresent() ? 0 : group.size());
                case MORE_CAPACITY -> smallest(kind, 1, best.isPresent() ? 0 : load());
                default ->
                    smallest(kind, step, best.map(other -> other.amount() - 1).orElse(most) / step);
            };
            best = found.filter(acceptable).isPresent() ? found : best;
        }
        return best;
    }

    private int load() {
        return (int) Math.min(
                Times.LIMIT,
                group.stream()
                        .mapToLong(member -> problem.visits().get(member).load())
                        .sum());
    }

    private boolean changesAnything(Remedy.Kind kind) {
        Remedy least = new Remedy(kind, -1, 1);
        if (!kind.isOfTheVisit()) {
            return problem.caregivers().stream()
                    .anyMatch(caregiver -> !stretched(caregiver, least).equals(caregiver));
        }
        Remedy plainer = new Remedy(Remedy.Kind.CLOSE_LATER, -1, kind == Remedy.Kind.CLOSE_AND_DUE_LATER ? 1 : 0);
        return group.stream()
                .map(problem.visits()::get)
                .anyMatch(own -> !widened(own, least).equals(widened(own, plainer)));
    }

    /** All caregivers are changed at once, and the plan that comes of it tells whose it should be. */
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
        if (kind.isOfTheVisit()) {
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
        int putOff = remedy.kind() == Remedy.Kind.CLOSE_AND_DUE_LATER ? remedy.amount() : 0;
        int later = remedy.kind() == Remedy.Kind.CLOSE_LATER ? remedy.amount() : putOff;
        return visit.withDue(moved(visit.due(), putOff))
                .withWindows(visit.windows().stream()
                        .map(window -> new Window(
                                moved(window.earliest(), window.earliest() == first ? -earlier : 0),
                                moved(window.latest(), window.latest() == last ? later : 0),
                                moved(window.due(), window.latest() == last ? putOff : 0)))
                        .toList());
    }

    private static Caregiver stretched(Caregiver own, Remedy remedy) {
        int by = remedy.amount();
        return switch (remedy.kind()) {
            case OPEN_EARLIER, CLOSE_LATER, CLOSE_AND_DUE_LATER -> own;
            case START_EARLIER -> own.underWay() ? own : own.withShift(moved(own.start(), -by), own.end());
            case END_LATER -> own.withShift(own.start(), moved(own.end(), by)).withOvertime(moved(own.overtime(), by));
            case MORE_WORK -> own.withMaxWork(raised(own.maxWork(), by));
            case MORE_WAITING -> own.withMaxWaiting(raised(own.maxWaiting(), by));
            case MORE_VISITS -> own.withMaxVisits(raised(own.maxVisits(), by));
            case MORE_CAPACITY -> own.withCapacity(raised(own.capacity(), by));
        };
    }

    private static int raised(int limit, int by) {
        return (int) Math.min(Integer.MAX_VALUE, (long) limit + by);
    }

    private static @Nullable Due moved(@Nullable Due due, int by) {
        return due == null ? null : new Due(moved(due.time(), by), due.rate());
    }

    private static int moved(int time, int by) {
        return Math.max(-Times.LIMIT, Math.min(Times.LIMIT, time + by));
    }
}

package org.homerounds.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.homerounds.engine.Monitor;
import org.homerounds.engine.Options;
import org.homerounds.engine.Remedy;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.engine.Visit;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Remedy.Change;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.work.Schedule.Advice;
import org.homerounds.model.work.Schedule.LeftOut;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.compile.Problems;
import org.homerounds.planning.compile.RestOfDay;

/** Finds for each unvisited visit the smallest change after which planning again makes it. */
final class Adviser {
    private static final Set<Reason> MENDABLE = Set.of(Reason.CROWDED_OUT, Reason.OUT_OF_HOURS, Reason.TIED);
    private static final int STEP = 5 * 60;
    private static final int MOST = 4 * 3600;

    /** Each try reads every pair of a visit and a caregiver. Bounding those, and not time, keeps plans repeatable. */
    private static final int PAIRS = 400_000;

    /** What a try spends on a visit whoever may make it, counted in caregivers. */
    private static final int OVERHEAD = 10;

    private static final int FEWEST_ADVISED = 2;

    /** How long to plan again for, shared among the day's visits. */
    private static final int ITERATIONS_TIMES_VISITS = 3000;

    private final Workload workload;
    private final Travel travel;
    private final Solver solver;

    Adviser(Workload workload, Travel travel, Solver solver) {
        this.workload = workload;
        this.travel = travel;
        this.solver = solver;
    }

    /** The same entries, with advice for as many as the day's size allows, the weightiest first. */
    List<LeftOut> advise(Solution solution, List<LeftOut> leftOut) {
        int pairs =
                Math.max(1, workload.visits().size()) * (workload.caregivers().size() + OVERHEAD);
        Set<LeftOut> chosen = leftOut.stream()
                .filter(left -> MENDABLE.contains(left.reason()))
                .sorted(Comparator.comparingInt(
                        left -> -workload.visits().get(left.visit()).penalty()))
                .limit(Math.max(FEWEST_ADVISED, PAIRS / pairs))
                .collect(Collectors.toSet());
        return leftOut.stream()
                .map(left -> chosen.contains(left) ? advised(solution, left) : left)
                .toList();
    }

    private LeftOut advised(Solution solution, LeftOut left) {
        int visit = left.visit();
        // A visit that costs just its penalty might as well be left out again.
        Solver strict = changed(solver, visit, own -> own.withPenalty(Math.max(0, own.penalty() - 1)));
        return strict.remedy(
                        solution,
                        visit,
                        EnumSet.allOf(Remedy.Kind.class),
                        STEP,
                        MOST,
                        remedy -> holds(solution, visit, remedy))
                .map(remedy -> new LeftOut(visit, left.reason(), advice(remedy)))
                .orElse(left);
    }

    /**
     * The engine changes its own problem, which cannot tell what follows from a window or shift, nor that the past and
     * the pins are fixed. So the change is made to the workload, and tried again.
     */
    private boolean holds(Solution solution, int visit, Remedy remedy) {
        Optional<Workload> mended = new Mending(workload, remedy).applied(visit);
        if (mended.isEmpty()) {
            return false;
        }
        Solver again = solver.variant(Problems.of(new RestOfDay(mended.get()), travel));
        Solution without;
        try {
            without = again.evaluate(solution.routes(), solution.breaks(), solution.turns());
        } catch (IllegalArgumentException planNoLongerHolds) {
            return false;
        }
        return again.offers(without, visit, 1).stream()
                .anyMatch(with -> with.cost() < without.cost()
                        && (remedy.kind().isOfTheVisit() || winsTheRoom(again, with, without, visit)));
    }

    /** What a caregiver gains is open to every visit that is left out, so the best plan with this one must beat the best without. */
    private boolean winsTheRoom(Solver again, Solution with, Solution without, int visit) {
        if (with.unvisited().stream()
                .allMatch(other -> again.problem().visits().get(other).penalty() == 0)) {
            return true;
        }
        Solver barred = changed(again, visit, own -> own.withCaregivers(List.of()));
        Options briefly = Options.forIterations(
                        1 + ITERATIONS_TIMES_VISITS / workload.visits().size())
                .withThreads(1);
        long rival = barred.solve(briefly, without, Monitor.NONE).cost();
        Solution best = again.solve(briefly, with, Monitor.NONE);
        return best.cost() < rival && !best.unvisited().contains(visit);
    }

    private static Solver changed(Solver solver, int visit, UnaryOperator<Visit> change) {
        List<Visit> visits = new ArrayList<>(solver.problem().visits());
        visits.set(visit, change.apply(visits.get(visit)));
        return solver.variant(solver.problem().withVisits(visits));
    }

    private static Advice advice(Remedy remedy) {
        Change change = switch (remedy.kind()) {
            case OPEN_EARLIER -> Change.OPEN_WINDOW_EARLIER;
            case CLOSE_LATER -> Change.CLOSE_WINDOW_LATER;
            case CLOSE_AND_DUE_LATER -> Change.CLOSE_WINDOW_AND_PREFERRED_START_LATER;
            case START_EARLIER -> Change.START_SHIFT_EARLIER;
            case END_LATER -> Change.END_SHIFT_LATER;
            case MORE_WORK -> Change.RAISE_MAX_WORK;
            case MORE_WAITING -> Change.RAISE_MAX_WAITING;
            case MORE_VISITS -> Change.RAISE_MAX_VISITS;
            case MORE_CAPACITY -> Change.RAISE_CAPACITY;
        };
        Integer caregiver = remedy.kind().isOfTheVisit() ? null : remedy.caregiver();
        return change == Change.RAISE_MAX_VISITS || change == Change.RAISE_CAPACITY
                ? new Advice(change, caregiver, 0, remedy.amount())
                : new Advice(change, caregiver, remedy.amount() / 60, null);
    }
}

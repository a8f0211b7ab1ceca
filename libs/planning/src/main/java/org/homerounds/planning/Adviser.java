package org.homerounds.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.engine.Remedy;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Remedy.Change;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.work.Schedule.Advice;
import org.homerounds.model.work.Schedule.LeftOut;
import org.homerounds.model.work.Workload;
import org.homerounds.model.work.Workload.Span;
import org.homerounds.planning.compile.Problems;
import org.homerounds.planning.compile.Remainder;

/** Finds the smallest change that would fit each unvisited visit in. */
final class Adviser {
    private static final Set<Reason> MATTERS_OF_TIME = Set.of(Reason.CROWDED_OUT, Reason.OUT_OF_HOURS, Reason.TIED);
    private static final int STEP = 5 * 60;
    private static final int MOST = 4 * 3600;

    /** Each try reads every pair of a visit and a caregiver. Bounding those, and not time, keeps plans repeatable. */
    private static final int PAIRS = 400_000;

    /** What a try spends on a visit whoever may make it, counted in caregivers. */
    private static final int OVERHEAD = 10;

    private static final int FEWEST_ADVISED = 2;

    /** A second solver copies the travel times. */
    private static final int MOST_VISITS_TO_RECHECK = 1000;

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
                .filter(left -> MATTERS_OF_TIME.contains(left.reason()))
                .sorted(Comparator.comparingInt(
                        left -> -workload.visits().get(left.visit()).penalty()))
                .limit(Math.max(FEWEST_ADVISED, PAIRS / pairs))
                .collect(Collectors.toSet());
        return leftOut.stream()
                .map(left -> chosen.contains(left) ? advised(solution, left) : left)
                .toList();
    }

    private LeftOut advised(Solution solution, LeftOut left) {
        return solver.remedy(solution, left.visit(), STEP, MOST, remedy -> holds(solution, left.visit(), remedy))
                .map(remedy -> new LeftOut(left.visit(), left.reason(), advice(remedy)))
                .orElse(left);
    }

    /** Which of a patient's visits can overlap follows from their windows, and an owed break from its shift. The engine knows neither, nor that the past and the pins are fixed. */
    private boolean holds(Solution solution, int visit, Remedy remedy) {
        Workload changed = changed(workload, visit, remedy);
        Remainder remainder = new Remainder(changed);
        int caregiver = remedy.caregiver();
        boolean sameBreaks = caregiver < 0
                || changed.caregivers()
                        .get(caregiver)
                        .rests()
                        .equals(workload.caregivers().get(caregiver).rests());
        boolean asTried = workload.outset() == null
                || remainder.left().equals(changed(new Remainder(workload).left(), visit, remedy));
        if (sameBreaks
                && asTried
                && Problems.ties(remainder).equals(solver.problem().ties())) {
            return true;
        }
        if (workload.visits().size() > MOST_VISITS_TO_RECHECK) {
            return false;
        }
        Solver again = new Solver(Problems.of(remainder, travel));
        try {
            long without = again.evaluate(solution.routes(), solution.breaks(), solution.turns())
                    .cost();
            return again.offers(solution, visit, 1).stream().anyMatch(offer -> offer.cost() <= without);
        } catch (IllegalArgumentException planNoLongerHolds) {
            return false;
        }
    }

    private static Workload changed(Workload workload, int visit, Remedy remedy) {
        boolean earlier = remedy.kind() == Remedy.Kind.OPEN_EARLIER || remedy.kind() == Remedy.Kind.START_EARLIER;
        int before = earlier ? remedy.amount() : 0;
        int after = remedy.amount() - before;
        List<Workload.Worker> workers = new ArrayList<>(workload.caregivers());
        List<Workload.Task> tasks = new ArrayList<>(workload.visits());
        if (remedy.caregiver() >= 0) {
            Workload.Worker worker = workers.get(remedy.caregiver());
            workers.set(remedy.caregiver(), worker.withShift(worker.start() - before, worker.end() + after));
        } else {
            startingWith(workload, visit)
                    .forEach(member -> tasks.set(member, widened(tasks.get(member), before, after)));
        }
        return workload.with(workers, tasks);
    }

    private static IntStream startingWith(Workload workload, int visit) {
        List<Workload.Tie> together = workload.ties().stream()
                .filter(tie -> tie.kind() == Workload.Tie.Kind.TOGETHER)
                .toList();
        int leader = together.stream()
                .filter(tie -> tie.second() == visit)
                .mapToInt(Workload.Tie::first)
                .findFirst()
                .orElse(visit);
        return IntStream.concat(
                IntStream.of(leader),
                together.stream().filter(tie -> tie.first() == leader).mapToInt(Workload.Tie::second));
    }

    private static Workload.Task widened(Workload.Task task, int before, int after) {
        List<Span> spans = new ArrayList<>(task.windows());
        task.windows().stream()
                .mapToInt(Span::earliest)
                .min()
                .ifPresent(first -> spans.add(new Span(first - before, first)));
        task.windows().stream().mapToInt(Span::latest).max().ifPresent(last -> spans.add(new Span(last, last + after)));
        return task.withWindows(spans);
    }

    private static Advice advice(Remedy remedy) {
        Change change = switch (remedy.kind()) {
            case OPEN_EARLIER -> Change.OPEN_WINDOW_EARLIER;
            case CLOSE_LATER -> Change.CLOSE_WINDOW_LATER;
            case START_EARLIER -> Change.START_SHIFT_EARLIER;
            case END_LATER -> Change.END_SHIFT_LATER;
        };
        return new Advice(change, remedy.caregiver() < 0 ? null : remedy.caregiver(), remedy.amount() / 60);
    }
}

package org.homerounds.planning.replan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.homerounds.model.change.Reported.State;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.planning.replan.Evidence.Report;
import org.homerounds.planning.replan.PlannedRound.Call;
import org.homerounds.planning.replan.Step.Source;
import org.homerounds.planning.replan.Step.Way;
import org.jspecify.annotations.Nullable;

/**
 * How one caregiver's day has gone and will go. Reports with a time stand at that time. The plan's other calls keep
 * their order around them, each at its planned time or as soon after as it can be reached.
 */
final class LiveRound {
    private final PlannedRound plannedRound;
    private final Evidence evidence;
    private final TieWaits waits;
    private final List<Step> steps = new ArrayList<>();
    private final List<String> unplaced = new ArrayList<>();
    private final Deque<Call> pending = new ArrayDeque<>();
    private final Deque<Report> timed = new ArrayDeque<>();

    /** The call at whose place the last step is; null if the plan does not have them there. */
    private @Nullable Call here;

    LiveRound(PlannedRound plannedRound, Evidence evidence, TieWaits waits) {
        this.plannedRound = plannedRound;
        this.evidence = evidence;
        this.waits = waits;
        sortReports();
        plannedRound.calls().stream().skip(1).filter(this::isFollowed).forEach(pending::add);
        add(new Step(Source.PLAN, plannedRound.calls().get(0), Stop.START, Way.NONE, 0, 0, 0));
        while (!timed.isEmpty()) {
            followUpTo(timed.getFirst());
            addReported(timed.removeFirst());
        }
        while (!pending.isEmpty()) {
            follow(pending.removeFirst());
        }
    }

    PlannedRound plannedRound() {
        return plannedRound;
    }

    String caregiver() {
        return plannedRound.route().caregiver();
    }

    /** The first is the start, which has no time. */
    List<Step> steps() {
        return steps;
    }

    /** The visits that were made at no known time and out of turn, and so tell nothing of where the caregiver is. */
    List<String> unplaced() {
        return unplaced;
    }

    /** How many steps lie behind the caregiver, or are in hand. */
    int begun() {
        int count = steps.size();
        while (count > 1 && !steps.get(count - 1).isReported()) {
            count--;
        }
        while (count < steps.size()
                && (steps.get(count).isWhereabouts()
                        || evidence.hasPassed(steps.get(count).start()))) {
            count++;
        }
        return count;
    }

    /** When the caregiver has said that they will be at a visit. */
    Optional<Integer> lateUntil(String visit) {
        return evidence.report(visit)
                .filter(report -> report.state() == State.LATE && isOwn(report))
                .map(report -> requireNonNullElse(report.expected(), evidence.noSoonerThanNow(0)));
    }

    /** The same for any visit that the plan does not give them, unless it was made since and took the visit away. */
    int lateElsewhereUntil() {
        return evidence.reportsBy(caregiver()).stream()
                .filter(report -> plannedRound.isFirstPlan()
                        && evidence.visit(report.visit()).isPresent()
                        && plannedRound.callAt(report.visit()).isEmpty())
                .mapToInt(report -> lateUntil(report.visit()).orElse(0))
                .max()
                .orElse(0);
    }

    private void sortReports() {
        List<Report> seen = new ArrayList<>();
        for (Report report : evidence.reportsBy(caregiver())) {
            boolean planned = plannedRound.callAt(report.visit()).isPresent();
            if (report.seenAt() != null
                    && (planned || evidence.visit(report.visit()).isPresent())
                    && !isSpent(report)) {
                seen.add(report);
            } else if (!planned && evidence.isReportedMade(report.visit())) {
                unplaced.add(report.visit());
            }
        }
        seen.sort(Comparator.<Report>comparingInt(report -> requireNonNull(report.seenAt()))
                .thenComparingInt(report -> requireNonNullElse(report.end(), Integer.MAX_VALUE))
                .thenComparingInt(report ->
                        plannedRound.callAt(report.visit()).map(Call::index).orElse(Integer.MAX_VALUE)));
        timed.addAll(seen);
    }

    /** Whether they go there in its turn. They do not if a report puts them there at another time, or nowhere near. */
    private boolean isFollowed(Call call) {
        Report report = call.is(StopKind.VISIT) ? evidence.report(call.place()).orElse(null) : null;
        return report == null
                || report.state() == State.LATE
                || isSpent(report)
                || (report.saysMade() && isOwn(report) && report.seenAt() == null);
    }

    /** Whether the plan was made around a visit's not being made. If it has the visit, that is a second try. */
    private boolean isSpent(Report report) {
        return report.state() == State.NOT_MADE
                && plannedRound.wasPlannedSince(requireNonNullElse(report.end(), requireNonNullElse(report.start(), 0)))
                && plannedRound.callAt(report.visit()).filter(Call::kept).isEmpty();
    }

    private boolean isOwn(Report report) {
        return report.caregiver().equals(caregiver());
    }

    /** Takes the calls that came before a report: those planned before it whose time had come. */
    private void followUpTo(Report report) {
        Call own = plannedRound.callAt(report.visit()).orElse(null);
        int start = soonestStart(report);
        while (!pending.isEmpty() && !pending.getFirst().is(StopKind.END)) {
            Call call = pending.getFirst();
            Step step = expected(call);
            boolean due = step.start() < start || (call.kept() && step.start() == start);
            if (own == null ? step.end() > start : call.index() > own.index() || !due) {
                break;
            }
            follow(pending.removeFirst());
        }
        boolean news = own == null || !own.kept();
        pending.removeIf(call -> (call.isWhereabouts() && news)
                || (call.is(StopKind.RETURN) && (own == null || call.index() < own.index())));
    }

    private int soonestStart(Report report) {
        return requireNonNullElse(report.start(), requireNonNull(report.seenAt()) - evidence.length(report.visit()));
    }

    private void addReported(Report report) {
        Call call = plannedRound.callAt(report.visit()).orElse(null);
        int start = Math.max(soonestStart(report), Math.min(last().end(), requireNonNull(report.seenAt())));
        boolean made = evidence.isReportedMade(report.visit());
        int end = report.state() == State.NOT_MADE ? requireNonNullElse(report.end(), start) : end(report, start);
        Way way = call == null ? new Way(0, true) : wayTo(call);
        endAllBy(start);
        add(new Step(made ? Source.MADE : Source.AT_THE_DOOR, call, report.visit(), way, start, start, end));
    }

    /** A visit that is started lasts until now at least, unless its caregiver has reported from a later one. */
    private int end(Report report, int start) {
        int planned = start + evidence.length(report.visit());
        if (report.state() == State.DONE) {
            return requireNonNullElse(report.end(), evidence.noLaterThanNow(planned));
        }
        boolean movedOn = !timed.isEmpty()
                || pending.stream()
                        .filter(this::isMarked)
                        .findFirst()
                        .filter(next -> pending.stream()
                                .takeWhile(call -> !call.equals(next))
                                .noneMatch(call -> call.is(StopKind.VISIT)))
                        .isPresent();
        return movedOn ? planned : evidence.noSoonerThanNow(planned);
    }

    private boolean isMarked(Call call) {
        return call.is(StopKind.VISIT) && evidence.isReportedMade(call.place());
    }

    private void follow(Call call) {
        Step step = expected(call);
        if (isMarked(call)) {
            addMarked(step);
        } else {
            add(step);
        }
    }

    /** A report with no time is taken to be on time. Before its time, it means an early caregiver only if it is their next. */
    private void addMarked(Step step) {
        List<Step> before = steps.subList(begun(), steps.size());
        if (before.stream().anyMatch(Step::isOpenVisit)) {
            unplaced.add(step.place());
            return;
        }
        int start = step.start();
        if (evidence.now() != null && !evidence.hasPassed(evidence.shiftStart(caregiver()))) {
            // Nobody is early before their shift, so the planned time is all that is known.
            add(new Step(Source.MADE, step.call(), step.place(), step.way(), start, start, step.end()));
            return;
        }
        if (evidence.now() != null && !evidence.hasPassed(start)) {
            before.clear();
            start = evidence.noLaterThanNow(
                    steps.size() == 1 ? start : last().end() + step.way().seconds());
            endAllBy(start);
        }
        int end = end(evidence.report(step.place()).orElseThrow(), start);
        boolean settled = requireNonNull(step.call()).kept() && plannedRound.wasPlannedSince(step.end());
        end = settled && step.start() == start && isDone(step.place()) ? step.end() : end;
        add(new Step(Source.MADE, step.call(), step.place(), step.way(), start, start, end));
    }

    private boolean isDone(String visit) {
        return evidence.report(visit).orElseThrow().state() == State.DONE;
    }

    private Step expected(Call call) {
        boolean displaced = isDisplaced(call);
        Way way = displaced ? Way.NONE : wayTo(call);
        // What the plan itself leaves too little time for is no delay.
        int allowed = here == null || way.guessed() ? way.seconds() : Math.max(0, call.start() - here.end());
        int reached = last().end() + Math.min(way.seconds(), allowed);
        if (!call.is(StopKind.VISIT)) {
            int start = Math.max(call.start(), reached);
            String place = displaced ? last().place() : call.place();
            return new Step(Source.PLAN, call, place, way, start, start, start + call.end() - call.start());
        }
        String visit = call.place();
        int arrival = Math.max(
                Math.max(waits.begunByPartner().getOrDefault(visit, call.start()), reached),
                lateUntil(visit).orElse(0));
        if (evidence.visit(visit).isEmpty() || evidence.isMissed(visit)) {
            return new Step(Source.IN_VAIN, call, visit, way, arrival, arrival, arrival);
        }
        int start = Math.max(arrival, waits.notBefore().getOrDefault(visit, 0));
        return new Step(Source.PLAN, call, visit, way, arrival, start, start + length(call, start));
    }

    /** A new length does not rewrite a visit that is over by the old and the new alike. */
    private int length(Call call, int start) {
        int planned = call.end() - call.start();
        int current = evidence.length(call.place());
        return evidence.hasPassed(start + Math.max(planned, current) - 1) || (call.kept() && isMarked(call))
                ? planned
                : current;
    }

    private Way wayTo(Call call) {
        return here != null && here.index() < call.index()
                ? new Way(plannedRound.way(here.index(), call.index()), false)
                : new Way(plannedRound.approach(call), true);
    }

    private void add(Step step) {
        Call call = step.call();
        here = call != null && isDisplaced(call) ? here : call;
        steps.add(step);
    }

    /** A break that has lost its turn is taken wherever they are. */
    private boolean isDisplaced(Call call) {
        return call.is(StopKind.BREAK) && (here == null || here.index() != call.index() - 1);
    }

    private void endAllBy(int second) {
        steps.replaceAll(step -> step.endedBy(second));
    }

    private Step last() {
        return steps.get(steps.size() - 1);
    }
}

package org.homerounds.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.homerounds.engine.Remedy;
import org.homerounds.engine.Remedy.Kind;
import org.homerounds.model.day.Weight;
import org.homerounds.model.work.Workload;
import org.homerounds.model.work.Workload.Caps;
import org.homerounds.model.work.Workload.Span;
import org.homerounds.model.work.Workload.Task;
import org.homerounds.model.work.Workload.Tie;
import org.homerounds.model.work.Workload.Worker;

/** Makes one of the engine's remedies in a workload, as a planner would make it in the day. */
final class Mending {
    private final Workload workload;
    private final Remedy remedy;

    Mending(Workload workload, Remedy remedy) {
        this.workload = workload;
        this.remedy = remedy;
    }

    /** Empty if no day could state the result. */
    Optional<Workload> applied(int visit) {
        List<Worker> workers = new ArrayList<>(workload.caregivers());
        List<Task> tasks = new ArrayList<>(workload.visits());
        if (remedy.kind().isOfTheVisit()) {
            List<Integer> group = startingWith(visit);
            if (remedy.kind() == Kind.CLOSE_AND_DUE_LATER
                    && !group.stream().map(tasks::get).allMatch(this::isDueInItsLastWindow)) {
                return Optional.empty();
            }
            group.forEach(member -> tasks.set(member, widened(tasks.get(member))));
        } else {
            workers.set(remedy.caregiver(), stretched(workers.get(remedy.caregiver())));
        }
        return Optional.of(workload.with(workers, tasks));
    }

    /** A preferred start in another window could be put off into a gap. */
    private boolean isDueInItsLastWindow(Task task) {
        int margin = workload.weights().seconds(Weight.MARGIN_MINUTES);
        return task.windows().stream()
                .max(Comparator.comparingInt(Span::latest))
                .filter(last -> task.due() != null && task.due() + margin < last.earliest())
                .isEmpty();
    }

    private List<Integer> startingWith(int visit) {
        List<Tie> together = workload.ties().stream()
                .filter(tie -> tie.kind() == Tie.Kind.TOGETHER)
                .toList();
        int leader = together.stream()
                .filter(tie -> tie.second() == visit)
                .map(Tie::first)
                .findFirst()
                .orElse(visit);
        return Stream.concat(
                        Stream.of(leader),
                        together.stream().filter(tie -> tie.first() == leader).map(Tie::second))
                .toList();
    }

    private Task widened(Task task) {
        int putOff = by(Kind.CLOSE_AND_DUE_LATER);
        List<Span> spans = new ArrayList<>(task.windows());
        spans.stream()
                .min(Comparator.comparingInt(Span::earliest))
                .ifPresent(first -> spans.set(
                        spans.indexOf(first),
                        new Span(first.earliest() - by(Kind.OPEN_EARLIER), first.latest(), first.due())));
        spans.stream()
                .max(Comparator.comparingInt(Span::latest))
                .ifPresent(last -> spans.set(
                        spans.indexOf(last),
                        new Span(
                                last.earliest(),
                                last.latest() + by(Kind.CLOSE_LATER) + putOff,
                                last.due() == null ? null : last.due() + putOff)));
        return task.withWindows(spans).withDue(task.due() == null ? null : task.due() + putOff);
    }

    private Worker stretched(Worker own) {
        return own.withShift(own.start() - by(Kind.START_EARLIER), own.end() + by(Kind.END_LATER))
                .withLimits(
                        raised(own.capacity(), Kind.MORE_CAPACITY),
                        raised(own.maxVisits(), Kind.MORE_VISITS),
                        new Caps(
                                raised(own.caps().work(), Kind.MORE_WORK),
                                raised(own.caps().waiting(), Kind.MORE_WAITING)));
    }

    private int raised(int limit, Kind kind) {
        return (int) Math.min(Workload.UNLIMITED, (long) limit + by(kind));
    }

    private int by(Kind kind) {
        return remedy.kind() == kind ? remedy.amount() : 0;
    }
}

package org.homerounds.model.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.homerounds.model.work.Workload.Span;
import org.homerounds.model.work.Workload.Task;
import org.homerounds.model.work.Workload.Tie;
import org.homerounds.model.work.Workload.Worker;

/**
 * Keeps the visits of one patient from overlapping, by a tie for each pair that could. A search takes them in whichever
 * order is best. The ties point in a likely one: that of the middles of the times at which the visits can start.
 */
public final class PatientTurns {
    private final Workload workload;
    private final int[] leaders;

    // Each set of visits that start together keeps its bounds with its leader.
    private final long[] earliest;
    private final long[] latest;

    private PatientTurns(Workload workload, Map<Integer, Integer> expected) {
        this.workload = workload;
        leaders = IntStream.range(0, workload.visits().size()).toArray();
        workload.ties().stream()
                .filter(tie -> tie.kind() == Tie.Kind.TOGETHER)
                .forEach(tie -> leaders[tie.second()] = tie.first());
        earliest = new long[leaders.length];
        latest = new long[leaders.length];
        Arrays.fill(latest, Integer.MAX_VALUE);
        IntStream.range(0, leaders.length).forEach(this::bound);
        expected.forEach((visit, start) -> {
            earliest[leaders[visit]] = start;
            latest[leaders[visit]] = start;
        });
        followStatedOrder();
    }

    public static List<Tie> of(Workload workload) {
        return of(workload, Map.of());
    }

    /** @param expected starts by visit, which take the place of the middles, so that an earlier plan's turns hold */
    public static List<Tie> of(Workload workload, Map<Integer, Integer> expected) {
        if (workload.patients().isEmpty()) {
            return List.of();
        }
        PatientTurns turns = new PatientTurns(workload, expected);
        return workload.patients().stream()
                .flatMap(visits -> turns.ties(visits).stream())
                .toList();
    }

    private void bound(int visit) {
        Task task = workload.visits().get(visit);
        List<Worker> team = workload.teams().get(task.team()).stream()
                .map(workload.caregivers()::get)
                .toList();
        narrow(visit, task.windows());
        narrow(
                visit,
                team.stream()
                        .map(worker -> new Span(worker.start(), worker.end() + worker.overtime() - task.seconds()))
                        .toList());
    }

    private void narrow(int visit, List<Span> spans) {
        int leader = leaders[visit];
        spans.stream()
                .mapToInt(Span::earliest)
                .min()
                .ifPresent(first -> earliest[leader] = Math.max(earliest[leader], first));
        spans.stream().mapToInt(Span::latest).max().ifPresent(last -> latest[leader] = Math.min(latest[leader], last));
    }

    /** Puts both bounds of a visit past those of any that it comes after, so that no turn contradicts the day. */
    private void followStatedOrder() {
        List<Tie> orders = workload.ties().stream()
                .filter(tie -> tie.kind() == Tie.Kind.AFTER)
                .toList();
        boolean moved = true;
        for (int pass = 0; moved && pass < orders.size(); pass++) {
            moved = false;
            for (Tie tie : orders) {
                int first = leaders[tie.first()];
                int second = leaders[tie.second()];
                int gap = Math.max(1, tie.least());
                moved |= earliest[second] < earliest[first] + gap || latest[first] > latest[second] - gap;
                earliest[second] = Math.max(earliest[second], earliest[first] + gap);
                latest[first] = Math.min(latest[first], latest[second] - gap);
            }
        }
    }

    private List<Tie> ties(List<Integer> visits) {
        List<Integer> order = visits.stream()
                .sorted(Comparator.<Integer>comparingLong(v -> earliest[leaders[v]] + latest[leaders[v]])
                        .thenComparingInt(v -> leaders[v]))
                .toList();
        List<Tie> ties = new ArrayList<>();
        for (int i = 0; i < order.size(); i++) {
            int first = order.get(i);
            Task task = workload.visits().get(first);
            for (int second : order.subList(i + 1, order.size())) {
                if (leaders[first] != leaders[second]
                        && mayOverlap(task, workload.visits().get(second))
                        && !workload.letsOverlap(first, second)) {
                    ties.add(new Tie(Tie.Kind.IN_TURN, first, second, task.seconds(), Workload.UNLIMITED));
                }
            }
        }
        return ties;
    }

    private static boolean mayOverlap(Task one, Task other) {
        return one.windows().isEmpty()
                || other.windows().isEmpty()
                || one.windows().stream()
                        .anyMatch(a -> other.windows().stream()
                                .anyMatch(b -> a.earliest() < b.latest() + other.seconds()
                                        && b.earliest() < a.latest() + one.seconds()));
    }
}

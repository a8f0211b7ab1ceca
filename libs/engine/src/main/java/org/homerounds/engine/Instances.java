package org.homerounds.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.engine.core.Carer;
import org.homerounds.engine.core.Hours;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Legs;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Times;

/** Puts a problem into the form that the search reads. */
final class Instances {
    private Instances() {}

    static Instance of(Problem problem) {
        int[] places = Stream.concat(problem.visits().stream().map(Visit::place), ends(problem).stream())
                .mapToInt(Integer::intValue)
                .toArray();
        Carer[] carers = carers(problem);
        return new Instance(
                tasks(problem, carers),
                carers,
                problem.travel().stream().map(times -> legs(times, places)).toArray(Legs[]::new));
    }

    /** With no matrix, and so of no use to a search. */
    static Instance withoutLegs(Problem problem) {
        Carer[] carers = carers(problem);
        return new Instance(tasks(problem, carers), carers, new Legs[0]);
    }

    /** For a problem with the same places and travel times as the one that {@code other} came from. */
    static Instance like(Instance other, Problem problem) {
        Carer[] carers = carers(problem);
        return other.with(tasks(problem, carers), carers);
    }

    private static List<Integer> ends(Problem problem) {
        return problem.caregivers().stream()
                .flatMap(caregiver -> Stream.of(caregiver.origin(), caregiver.destination()))
                .distinct()
                .toList();
    }

    private static Carer[] carers(Problem problem) {
        List<Integer> ends = ends(problem);
        int visits = problem.visits().size();
        return problem.caregivers().stream()
                .map(caregiver -> new Carer(
                        caregiver.mode(),
                        visits + ends.indexOf(caregiver.origin()),
                        visits + ends.indexOf(caregiver.destination()),
                        hours(caregiver),
                        caregiver.capacity(),
                        caregiver.maxVisits()))
                .toArray(Carer[]::new);
    }

    private static Task[] tasks(Problem problem, Carer[] carers) {
        return problem.visits().stream().map(visit -> task(visit, carers)).toArray(Task[]::new);
    }

    /** With the first break alone, which is all that a plain problem has. */
    private static Hours hours(Caregiver caregiver) {
        Break rest = caregiver.breaks().isEmpty() ? null : caregiver.breaks().get(0);
        return rest == null || rest.kind() == Break.Kind.TIME_OFF || rest.kind() == Break.Kind.IF_NEEDED
                ? Hours.withoutBreak(caregiver.start(), caregiver.end())
                : new Hours(
                        caregiver.start(),
                        caregiver.end(),
                        rest.start().earliest(),
                        rest.start().latest(),
                        rest.duration());
    }

    private static Task task(Visit visit, Carer[] carers) {
        List<Window> windows = new ArrayList<>(visit.windows());
        if (windows.isEmpty()) {
            windows.add(new Window(-Times.LIMIT, Times.LIMIT));
        }
        windows.sort(Comparator.comparingInt(Window::earliest));
        int close = windows.get(0).latest();
        IntStream.Builder gaps = IntStream.builder();
        for (Window window : windows) {
            if (window.earliest() > close) {
                gaps.add(close).add(window.earliest());
            }
            close = Math.max(close, window.latest());
        }
        Task task = new Task(
                windows.get(0).earliest(),
                close,
                gaps.build().toArray(),
                visit.duration(),
                visit.load(),
                visit.penalty(),
                new int[0]);
        List<Integer> allowed = visit.caregivers();
        IntStream team = allowed == null
                ? IntStream.range(0, carers.length)
                : allowed.stream().mapToInt(Integer::intValue).sorted().distinct();
        return task.withTeam(team.filter(c -> isConceivable(task, carers[c])).toArray());
    }

    /** Travel stays out of this, since the way by other visits may be quicker than the direct one. */
    private static boolean isConceivable(Task task, Carer carer) {
        return task.load() <= carer.capacity()
                && task.earliestEnd(carer.hours().start()) <= carer.hours().end();
    }

    private static Legs legs(TravelTimes times, int[] places) {
        int[][] from = new int[places.length][places.length];
        for (int a = 0; a < places.length; a++) {
            int[] row = from[a];
            for (int b = 0; b < places.length; b++) {
                int time = times.between(places[a], places[b]);
                row[b] = time < 0 || time > Times.LIMIT ? Times.NO_WAY : time;
            }
        }
        return Legs.of(from);
    }
}

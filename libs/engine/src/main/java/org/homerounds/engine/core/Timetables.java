package org.homerounds.engine.core;

import static org.homerounds.engine.core.Times.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.engine.Stop;
import org.homerounds.engine.Stop.Kind;

/**
 * Gives a route its times. The break goes where the working day comes out shortest, and of equally short days the
 * earliest is taken. So the caregiver leaves as late as costs nothing, and keeps all other slack for delays.
 */
public final class Timetables {
    /** Something to do at a node, within the windows of its task. */
    public record Step(Kind kind, int visit, int node, Task task) {}

    private final Instance instance;
    private final Carer carer;
    private final int[][] legs;

    public Timetables(Instance instance, int caregiver) {
        this.instance = instance;
        carer = instance.carers[caregiver];
        legs = instance.legs[carer.legs()].from();
    }

    List<Stop> of(int[] visits) {
        Hours hours = carer.hours();
        Task onShift = Task.activity(hours.start(), hours.end(), 0);
        List<Step> steps = new ArrayList<>();
        steps.add(new Step(Kind.START, Stop.AT_ORIGIN, carer.origin(), onShift));
        Arrays.stream(visits).forEach(visit -> steps.add(new Step(Kind.VISIT, visit, visit, instance.tasks[visit])));
        steps.add(new Step(Kind.END, Stop.AT_DESTINATION, carer.destination(), onShift));
        Stream<List<Step>> choices = hours.hasBreak()
                ? IntStream.range(1, 2 * steps.size() - 1).mapToObj(slot -> withBreak(steps, slot))
                : Stream.of(steps);
        return choices.flatMap(choice -> shortestDay(choice).stream())
                .min(Comparator.<List<Stop>>comparingInt(
                                day -> end(day) - day.get(0).start())
                        .thenComparingInt(Timetables::end))
                .orElseThrow(
                        () -> new IllegalArgumentException("No timetable fits the visits " + Arrays.toString(visits)));
    }

    /** Slot {@code 2p} is just before step {@code p}, at its place, and slot {@code 2p + 1} just after it. */
    private List<Step> withBreak(List<Step> steps, int slot) {
        Hours hours = carer.hours();
        Step host = steps.get(slot / 2);
        Task rest = Task.activity(hours.breakOpen(), hours.breakClose(), hours.breakDuration());
        List<Step> all = new ArrayList<>(steps);
        all.add((slot + 1) / 2, new Step(Kind.BREAK, host.visit(), host.node(), rest));
        return all;
    }

    /** With every step, breaks too, in the order given. */
    public Optional<List<Stop>> shortestDay(List<Step> steps) {
        return leavingAt(steps, carer.hours().start()).flatMap(earliest -> {
            int latest = end(earliest);
            for (int i = steps.size() - 2; i >= 0; i--) {
                latest = steps.get(i).task().latestStart(latest - leg(steps.get(i), steps.get(i + 1)));
            }
            return leavingAt(steps, latest);
        });
    }

    private Optional<List<Stop>> leavingAt(List<Step> steps, int departure) {
        List<Stop> stops = new ArrayList<>();
        int now = departure;
        Step previous = steps.get(0);
        for (Step step : steps) {
            now = step.task().earliestEnd(now + leg(previous, step));
            if (now == NEVER) {
                return Optional.empty();
            }
            stops.add(new Stop(step.kind(), step.visit(), now - step.task().duration(), now));
            previous = step;
        }
        return Optional.of(stops);
    }

    private int leg(Step from, Step to) {
        return from.visit() == to.visit() ? 0 : legs[from.node()][to.node()];
    }

    private static int end(List<Stop> day) {
        return day.get(day.size() - 1).end();
    }
}

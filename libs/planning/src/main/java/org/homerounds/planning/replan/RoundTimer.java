package org.homerounds.planning.replan;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Weight;
import org.homerounds.model.day.Weights;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.work.Schedule.Slot;
import org.homerounds.model.work.Workload.Rest;
import org.homerounds.model.work.Workload.Span;
import org.homerounds.model.work.Workload.Task;
import org.homerounds.model.work.Workload.Worker;
import org.homerounds.planning.compile.Remainder;
import org.jspecify.annotations.Nullable;

/**
 * Gives one caregiver's remaining visits, in a given order, their times and breaks. It always finds a timetable, and
 * one that keeps every window and the shift if there is one. It carries along each way of getting this far that no
 * other beats in both cost and time.
 */
final class RoundTimer {
    /** The cost of a missed window, break or shift, beside the seconds by which it is missed. */
    static final long FAULT = 1_000_000_000L;

    /** Telling someone a new time is a nuisance, however small the change. */
    private static final int RETIMING = 60;

    private static final int BREAKS_PER_VISIT = 4;

    /** The slots that follow the kept ones. */
    record Timed(List<Slot> slots, int faults) {}

    /**
     * A way of getting this far.
     *
     * @param slot the last thing done; null after a leg
     * @param latest to when that could be put off, at no cost
     */
    private record Way(
            long cost,
            int free,
            @Nullable Slot slot,
            int latest,
            @Nullable Way before) {}

    private final Remainder remainder;
    private final int caregiver;
    private final Worker worker;
    private final Function<Leg, LegLength> lengths;
    private final boolean steady;

    /** @param steady whether to keep to former times where that breaks nothing */
    RoundTimer(Remainder remainder, int caregiver, Function<Leg, LegLength> lengths, boolean steady) {
        this.remainder = remainder;
        this.caregiver = caregiver;
        this.lengths = lengths;
        this.steady = steady;
        worker = remainder.left().caregivers().get(caregiver);
    }

    /** @param bounds within which other rounds need a visit to start; null for one that none depends on */
    Timed time(List<Integer> visits, IntFunction<@Nullable Span> bounds) {
        if (!visits.isEmpty()) {
            return time(visits, worker.rests(), bounds);
        }
        if (Remainder.visits(remainder.kept(caregiver)).isEmpty() || remainder.hasEnded(caregiver)) {
            return new Timed(List.of(), 0);
        }
        Timed rested = time(visits, worker.rests(), bounds);
        return new Timed(
                rested.faults() == 0
                        ? rested.slots()
                        : time(visits, List.of(), bounds).slots(),
                0);
    }

    private Timed time(List<Integer> visits, List<Rest> rests, IntFunction<@Nullable Span> bounds) {
        List<Slot> kept = remainder.kept(caregiver);
        Slot start = kept.isEmpty() ? new Slot(StopKind.START, 0, worker.start(), worker.start()) : null;
        // By the number of breaks taken.
        List<List<Way>> ways = Stream.<List<Way>>generate(ArrayList::new)
                .limit(rests.size() + 1L)
                .toList();
        ways.get(0).add(new Way(0, worker.start(), start, Integer.MAX_VALUE, null));
        takeBreaks(ways, rests, remainder.originSlot(caregiver));
        int here = worker.origin();
        for (int visit : visits) {
            ways = travelled(ways, here, visit + 1);
            here = visit + 1;
            takeBreaks(ways, rests, here);
            ways = ways.stream()
                    .map(own -> visited(own, visit, bounds.apply(visit)))
                    .toList();
            takeBreaks(ways, rests, here);
        }
        ways = travelled(ways, here, worker.destination());
        takeBreaks(ways, rests, 0);
        Way best = finished(ways, rests);
        return new Timed(slots(best, kept.isEmpty()), (int) (best.cost() / FAULT));
    }

    private List<List<Way>> travelled(List<List<Way>> ways, int from, int to) {
        int leg = Math.max(0, lengths.apply(new Leg(worker.mode(), from, to)).seconds());
        return ways.stream()
                .<List<Way>>map(own -> own.stream()
                        .map(way -> new Way(way.cost(), way.free() + leg, null, 0, way))
                        .collect(Collectors.toCollection(ArrayList::new)))
                .toList();
    }

    private void takeBreaks(List<List<Way>> ways, List<Rest> rests, int place) {
        for (int taken = 0; taken < rests.size(); taken++) {
            Rest rest = rests.get(taken);
            Integer former = formerBreak(taken);
            for (Way way : ways.get(taken)) {
                for (int start : starts(List.of(rest.start()), way.free(), former)) {
                    long cost =
                            way.cost() + fault(start - rest.start().latest()) + upset(start, former) / BREAKS_PER_VISIT;
                    Slot slot = new Slot(StopKind.BREAK, place, start, start + rest.seconds());
                    int latest = former == null
                            ? rest.start().latest()
                            : Math.min(former, rest.start().latest());
                    admit(ways.get(taken + 1), new Way(cost, slot.end(), slot, latest, way));
                }
            }
        }
    }

    private List<Way> visited(List<Way> ways, int visit, @Nullable Span bound) {
        Task task = remainder.left().visits().get(visit);
        Integer former = steady && remainder.formerCaregiver(visit) == caregiver ? remainder.formerStart(visit) : null;
        List<Way> onward = new ArrayList<>();
        for (Way way : ways) {
            int ready = bound == null ? way.free() : Math.max(way.free(), bound.earliest());
            for (int start : starts(task.windows(), ready, former)) {
                int close = Math.min(close(task.windows(), start), bound == null ? Integer.MAX_VALUE : bound.latest());
                int due = requireNonNullElse(task.due(), Integer.MAX_VALUE);
                long cost = way.cost()
                        + fault(start - close)
                        + upset(start, former)
                        + Math.round(Weights.NONE.of(Weight.LATE_MINUTE)) * Math.max(0, start - due);
                // Of two ways that are otherwise as good, the one that keeps other rounds waiting less.
                cost += bound == null ? 0 : start / 60;
                int latest = bound != null ? start : Math.min(Math.min(close, due), requireNonNullElse(former, close));
                Slot slot = new Slot(StopKind.VISIT, visit + 1, start, start + task.seconds());
                admit(onward, new Way(cost, slot.end(), slot, latest, way));
            }
        }
        return onward;
    }

    private Way finished(List<List<Way>> ways, List<Rest> rests) {
        List<Way> ends = new ArrayList<>();
        for (int taken = 0; taken < ways.size(); taken++) {
            for (Way way : ways.get(taken)) {
                int end = way.free();
                if (rests.stream()
                        .skip(taken)
                        .allMatch(rest ->
                                rest.onlyIfStillOut() && end <= rest.start().latest())) {
                    long cost = way.cost()
                            + fault(end - worker.end() - worker.overtime())
                            + Math.round(Weights.NONE.of(Weight.OVERTIME_MINUTE)) * Math.max(0, end - worker.end());
                    ends.add(new Way(cost, end, new Slot(StopKind.END, 0, end, end), end, way));
                }
            }
        }
        return Collections.min(ends, Comparator.comparingLong(Way::cost).thenComparingInt(Way::free));
    }

    /** One who has not set out yet leaves as late as costs nothing. */
    private static List<Slot> slots(Way last, boolean mayLeaveLater) {
        Deque<Way> chain = new ArrayDeque<>();
        // How much later each step could begin, working back from the end.
        int slack = 0;
        for (Way way = last; way != null; way = way.before()) {
            chain.push(way);
            Slot slot = way.slot();
            if (slot != null) {
                slack = Math.min(slack, Math.max(0, way.latest() - slot.start())) + waited(way, slot);
            }
        }
        int delay = mayLeaveLater ? slack : 0;
        List<Slot> slots = new ArrayList<>();
        for (Way way : chain) {
            Slot slot = way.slot();
            if (slot != null) {
                delay = Math.max(0, delay - waited(way, slot));
                slots.add(new Slot(slot.kind(), slot.place(), slot.start() + delay, slot.end() + delay));
            }
        }
        return slots;
    }

    private static int waited(Way way, Slot slot) {
        return way.before() == null ? 0 : slot.start() - way.before().free();
    }

    /** As soon as a window allows, or at once if all have closed; and at the former time, if that is later. */
    private static List<Integer> starts(List<Span> windows, int ready, @Nullable Integer former) {
        int soonest = Integer.MAX_VALUE;
        for (Span window : windows) {
            soonest = ready <= window.latest() ? Math.min(soonest, Math.max(ready, window.earliest())) : soonest;
        }
        soonest = soonest == Integer.MAX_VALUE ? ready : soonest;
        return former != null && former > soonest ? List.of(soonest, former) : List.of(soonest);
    }

    /** Of the last window that has opened by then. */
    private static int close(List<Span> windows, int start) {
        int close = windows.isEmpty() ? Integer.MAX_VALUE : 0;
        for (Span window : windows) {
            close = window.earliest() <= start ? Math.max(close, window.latest()) : close;
        }
        return close;
    }

    private @Nullable Integer formerBreak(int number) {
        return remainder.formerlyAhead(caregiver).stream()
                .filter(slot -> steady && slot.kind() == StopKind.BREAK)
                .skip(number)
                .findFirst()
                .map(Slot::start)
                .orElse(null);
    }

    private static long fault(int secondsPast) {
        return secondsPast > 0 ? FAULT + secondsPast : 0;
    }

    private static long upset(int start, @Nullable Integer former) {
        return former == null || former == start
                ? 0
                : RETIMING + Math.round(Weights.NONE.of(Weight.MOVED_MINUTE) * Math.abs(start - former));
    }

    private static void admit(List<Way> ways, Way way) {
        for (Way other : ways) {
            if (other.cost() <= way.cost() && other.free() <= way.free()) {
                return;
            }
        }
        ways.removeIf(other -> way.cost() <= other.cost() && way.free() <= other.free());
        ways.add(way);
    }
}

package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.TOO_LATE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Times;
import org.homerounds.engine.cost.WorstIdleness;

/** One route's stops and breaks in a {@link TimeNetwork}. Breaks are given their slots one by one, in their order. */
final class RouteEvents {
    /** The slot of a break that is not taken, since work is over by then. It sorts after all others. */
    private static final int EXCUSED = Integer.MAX_VALUE;

    private final TimeNetwork network;
    private final Rules rules;
    private final TimedRoute route;
    private final Breaks breaks;
    private final long busy;
    private final int[] stopEvents;
    private final int[] breakEvents;
    private final int[] slots;
    private final int end;
    private final int idlest;
    private int placed;

    /** @param idlest the event whose time is the worst idleness, or {@link Retiming#NONE} */
    RouteEvents(TimeNetwork network, Rules rules, TimedRoute route, int idlest) {
        this.idlest = idlest;
        this.network = network;
        this.rules = rules;
        this.route = route;
        breaks = rules.breaks[route.caregiver()];
        busy = route.busy(rules);
        stopEvents = new int[route.starts().length];
        for (int p = 0; p < stopEvents.length; p++) {
            stopEvents[p] = network.event(task(p).open(), task(p).close());
            if (p > 0) {
                network.require(
                        stopEvents[p - 1], stopEvents[p], (long) task(p - 1).duration() + route.leg(rules, p - 1));
            }
        }
        end = stopEvents[stopEvents.length - 1];
        network.span(stopEvents[0], end, rules.costs.waiting().rate());
        network.price(end, rules.costs.overtime().due(route.caregiver()));
        slots = new int[breaks.count()];
        breakEvents = new int[breaks.count()];
        Arrays.setAll(
                breakEvents,
                b -> network.event(breaks.task(b).open(), breaks.task(b).close()));
        boundByBreaksAlwaysOwed();
        boundUnoccupiedTime(breaks.count());
    }

    /** These gaps follow from any slots. They tell the branching how good a choice can be. */
    private void boundByBreaksAlwaysOwed() {

        for (int b = 0; b < breaks.count() && breaks.excusedUntil(b) == TOO_LATE; b++) {
            network.require(stopEvents[0], breakEvents[b], 0);
            network.require(breakEvents[b], end, breaks.task(b).duration());
        }
        network.require(stopEvents[0], end, busy + breaks.alwaysOwed());
    }

    /** By the cap on waiting, and by the worst idleness. */
    private void boundUnoccupiedTime(int breaksTaken) {
        int caregiver = route.caregiver();
        long occupied = busy + breaks.duration((1 << breaksTaken) - 1);
        network.require(end, stopEvents[0], -occupied - rules.costs.waiting().cap(caregiver, busy));
        if (idlest != Retiming.NONE) {
            WorstIdleness worst = rules.costs.worstIdleness();
            network.narrow(idlest, (int) worst.idleness(caregiver, TOO_LATE, occupied), Times.NO_WAY);
            network.require(end, idlest, -occupied - worst.shiftStart(caregiver));
        }
    }

    private Task task(int position) {
        return rules.tasks[route.stop(rules, position)];
    }

    int event(int position) {
        return stopEvents[position];
    }

    int breakEvent(int index) {
        return breakEvents[index];
    }

    boolean hasPlacedAll() {
        return placed == slots.length;
    }

    void placeAsBefore() {
        while (!hasPlacedAll()) {
            placeNextBreak(placed < route.slots().length ? route.slots()[placed] : EXCUSED);
        }
    }

    /** Ascending. */
    int[] slotsForNextBreak(IntPredicate movesBreaks) {
        int lastLeg = route.visits().length;
        boolean moves = movesBreaks.test(route.caregiver());
        int fromLeg = moves ? 0 : route.visitsBefore(placed);
        int toLeg = moves ? lastLeg : fromLeg;
        IntStream taken = IntStream.range(Math.max(2 * fromLeg, placed == 0 ? 0 : slots[placed - 1]), 2 * toLeg + 2);
        boolean excusable = toLeg == lastLeg && breaks.excusedUntil(placed) != TOO_LATE;
        return (excusable ? IntStream.concat(taken, IntStream.of(EXCUSED)) : taken).toArray();
    }

    void placeNextBreak(int slot) {
        int b = placed++;
        slots[b] = slot;
        if (slot == EXCUSED) {
            network.narrow(end, task(0).open(), breaks.excusedUntil(b));
            boundUnoccupiedTime(b);
            return;
        }
        int position = slot / 2;
        long leg = route.leg(rules, position);
        long before = slot % 2 == 1 ? leg : 0;
        network.require(stopEvents[position], breakEvents[b], task(position).duration() + before);
        network.require(breakEvents[b], stopEvents[position + 1], breaks.task(b).duration() + leg - before);
        if (b > 0 && slots[b - 1] / 2 == position) {
            network.require(
                    breakEvents[b - 1],
                    breakEvents[b],
                    breaks.task(b - 1).duration() + (slots[b - 1] == slot ? 0 : leg));
        }
    }

    /** The caller rolls the network back. */
    void forgetLastBreak() {
        placed--;
    }

    /** The network prices the whole span as waiting. A break is none, so one that is not taken is dearer by its length. */
    double costOfExcusedBreaks() {
        long excused = 0;
        for (int b = 0; b < placed; b++) {
            excused += slots[b] == EXCUSED ? breaks.task(b).duration() : 0;
        }
        return rules.costs.waiting().rate() * (double) excused;
    }

    /** With the network's times, once all breaks are placed. */
    TimedRoute timed() {
        int[] taken = Arrays.stream(slots).filter(slot -> slot != EXCUSED).toArray();
        return new TimedRoute(
                route.caregiver(),
                route.visits(),
                Arrays.stream(stopEvents).map(network::time).toArray(),
                taken,
                Arrays.stream(breakEvents, 0, taken.length).map(network::time).toArray());
    }
}

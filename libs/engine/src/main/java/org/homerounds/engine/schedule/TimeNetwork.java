package org.homerounds.engine.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.homerounds.engine.Due;
import org.homerounds.engine.core.IntSet;

/**
 * Events with least gaps between them, and costs that are convex in their times. It finds the cheapest times; of those,
 * the ones with the shortest spans; and of those, the earliest.
 *
 * <p>This is the dual of a minimum-cost flow. From the earliest times, each event that would gain by being later sends
 * its gain along the gaps that bind, to events that would lose. Where the gain finds no taker, all that it reaches moves
 * later together, until another gap binds.
 */
final class TimeNetwork {
    /** The event at time 0, against which all limits and due times are gaps. */
    static final int CLOCK = 0;

    static final long BINDING = Long.MAX_VALUE / 4;
    private static final long LONG_AGO = -(1L << 40);

    /** Rates are exact to a millionth. The length of a span weighs 1, so thousands of spans weigh less than that. */
    private static final double MILLION = 1e6;

    private static final long SPANS_PER_MILLIONTH = 1 << 12;

    private record Span(int from, int to, double rate) {}

    /** An event that gains by being later. An arc takes the gain back once it is past {@code time}. */
    private record Pull(int event, int time, double rate) {}

    private final List<Arc> arcs = new ArrayList<>();
    private final List<List<Arc>> arcsAt = new ArrayList<>(List.of(new ArrayList<>()));
    private final List<Span> spans = new ArrayList<>();
    private final List<Pull> pulls = new ArrayList<>();
    private final Concessions concessions;
    private long[] time = {};
    private Arc[] reachedBy = {};
    private IntSet reached = new IntSet(0);

    /** @param mostConcessions how many limits may be broken, if there are no times that keep them all */
    TimeNetwork(int mostConcessions) {
        concessions = new Concessions(arcs, arcsAt, mostConcessions);
    }

    /** A new event, which lies between these moments. */
    int event(int earliest, int latest) {
        arcsAt.add(new ArrayList<>());
        narrow(size() - 1, earliest, latest);
        return size() - 1;
    }

    int size() {
        return arcsAt.size();
    }

    void narrow(int event, int earliest, int latest) {
        require(CLOCK, event, earliest);
        require(event, CLOCK, -(long) latest);
    }

    /** Makes {@code to} at least {@code gap} later than {@code from}. */
    void require(int from, int to, long gap) {
        add(new Arc(from, to, gap, BINDING, 0));
    }

    /** The same for a tie, which unlike a journey can be broken. */
    void tie(int from, int to, long gap) {
        require(from, to, gap);
        arcs.get(arcs.size() - 1).isTie = true;
    }

    /** Makes {@code to} at most so much later than {@code from}. */
    void cap(int from, int to, long most) {
        require(to, from, -most);
        arcs.get(arcs.size() - 1).isCap = true;
    }

    /** Prices each unit of time that the event is past a due time. */
    void price(int event, Due due) {
        if (due.rate() > 0) {
            add(new Arc(event, CLOCK, -due.time(), weight(due.rate()), due.rate()));
        }
    }

    /** Prices each unit of time that the event is before a moment. It cannot be rolled back. */
    void priceBefore(int event, int moment, double rate) {
        if (rate > 0) {
            pulls.add(new Pull(event, moment, rate));
            add(new Arc(event, CLOCK, -moment, weight(rate), 0));
        }
    }

    /** Prices each unit of time from one event to another. It cannot be rolled back. */
    void span(int from, int to, double rate) {
        spans.add(new Span(from, to, rate));
        add(new Arc(to, CLOCK, -LONG_AGO, weight(rate) + 1, 0));
    }

    private static long weight(double rate) {
        return Math.round(rate * MILLION) * SPANS_PER_MILLIONTH;
    }

    private void add(Arc arc) {
        arcs.add(arc);
        arcsAt.get(arc.from).add(arc);
        arcsAt.get(arc.to).add(arc);
    }

    /** A state of the gaps and prices to come back to. */
    int mark() {
        return arcs.size();
    }

    void rollBack(int mark) {
        while (arcs.size() > mark) {
            Arc arc = removeLast(arcs);
            removeLast(arcsAt.get(arc.from));
            removeLast(arcsAt.get(arc.to));
        }
    }

    private static Arc removeLast(List<Arc> list) {
        return list.remove(list.size() - 1);
    }

    /** False if no times keep every gap, but for those that may be conceded. */
    boolean solve() {
        if (time.length != size()) {
            time = new long[size()];
            reachedBy = new Arc[size()];
            reached = new IntSet(size());
        }
        concessions.withdraw();
        if (!findEarliest() && !(concessions.make() && findEarliest())) {
            return false;
        }
        arcs.forEach(arc -> arc.flow = 0);
        spans.forEach(span -> spend(span.from(), weight(span.rate()) + 1));
        pulls.forEach(pull -> spend(pull.event(), weight(pull.rate())));
        return true;
    }

    /** Puts an event off until all that it gains by each unit of time is lost elsewhere. */
    private void spend(int event, long gain) {
        for (long left = gain; left > 0; ) {
            if (reachesClock(event)) {
                left -= send(event, left);
            } else {
                postponeReached();
            }
        }
    }

    /** Bellman and Ford's longest paths. */
    private boolean findEarliest() {
        Arrays.fill(time, LONG_AGO);
        time[CLOCK] = 0;
        for (int pass = 0; pass <= size() && time[CLOCK] == 0; pass++) {
            boolean moved = false;
            for (Arc arc : arcs) {
                if (arc.weight == BINDING && slack(arc) < 0) {
                    time[arc.to] -= slack(arc);
                    moved = true;
                }
            }
            if (!moved) {
                return true;
            }
        }
        return false;
    }

    private long slack(Arc arc) {
        return time[arc.to] - time[arc.from] - arc.gap + arc.conceded;
    }

    /** Searches breadth first, along the arcs that bind and have room, and back along those that carry a flow. */
    private boolean reachesClock(int source) {
        reached.clear();
        reached.add(source);
        for (int i = 0; i < reached.size(); i++) {
            int event = reached.get(i);
            for (Arc arc : arcsAt.get(event)) {
                boolean forwards = arc.from == event;
                int other = forwards ? arc.to : arc.from;
                if ((forwards ? arc.flow < arc.weight && slack(arc) <= 0 : arc.flow > 0) && reached.add(other)) {
                    reachedBy[other] = arc;
                    if (other == CLOCK) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Along the path just found; gives how much of {@code most} it had room for. */
    private long send(int source, long most) {
        long amount = most;
        for (int event = CLOCK; event != source; event = cameFrom(event)) {
            Arc arc = reachedBy[event];
            amount = Math.min(amount, arc.to == event ? arc.weight - arc.flow : arc.flow);
        }
        for (int event = CLOCK; event != source; event = cameFrom(event)) {
            reachedBy[event].flow += reachedBy[event].to == event ? amount : -amount;
        }
        return amount;
    }

    private int cameFrom(int event) {
        return reachedBy[event].to == event ? reachedBy[event].from : reachedBy[event].to;
    }

    private void postponeReached() {
        long by = Long.MAX_VALUE;
        for (int i = 0; i < reached.size(); i++) {
            for (Arc arc : arcsAt.get(reached.get(i))) {
                if (!reached.contains(arc.to) && slack(arc) > 0) {
                    by = Math.min(by, slack(arc));
                }
            }
        }
        for (int i = 0; i < reached.size(); i++) {
            time[reached.get(i)] += by;
        }
    }

    int time(int event) {
        return (int) time[event];
    }

    List<Concessions.Concession> concessions() {
        return concessions.made();
    }

    /** Not rounded. */
    double cost() {
        double cost = concessions.cost();
        for (Arc arc : arcs) {
            cost += arc.rate * (double) Math.max(0, -slack(arc));
        }
        for (Span span : spans) {
            cost += span.rate() * (double) (time[span.to()] - time[span.from()]);
        }
        for (Pull pull : pulls) {
            cost += pull.rate() * (double) Math.max(0, pull.time() - time[pull.event()]);
        }
        return cost;
    }

    /** The lengths of all spans together. */
    long spanned() {
        return spans.stream()
                .mapToLong(span -> time[span.to()] - time[span.from()])
                .sum();
    }

    /** The ends of all spans together. */
    long ends() {
        return spans.stream().mapToLong(span -> time[span.to()]).sum();
    }
}
